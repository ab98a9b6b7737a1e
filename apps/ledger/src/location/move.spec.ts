import { SYSTEM } from '@wallet/contracts';
import { testDatabase } from '@wallet/database/testing';
import { openService, storageOf } from '@wallet/hosting';
import { testRuntime } from '@wallet/hosting/testing';
import { Config, Keyring, Unavailable } from '@wallet/platform';
import { startEventStoreDouble } from '../../../../tools/event-store-double.js';
import { ledger, moveLedger } from '../ledger.module';
import { ANN, credit } from '../testing/scenario';

const keyring = new Keyring(['secret']);
const running = [];
let database, double;

async function start(EVENTSTORE_URL?) {
  const runtime = testRuntime({ EVENTSTORE_URL }, { keyring });
  running.push(await openService(ledger, runtime, database));
  const post = (more = {}) =>
    runtime.bus.call('ledger.post', {
      key: crypto.randomUUID(),
      actor: SYSTEM,
      instruction: credit(ANN, 1),
      ...more,
    });
  return {
    post,
    fill: (count, more?) => Promise.all(Array.from({ length: count }, () => post(more))),
    wallet: () => runtime.bus.call('ledger.wallet', { userId: ANN }),
    verify: () => runtime.bus.call('ledger.verify', {}),
  };
}

const stopAll = () => Promise.all(running.splice(0).map((service) => service.close()));

function move(to, onStep = (step): unknown => step) {
  const config = new Config({ EVENTSTORE_URL: double.url });
  return moveLedger(to, { config, database, keyring, onStep });
}

/** Leaves the old stream sealed and the recorded location unchanged. */
async function interruptAfterSealing() {
  const outage = (step) => step === 'Verifying the copy' && double.goDown();
  await expect(move('eventstoredb', outage)).rejects.toThrow(Unavailable);
  await expect(start()).rejects.toThrow('A move of the ledger is unfinished');
}

const copied = async () =>
  double.streams.events((await database.first('SELECT next_name FROM ledger.home')).next_name);

beforeAll(async () => {
  database = await testDatabase(storageOf(ledger));
});
beforeEach(async () => {
  double = await startEventStoreDouble();
  await database.query(`
    DROP SCHEMA IF EXISTS ledger_view CASCADE;
    TRUNCATE event_store.events, ledger.snapshots, ledger.note_keys, ledger.home`);
});
afterEach(async () => {
  await stopAll();
  await double.stop();
});
afterAll(() => database.close());

test.each([
  ['eventstoredb', () => [undefined, double.url]],
  ['postgres', () => [double.url, undefined]],
])(
  'a move to %s keeps all that a running ledger acknowledged, and shuts it out',
  async (to, urls) => {
    const [from, onto] = urls();
    const old = await start(from);
    await old.fill(3);
    let acknowledged = 3;
    const load = (async () => {
      for (; ; acknowledged++) {
        await old.post();
        await new Promise((resolve) => setTimeout(resolve, 5));
      }
    })();
    const shutOut = expect(load).rejects.toThrow(Unavailable);

    const moved = await move(to);

    await shutOut;
    await expect(old.post()).rejects.toThrow(Unavailable);
    await expect(old.wallet()).rejects.toThrow(Unavailable);
    await expect(start(from)).rejects.toThrow("This store's ledger lives in");
    const fresh = await start(onto);
    expect(await fresh.verify()).toEqual({ ...moved, ok: true, events: acknowledged });
    await fresh.post();
    expect(await move(to)).toBeUndefined();
  },
);

test('an interrupted copy carries on, in appends that fit', async () => {
  const old = await start();
  await old.fill(30, { note: 'x'.repeat(40_000) });
  double.failNextAppend('lose reply');
  await expect(move('eventstoredb')).rejects.toThrow(Unavailable);
  const { length } = await copied();
  expect(length).toBeGreaterThan(0);
  await old.post();

  const steps = [];
  expect(await move('eventstoredb', (step) => steps.push(step))).toMatchObject({ events: 31 });
  expect(length).toBeLessThan(30);
  expect(steps).toContain(`Copying events ${length + 1} to 31 to EventStoreDB`);
});

test('a copy that was changed never becomes the ledger, and the next one does', async () => {
  await (await start()).fill(3);
  await interruptAfterSealing();
  double.comeBack();
  const [, second] = await copied();
  second.data = Buffer.from(second.data.toString().replace('"amount":"1"', '"amount":"9"'));

  await expect(move('eventstoredb')).rejects.toThrow('Event 2 of the ledger was changed');
  await expect(start(double.url)).rejects.toThrow('lives in PostgreSQL');
  expect(await move('eventstoredb')).toMatchObject({ ok: true, events: 3 });
});

test('a move can be called off after the seal, without the other store', async () => {
  await (await start()).fill(3);
  await interruptAfterSealing();
  await move('postgres');
  expect(await (await start()).verify()).toMatchObject({ ok: true, events: 3 });
});

test('a damaged ledger is neither copied nor sealed', async () => {
  const old = await start();
  await old.fill(3);
  await database.query(`UPDATE event_store.events SET data = '{}' WHERE position = 2`);
  await expect(move('eventstoredb')).rejects.toThrow('The ledger does not verify');
  expect(await copied()).toEqual([]);
  expect(await database.query('SELECT FROM event_store.events')).toHaveLength(3);
});

test('a store that has never run has nothing to move, and an empty one moves', async () => {
  await expect(move('eventstoredb')).rejects.toThrow('has never run');
  await start();
  expect(await move('eventstoredb')).toMatchObject({ ok: true, events: 0 });
});

test('a ledger refuses a server that lacks its stream', async () => {
  await (await start(double.url)).fill(3);
  await stopAll();
  const other = await startEventStoreDouble();
  await expect(start(other.url))
    .rejects.toThrow('is shorter than it was')
    .finally(() => other.stop());
});

test('a posting whose reply from EventStoreDB is lost is made once', async () => {
  const store = await start(double.url);
  double.failNextAppend('lose reply');
  await store.post();
  expect(await store.verify()).toMatchObject({ ok: true, events: 1 });
});
