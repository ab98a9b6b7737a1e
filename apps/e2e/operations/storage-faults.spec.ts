// The chaos run's workload and audit: a false success would be a move that the audit finds missing.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { startPostgres } from '../../../tools/postgres.js';
import { audit } from '../chaos/audit';
import { SeededRandom } from '../chaos/seeded-random';
import { Workload } from '../chaos/workload';
import { A, eventually, MINUTE, succeeded } from '../src/harness';
import { Store } from '../src/harness/store';
import { smallDisk } from './small-disk';

jest.setTimeout(3 * MINUTE);

const run = globalThis.walletTestRun;
const IN_ONE_PROCESS = { KAFKA_BROKERS: undefined, EVENTSTORE_URL: undefined };

const started: (() => unknown)[] = [];

afterAll(async () => {
  while (started.length > 0) await started.pop()();
});
// An interrupted run must leave no mount and no server behind.
run.atExit(() => started.reverse().forEach((end) => end()));

function newDisk() {
  const disk = smallDisk();
  started.push(() => disk.remove());
  return disk;
}

async function storeOf(deployment) {
  const store = new Store(deployment);
  started.push(store.kill);
  await store.reset();
  return store;
}

/** Keeps the store busy until calls fail, which on a full disk is when a file has to grow. */
async function untilCallsFail(workload: Workload) {
  const goal = workload.calls.failures + 5;
  await eventually(() => {
    if (workload.calls.busy < 10) workload.burst();
    expect(workload.calls.failures).toBeGreaterThan(goal);
  }, MINUTE);
}

/** A database that cannot write its log ends itself, perhaps only after the space has come back. */
const revive = (store: Store, startIfDown: () => unknown) =>
  eventually(async () => {
    await startIfDown();
    await succeeded(store.admin.patch(`${A}/settings`, { store: { name: 'Revived' } }));
  }, MINUTE);

test('the embedded store fails calls on a full disk, and loses nothing that it acknowledged', async () => {
  const deployment = await run.deploy({ ...IN_ONE_PROCESS, DATABASE_URL: undefined });
  const [server] = deployment.processes;
  const disk = newDisk();
  const WALLET_DATA_DIR = join(disk.path, 'data');
  cpSync(deployment.variables.WALLET_DATA_DIR, WALLET_DATA_DIR, { recursive: true });
  Object.assign(deployment.variables, { WALLET_DATA_DIR });
  const store = await storeOf(deployment);

  const workload = await Workload.during(store, new SeededRandom('embedded'), async (busy) => {
    disk.fill([server.pid]);
    await untilCallsFail(busy);
    disk.free([server.pid]);
    await revive(store, () => deployment.start());
    await busy.progress();
  });
  await audit(workload);
});

test('one server rides out a full disk under PostgreSQL, and then its loss', async () => {
  const disk = newDisk();
  const postgres = await startPostgres({ parent: disk.path });
  started.push(postgres.stop);
  const deployment = await run.deploy({ ...IN_ONE_PROCESS, DATABASE_URL: postgres.url });
  const store = await storeOf(deployment);

  const workload = await Workload.during(store, new SeededRandom('postgres'), async (busy) => {
    disk.fill(postgres.pids());
    await untilCallsFail(busy);
    disk.free(postgres.pids());
    await revive(store, () => postgres.pids().length > 0 || postgres.restart());
    await busy.progress();

    await postgres.kill();
    await untilCallsFail(busy);
    await postgres.restart();
    await busy.progress();
  });
  await audit(workload);
});
