import { testDatabase } from '@wallet/database/testing';
import { openService, storageOf } from '@wallet/hosting';
import { testRuntime } from '@wallet/hosting/testing';
import { accounts } from '../accounts.module';
import { ADMIN } from '../testing/administrator';

const actor = { via: 'cli', staff: 'administrator' };
const services = [];
let database, reader, writer;

/** The bus of another process on the same database. */
async function replica() {
  const runtime = testRuntime(ADMIN);
  services.push(await openService(accounts, runtime, database));
  return runtime.bus;
}

beforeAll(async () => {
  database = await testDatabase(storageOf(accounts));
  [reader, writer] = [await replica(), await replica()];
});

afterAll(async () => {
  await Promise.all(services.map((service) => service.close()));
  await database.close();
});

const find = (...queries) => reader.call('accounts.find', queries);
const ownersOf = async (...emails) =>
  (await find(...emails.map((email) => ({ email })))).map((user) => user?.id);

async function write(call, userId, fields) {
  expect(await writer.call(`accounts.${call}`, { actor, userId, fields })).toMatchObject({
    ok: true,
  });
}
const create = (userId, email) => write('create_customer', userId, { email });
const move = (userId, email) => write('change_customer', userId, { email });

test('known, unknown and missing users are answered in the order asked', async () => {
  await create(1, 'one@example.com');
  await create(2, 'two@example.com');
  await find({ id: 1 });
  const found = await find({ id: 2 }, { id: 99 }, { email: ' ONE@example.com' }, { id: 2 });
  expect(found.map((user) => user?.id)).toEqual([2, undefined, 1, 2]);
});

test('a known user is not read again', async () => {
  await create(3, 'three@example.com');
  await find({ id: 3 });
  await database.query(`UPDATE accounts.users SET first_name = 'Unannounced' WHERE id = 3`);
  expect(await find({ email: 'three@example.com' })).toMatchObject([{ id: 3, firstName: null }]);
});

test('an address that another process has given away is never paid to its old owner', async () => {
  await create(4, 'prize@example.com');
  expect(await ownersOf('prize@example.com', 'later@example.com')).toEqual([4, undefined]);
  await move(4, 'later@example.com');
  expect(await ownersOf('prize@example.com')).toEqual([undefined]);
  await create(5, 'prize@example.com');
  expect(await ownersOf('prize@example.com', 'later@example.com')).toEqual([5, 4]);
});

test('a row that arrives after the event of its change is not kept', async () => {
  await create(6, 'slow@example.com');
  const { query } = database;
  database.query = async (...statement) => {
    const rows = await query.apply(database, statement);
    if (!JSON.stringify(rows).includes('slow@example.com')) return rows;
    database.query = query;
    await move(6, 'quick@example.com');
    await find({ id: 1 });
    return rows;
  };
  expect(await ownersOf('slow@example.com')).toEqual([6]);
  expect(await ownersOf('slow@example.com', 'quick@example.com')).toEqual([undefined, 6]);
});

/** The function that it gives loses the events written since. */
async function laggingStandby() {
  const { position } = await database.first('SELECT position FROM accounts.outbox_head');
  return async () => {
    await database.query('DELETE FROM accounts.outbox WHERE position > $1', [position]);
    await database.query('UPDATE accounts.outbox_head SET position = $1', [position]);
  };
}

test('a change is seen after a fail-over has lost as many events as it makes', async () => {
  await create(10, 'before@example.com');
  const failOver = await laggingStandby();
  await move(1, 'lost@example.com');
  await find({ id: 10 });
  await failOver();
  await move(10, 'after@example.com');
  expect(await ownersOf('before@example.com', 'after@example.com')).toEqual([undefined, 10]);
});

test('a row newer than the last event seen does not outlive a fail-over that loses it', async () => {
  const failOver = await laggingStandby();
  const { query } = database;
  database.query = async (...statement) => {
    if (!JSON.stringify(statement).includes('twice@example.com'))
      return query.apply(database, statement);
    database.query = query;
    await create(11, 'twice@example.com');
    return database.query(...statement);
  };
  expect(await ownersOf('twice@example.com')).toEqual([11]);
  await failOver();
  await database.query('DELETE FROM accounts.users WHERE id = 11');
  await create(12, 'twice@example.com');
  expect(await ownersOf('twice@example.com')).toEqual([12]);
});

test('a change is seen behind more events than are worth reading', async () => {
  await create(7, 'early@example.com');
  await find({ id: 7 });
  await database.query(`
    INSERT INTO accounts.outbox (position, at, type, event)
    SELECT position + copy, at, type, event
    FROM accounts.outbox NATURAL JOIN accounts.outbox_head, generate_series(1, 2000) AS copy;
    UPDATE accounts.outbox_head SET position = position + 2000`);
  await move(7, 'late@example.com');
  expect(await ownersOf('early@example.com', 'late@example.com')).toEqual([undefined, 7]);
});

test.each([
  [8, 'cannot be opened', `UPDATE accounts.outbox SET event = 'damaged'`],
  [9, 'has gone back', 'TRUNCATE accounts.outbox; UPDATE accounts.outbox_head SET position = 0'],
])('user %d is read afresh when the outbox %s', async (id, _, sql) => {
  await create(id, `old${id}@example.com`);
  await find({ id });
  await move(id, `new${id}@example.com`);
  await database.query(sql);
  expect(await find({ id })).toMatchObject([{ email: `new${id}@example.com` }]);
});
