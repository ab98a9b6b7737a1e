import { SYSTEM } from '@wallet/contracts';
import { testDatabase } from '@wallet/database/testing';
import { openService, storageOf } from '@wallet/hosting';
import { testRuntime } from '@wallet/hosting/testing';
import { Keyring, MovableClock } from '@wallet/platform';
import { ledger } from './ledger.module';
import { ANN, BOB, credit, hold, onDay, restrict, transfer } from './testing/scenario';

const EVERYTHING = { slice: { page: 1, perPage: 100 } };
let database;
let running;

async function start({ secrets = ['first'], currency = 'USD' } = {}) {
  await stop();
  const [clock, keyring] = [new MovableClock(), new Keyring(secrets)];
  const runtime = testRuntime({ WALLET_CURRENCY: currency }, { clock, keyring });
  running = { service: await openService(ledger, runtime, database), bus: runtime.bus };
}

async function stop() {
  await running?.service.close();
  running = undefined;
}

const call = (name, request = {}) => running.bus.call(`ledger.${name}`, request);
const post = (instruction, more = {}) =>
  call('post', { key: crypto.randomUUID(), actor: SYSTEM, instruction, ...more });
const wallets = () => Promise.all([ANN, BOB].map((userId) => call('wallet', { userId })));

beforeAll(async () => {
  database = await testDatabase(storageOf(ledger));
});

beforeEach(async () => {
  await stop();
  await database.query(`
    DROP SCHEMA IF EXISTS ledger_view CASCADE;
    TRUNCATE event_store.events, ledger.snapshots, ledger.note_keys, ledger.home`);
  await start();
  await post(credit(ANN, 100, { expiresAt: onDay(9) }));
  await post(transfer(ANN, BOB, 30, { fee: '2' }), { note: 'For the cake 🎂' });
  await post(transfer(BOB, ANN, 5));
  await post(hold(ANN, 'h', 10));
  await post(restrict(BOB, { selfLock: true }));
  expect(await call('verify')).toMatchObject({ ok: true, events: 5, problems: [] });
});

afterAll(async () => {
  await stop();
  await database.close();
});

describe('the verifier', () => {
  const events = 'event_store.events';
  it.each([
    [
      'a changed entry',
      `UPDATE ${events} SET data = replace(data, '"balanceAfter":"30"', '"balanceAfter":"31"') WHERE position = 2`,
      { kind: 'event_chain', position: 2, entryId: 3, userId: BOB },
    ],
    [
      'a changed actor',
      `UPDATE ${events} SET data = replace(data, 'system', 'cli') WHERE position = 3`,
      { kind: 'event_chain', position: 3 },
    ],
    [
      'a deleted event',
      `DELETE FROM ${events} WHERE position = 3`,
      { kind: 'event_chain', position: 3 },
    ],
    [
      'two swapped events',
      `UPDATE ${events} e SET data = (SELECT data FROM ${events} WHERE position = 5 - e.position) WHERE position IN (2, 3)`,
      { kind: 'event_chain', position: 2 },
    ],
    [
      'text that is no event',
      `UPDATE ${events} SET data = '{' WHERE position = 4`,
      { kind: 'event_chain', position: 4 },
    ],
    ['a cut tail', `DELETE FROM ${events} WHERE position > 3`, { kind: 'cut_tail', position: 4 }],
    [
      'an edited balance',
      `UPDATE ledger_view.wallets SET balance = 999 WHERE user_id = ${BOB}`,
      { kind: 'read_model', userId: BOB },
    ],
    [
      'a deleted balance',
      `DELETE FROM ledger_view.wallets WHERE user_id = ${BOB}`,
      { kind: 'read_model', userId: BOB },
    ],
    [
      'an edited entry',
      `UPDATE ledger_view.entries SET reference = 'x' WHERE id = 4`,
      { kind: 'read_model', entryId: 4 },
    ],
    [
      'an invented entry',
      `INSERT INTO ledger_view.entries (id, created_at, amount, balance_after, user_id, type) VALUES (99, now(), 1, 1, 1, 'credit')`,
      { kind: 'read_model', entryId: 99 },
    ],
    [
      'a forgotten key',
      `DELETE FROM ledger_view.keys WHERE position = 2`,
      { kind: 'read_model', position: 2 },
    ],
    ...[
      ['an edited roll-up', 'UPDATE ledger_view.roll_ups SET legs = legs + 1', /roll-up/],
      [
        'an invented old roll-up',
        `INSERT INTO ledger_view.roll_ups VALUES (0, 1, 0, 1, 'fees', 'credit')`,
        /roll-up of fees at 1970/,
      ],
      [
        'an edited account',
        'UPDATE ledger_view.accounts SET balance = 7',
        /balance of the account/,
      ],
      ['an edited store leg', 'UPDATE ledger_view.store_legs SET amount = 7', /leg of event 1/],
    ].map(([name, sql, message]) => [name, sql, { message: expect.stringMatching(message) }]),
  ])('locates %s', async (_, tampering, problem) => {
    await database.query(tampering);
    const { ok, problems } = await call('verify');
    expect([ok, problems[0]]).toMatchObject([false, problem]);
  });

  it('needs an earlier head to see a tail that was cut along with every copy', async () => {
    const { head } = await call('verify');
    await stop();
    await database.query(
      `DELETE FROM ${events} WHERE position = 5; DROP SCHEMA ledger_view CASCADE; TRUNCATE ledger.snapshots`,
    );
    await start();
    expect((await call('verify')).ok).toBe(true);
    expect((await call('verify', { knownHead: head })).problems).toMatchObject([
      { kind: 'cut_tail', position: 5 },
    ]);
  });
});

