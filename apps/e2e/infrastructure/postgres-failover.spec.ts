import { jest } from '@jest/globals';
import { runSql, startPostgres } from '../../../tools/postgres.js';
import { eventually, MINUTE, succeeded } from '../src/harness';
import {
  balanceOf,
  expectVerified,
  move,
  storeOn,
  untilReadiness,
  untilTheEnd,
} from './storage-steps';

jest.setTimeout(3 * MINUTE);

const REPLICAS = 'SELECT FROM pg_stat_replication';

/** A store whose one customer has 100, on a primary whose replica has all of that. */
async function replicatedStore() {
  const primary = await untilTheEnd(startPostgres());
  const store = await storeOn(primary.url);
  const [ann] = await store.customers(1, { balance: 100 });
  const replica = await untilTheEnd(startPostgres({ replicaOf: primary.url }));
  await eventually(async () => expect(await runSql(primary.url, REPLICAS)).toHaveLength(1));
  const failOver = async () => {
    await primary.kill();
    await replica.promote(new URL(primary.url).port);
  };
  return { primary, replica, store, ann, failOver };
}

const alterSystem = async ({ url }, setting: string) => {
  await runSql(url, `ALTER SYSTEM SET ${setting}`);
  await runSql(url, 'SELECT pg_reload_conf()');
};

test('a debit that the replica lacks is not confirmed from memory, and is taken after a restart', async () => {
  const { primary, replica, store, ann, failOver } = await replicatedStore();
  await alterSystem(replica, "primary_conninfo = ''");
  await eventually(async () => expect(await runSql(primary.url, REPLICAS)).toEqual([]));
  await succeeded(move(store, 'debit', ann, 30, 'the-last-debit'));

  // Frozen, so that the repeat is waiting when the server first meets the new primary.
  const resume = store.pause();
  await failOver();
  const repeat = move(store, 'debit', ann, 30, 'the-last-debit').then(
    ({ status }) => status,
    () => 'cut off',
  );
  resume();
  expect([503, 'cut off']).toContain(await repeat);
  await eventually(() => expect(store.isUp).toBe(false));
  expect(await store.stop()).toEqual([1]);
  expect(store.serverLog()).toContain("The ledger's stream no longer holds its event 2");

  await store.restart();
  expect(await balanceOf(store, ann)).toBe(100);
  await succeeded(move(store, 'debit', ann, 30, 'the-last-debit'));
  expect(await balanceOf(store, ann)).toBe(70);
  await expectVerified(store);
});

test('a store goes on by itself after a failover to a synchronous replica', async () => {
  const { primary, store, ann, failOver } = await replicatedStore();
  await alterSystem(primary, "synchronous_standby_names = '*'");
  await eventually(async () =>
    expect(await runSql(primary.url, `${REPLICAS} WHERE sync_state = 'sync'`)).toHaveLength(1),
  );
  const first = await succeeded(move(store, 'debit', ann, 30, 'the-last-debit'));

  await failOver();
  await untilReadiness(store, 200);
  expect(await succeeded(move(store, 'debit', ann, 30, 'the-last-debit'))).toEqual(first);
  await succeeded(move(store, 'debit', ann, 5));
  expect(await balanceOf(store, ann)).toBe(65);
  await expectVerified(store);
});

test('a store is not ready while PostgreSQL is stopped or frozen, and is ready afterwards', async () => {
  const postgres = await untilTheEnd(startPostgres());
  const store = await storeOn(postgres.url);
  const statusOf = async (path) => (await fetch(store.url + path)).status;

  await postgres.kill();
  expect([await statusOf('/readyz'), await statusOf('/healthz')]).toEqual([503, 200]);
  await postgres.restart();
  await untilReadiness(store, 200);

  const resume = postgres.pause();
  expect(await statusOf('/readyz').finally(resume)).toBe(503);
  await untilReadiness(store, 200);
});
