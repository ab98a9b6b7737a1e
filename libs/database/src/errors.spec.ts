import { Unavailable } from '@wallet/platform';
import { isTransient } from './errors';
import { testDatabase } from './testing';

let database;

beforeAll(async () => {
  database = await testDatabase([]);
});
afterAll(() => database.close());

const raise = (state) =>
  `DO $$ BEGIN RAISE 'Connection terminated' USING ERRCODE = '${state}'; END $$`;

test.each([
  [true, raise('deadlock_detected')],
  [true, raise('disk_full')],
  [true, raise('admin_shutdown')],
  [true, raise('read_only_sql_transaction')],
  [false, raise('raise_exception')],
  [false, raise('internal_error')],
  [false, 'SELECT timeout FROM terminated'],
  [false, 'SELECT $1::int', ['ECONNRESET']],
  [false, 'SELECT $1::int, $2::int', [1]],
])('transient is %s for: %s', async (expected, sql, values = []) => {
  const error = await database.query(sql, values).catch((error) => error);
  expect([error.name, isTransient(error)]).toEqual(['QueryFailedError', expected]);
});

test('a transaction that swallowed an error does not pass for committed', async () => {
  const swallowing = database.transaction((transaction) =>
    transaction.query('SELECT 1 / 0').catch(() => 'done'),
  );
  await expect(swallowing).rejects.toThrow('transaction is aborted');
  expect(await database.query('SELECT 1 AS one')).toEqual([{ one: 1 }]);
});

test.each([
  [true, new Unavailable('Busy')],
  [true, Object.assign(new AggregateError([]), { code: 'ECONNREFUSED' })],
  [true, Object.assign(new Error('server conn crashed?'), { severity: 'FATAL', code: '08P01' })],
  [false, new TypeError("Cannot read properties of undefined (reading 'timeout')")],
  [false, new Error('The note "Connection terminated, ECONNRESET" is too long')],
  [false, Object.assign(new Error('An API refused'), { code: '53001' })],
  [false, undefined],
])('transient is %s for %s', (expected, error) => {
  expect(isTransient(error)).toBe(expected);
});
