import { jest } from '@jest/globals';
import { startPgBouncer } from '../../../tools/pgbouncer.js';
import { runSql, startPostgres } from '../../../tools/postgres.js';
import { eventually, MINUTE, succeeded } from '../src/harness';
import {
  balanceOf,
  expectVerified,
  move,
  newDatabase,
  refusalOn,
  storeOn,
  untilReadiness,
  untilTheEnd,
} from './storage-steps';

jest.setTimeout(3 * MINUTE);

const SETTINGS = `SELECT current_setting('synchronous_commit') AS commit,
  current_setting('statement_timeout') AS statement,
  current_setting('idle_in_transaction_session_timeout') AS idle`;
let postgres;

beforeAll(async () => {
  postgres = await untilTheEnd(startPostgres());
});

test.each(['transaction', 'session'])(
  'in %s mode, start-up names the settings that it needs, and the store then outlives its database',
  async (mode) => {
    const direct = await newDatabase(postgres.url, `in_${mode}`);
    await runSql(direct, `ALTER DATABASE in_${mode} SET synchronous_commit = off`);
    const unprepared = await untilTheEnd(startPgBouncer(direct, mode));
    const [statements] = /ALTER ROLE.*;/.exec(await refusalOn(unprepared.url));
    await unprepared.stop();
    await runSql(direct, statements);

    const { url } = await untilTheEnd(startPgBouncer(direct, mode));
    const store = await storeOn(url);
    expect(await runSql(url, SETTINGS)).toEqual([{ commit: 'on', statement: '20s', idle: '30s' }]);
    const customers = await store.customers(20, { balance: 10 });
    const debitAll = () => customers.map((one) => move(store, 'debit', one, 1, `debit-${one.id}`));

    const interrupted = Promise.all(debitAll());
    await postgres.kill();
    await untilReadiness(store, 503);
    await postgres.restart();
    for (const { status } of await interrupted) expect([200, 503]).toContain(status);
    await untilReadiness(store, 200);
    await eventually(() => Promise.all(debitAll().map((call) => succeeded(call))));

    for (const one of customers) expect(await balanceOf(store, one)).toBe(9);
    await expectVerified(store);
    expect(store.serverLog()).not.toContain('"level":"error"');
    await store.kill();
  },
);

test('what PgBouncer refuses is explained', async () => {
  const direct = await newDatabase(postgres.url, 'refused');
  const { url } = await untilTheEnd(startPgBouncer(direct, 'transaction'));
  const refusalWith = (change) => refusalOn(Object.assign(new URL(url), change).href);
  expect(await refusalWith({ password: 'hunter22' })).toContain('the password is wrong');
  expect(await refusalWith({ pathname: 'other' })).toContain('the database does not exist');
  expect(await refusalWith({ search: 'options=-cwork_mem%3D8MB' })).toContain('such as options');
});