describe('a restart', () => {
  it('gives the same wallets from a snapshot, and the chains go on under a new secret', async () => {
    const before = await wallets();
    await start({ secrets: ['second', 'first'] });
    expect(await database.query('SELECT DISTINCT position FROM ledger.snapshots')).toEqual([
      { position: '5' },
    ]);
    expect(await wallets()).toEqual(before);
    await post(transfer(ANN, BOB, 1));
    expect(await call('verify')).toMatchObject({ ok: true, events: 6 });
  });

  it('does not believe an edited snapshot', async () => {
    const before = await wallets();
    await start();
    await database.query(
      `UPDATE ledger.snapshots SET data = replace(data, '"balance":"25"', '"balance":"99"')`,
    );
    expect((await call('verify')).problems).toMatchObject([{ kind: 'snapshot' }]);
    await start();
    expect([await wallets(), (await call('verify')).ok]).toEqual([before, true]);
  });

  it.each([
    ['DELETE FROM event_store.events WHERE position = 5', 'is shorter than it was'],
    [`UPDATE event_store.events SET data = '{}'`, 'is not the one that this database belongs to'],
    [`UPDATE ledger.home SET kind = 'eventstoredb'`, 'lives in EventStoreDB'],
    [
      `TRUNCATE ledger.snapshots; DELETE FROM event_store.events WHERE position = 2`,
      'Event 2 of the ledger is missing',
    ],
  ])('is refused after %s', async (damage, message) => {
    await stop();
    await database.query(damage);
    await expect(start()).rejects.toThrow(message);
  });

  it('is refused in another currency', async () => {
    await expect(start({ currency: 'EUR' })).rejects.toThrow('WALLET_CURRENCY is EUR');
  });

  it('rebuilds a read model of another version', async () => {
    const before = await call('entries', EVERYTHING);
    await database.query(
      'UPDATE ledger_view.checkpoint SET version = 0; DROP TABLE ledger_view.entries',
    );
    await start();
    expect(await call('entries', EVERYTHING)).toEqual(before);
  });
});

it('rebuilds the read model under load, and no read goes back in time', async () => {
  await database.query('DELETE FROM ledger_view.entries WHERE id = 1');
  let isRebuilt = false;
  const work = async (userId) => {
    for (let posted = 1; !isRebuilt; posted++) {
      await post(credit(userId, 1));
      expect((await call('entries', { userId, ...EVERYTHING })).total).toBe(posted);
    }
  };
  await Promise.all([
    work(10),
    work(11),
    work(12),
    call('rebuild').finally(() => (isRebuilt = true)),
  ]);
  expect((await call('verify')).problems).toEqual([]);
});

it('keeps notes out of the stream, and still verifies when their key is destroyed', async () => {
  const note = async () => (await call('transfer', { number: 1, viewer: { userId: BOB } })).note;
  expect(await note()).toBe('For the cake 🎂');
  expect(await database.query(`SELECT FROM event_store.events WHERE data LIKE '%cake%'`)).toEqual(
    [],
  );
  await database.query('DELETE FROM ledger.note_keys WHERE user_id = $1', [ANN]);
  expect([await note(), (await call('verify')).ok]).toEqual([null, true]);
});
