import { randomUUID } from 'node:crypto';
import { SYSTEM } from '@wallet/contracts';
import { testDatabase } from '@wallet/database/testing';
import { PostgresEventStore } from '@wallet/event-store';
import { openService, storageOf } from '@wallet/hosting';
import { testRuntime } from '@wallet/hosting/testing';
import { MovableClock, SECOND } from '@wallet/platform';
import { startEventStoreDouble } from '../../../../tools/event-store-double.js';
import { ledger } from '../ledger.module';
import { Projection } from '../read-model/projection';
import { createTables, VIEW } from '../read-model/tables';
import { ANN, credit, debit } from '../testing/scenario';
import { Chain } from './chain';
import { Journal } from './journal';
import { Snapshots } from './snapshots';

const ENTRIES = { slice: { page: 1, perPage: 100 } };
const UNAVAILABLE = { name: 'Unavailable' };
const running = [];
let database;

async function start(variables = {}) {
  const clock = new MovableClock();
  const runtime = testRuntime(variables, { clock });
  const service = await openService(ledger, runtime, database);
  running.push(service);
  const call = (name, request = {}) => runtime.bus.call(`ledger.${name}`, request);
  return {
    ...runtime,
    clock,
    call,
    post: (instruction, key = randomUUID()) => call('post', { key, actor: SYSTEM, instruction }),
    balance: async () => (await call('wallet', { userId: ANN })).balance,
  };
}

async function stopAll() {
  for (const service of running.splice(0)) await service.close();
}

const emptyReadModel = () => database.query(`DROP SCHEMA ${VIEW} CASCADE; ${createTables(VIEW)}`);

beforeAll(async () => {
  database = await testDatabase(storageOf(ledger));
});
afterEach(async () => {
  await stopAll();
  await database.query(`
    DROP SCHEMA IF EXISTS ${VIEW} CASCADE;
    TRUNCATE event_store.events, ledger.snapshots, ledger.home`);
});
afterAll(() => database.close());

describe.each([
  ['is shorter', 0],
  ['has grown back with another event', 1],
  ['has grown past it', 2],
])('when the last charge is lost, and the stream %s', (_, newEvents) => {
  let old, journal;

  beforeEach(async () => {
    old = await start();
    await old.post(credit(ANN, 100));
    await old.post(debit(ANN, 30), 'charge');
    const store = new PostgresEventStore(database);
    journal = new Journal({ store, chain: new Chain(old.keyring) });
    await journal.sync();

    await database.query('DELETE FROM event_store.events WHERE position = 2');
    old.clock.advance(SECOND);
    const other = newEvents > 0 && (await start());
    for (let count = 0; count < newEvents; count++) await other.post(credit(ANN, 1));
  });

  it.each([
    ['its repeat', () => old.post(debit(ANN, 30), 'charge')],
    ['a new move', () => old.post(debit(ANN, 1))],
    ['a recall of its key', () => old.call('recall', { key: 'charge', actor: SYSTEM })],
    ['a read of the balance', () => old.balance()],
    ['a read of history', () => old.call('entries', ENTRIES)],
    ['a read of the feed', () => old.call('feed', { after: 0, limit: 9 })],
  ])('%s halts the ledger, and after a restart the charge is taken', async (_, ask) => {
    await expect(ask()).rejects.toMatchObject(UNAVAILABLE);
    expect(await old.health.halted).toContain('no longer holds its event 2');
    await expect(old.call('ping')).rejects.toMatchObject(UNAVAILABLE);
    await stopAll();

    const restarted = await start();
    expect((await restarted.post(debit(ANN, 30), 'charge')).ok).toBe(true);
    expect(await restarted.balance()).toBe(String(70 + newEvents));
    expect(await restarted.call('verify')).toMatchObject({ ok: true, events: 2 + newEvents });
  });

  it('neither a snapshot nor the read model is written from memory', async () => {
    const snapshots = new Snapshots(database, old.keyring);
    await snapshots.save({ head: journal.head, state: journal.book });
    expect(await snapshots.load()).toBeUndefined();

    const projection = new Projection(VIEW, database, journal);
    await expect(projection.advance(2)).rejects.toMatchObject(UNAVAILABLE);
    expect((await projection.readCheckpoint()).position).toBe(0);
  });
});

it('projects events again when only the read model has lost them', async () => {
  const { post, call } = await start();
  await post(credit(ANN, 100));
  const before = await call('entries', ENTRIES);
  await emptyReadModel();
  expect([before.total, await call('entries', ENTRIES)]).toEqual([1, before]);
});

describe('with the stream in EventStoreDB', () => {
  let double;

  beforeEach(async () => {
    double = await startEventStoreDouble();
  });
  afterEach(async () => {
    await stopAll();
    await double.stop();
  });

  it('two writers answer every move, though commits take time to become readable', async () => {
    const variables = { EVENTSTORE_URL: double.url };
    const ledgers = [await start(variables), await start(variables)];
    double.streams.commitMs = 25;
    const postSeveral = async ({ post }) => {
      for (let count = 0; count < 5; count++) expect((await post(credit(ANN, 1))).ok).toBe(true);
    };
    await Promise.all(ledgers.map(postSeveral));
    expect(await ledgers[0].balance()).toBe('10');
  });

  it('the ledger is not ready while the server is down', async () => {
    const { health } = await start({ EVENTSTORE_URL: double.url });
    expect(await health.problem()).toBeUndefined();
    double.goDown();
    expect(await health.problem()).toBe('EventStoreDB does not answer.');
  });
});
