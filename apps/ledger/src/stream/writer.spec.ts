import { testDatabase } from '@wallet/database/testing';
import { MAX_APPEND_BYTES, PostgresEventStore } from '@wallet/event-store';
import { storageOf } from '@wallet/hosting';
import { Clock, Keyring, Log } from '@wallet/platform';
import { ledger } from '../ledger.module';
import { ReadModel } from '../read-model/read-model';
import { commandFor, credit, debit, hold, transfer } from '../testing/scenario';
import { Chain, STREAM } from './chain';
import { Journal } from './journal';
import { MAX_QUEUE, Writer } from './writer';

let database;
let lastUserId = 0;

beforeAll(async () => {
  database = await testDatabase(storageOf(ledger));
});
afterAll(() => database.close());

/** The real store, behind a connection that can fail on either side of an append. */
class FlakyStore extends PostgresEventStore {
  faults: ('before' | 'after')[] = [];

  override async append(...call) {
    const fault = this.faults.shift();
    if (fault === 'before') throw new Error('The request was lost');
    const result = await super.append(...call);
    if (fault === 'after') throw new Error('The reply was lost');
    return result;
  }
}

async function startWriter(remembered?: number) {
  const [store, chain, clock] = [
    new FlakyStore(database),
    new Chain(new Keyring(['secret'])),
    new Clock(),
  ];
  const journal = new Journal({ store, chain, remembered });
  const index = new ReadModel(database, journal);
  await index.open();
  await journal.sync();
  const [batches, unpostable] = [[], { count: 0 }];
  const writer = new Writer({
    store,
    log: Log.create('silent'),
    journal,
    index,
    chain,
    clock,
    onBatch: (size) => batches.push(size),
    onUnpostable: () => unpostable.count++,
  });
  const post = (instruction, { key = undefined, request = undefined, isLate = false } = {}) =>
    writer.submit({ ...commandFor(instruction, key), request }, () => isLate);
  const balance = (userId) => journal.book.wallet(userId).balance;
  return { store, journal, index, batches, unpostable, post, balance };
}

const times = (count, make) =>
  Promise.all(Array.from({ length: count }, (_, index) => make(index)));
const successes = (outcomes) => outcomes.filter((outcome) => outcome.ok).length;

it('commits what is queued in one append, deciding in order', async () => {
  const { post, batches, balance } = await startWriter();
  const [ann, bob] = [++lastUserId, ++lastUserId];
  await post(credit(ann, 50));
  const outcomes = await times(200, () => post(transfer(ann, bob, 1)));
  expect(outcomes.map((outcome) => outcome.ok)).toEqual(outcomes.map((_, index) => index < 50));
  expect([batches, balance(ann), balance(bob)]).toEqual([[1, 200], 0n, 50n]);
});

it('gives a key its first outcome for ever, a refusal too', async () => {
  const first = await startWriter(2);
  const ann = ++lastUserId;
  const [paid, refused] = [
    { key: 'paid', request: 'a' },
    { key: 'refused', request: 'b' },
  ];
  const refusal = await first.post(debit(ann, 5), refused);
  const [, receipt, atOnce] = await Promise.all([
    first.post(credit(ann, 10)),
    first.post(debit(ann, 3), paid),
    first.post(debit(ann, 3), paid),
  ]);
  expect([refusal.refusal.code, receipt.ok, atOnce]).toEqual([
    'insufficient_balance',
    true,
    receipt,
  ]);

  // These push both keys out of memory before anything has projected them.
  await times(10, () => first.post(credit(ann, 1)));
  for (const { post, balance } of [first, await startWriter(2)]) {
    expect(await post(debit(ann, 3), paid)).toEqual(receipt);
    expect(await post(debit(ann, 5), refused)).toEqual(refusal);
    expect((await post(debit(ann, 4), { ...paid, request: 'c' })).refusal.code).toBe(
      'idempotency_key_reused',
    );
    expect(balance(ann)).toBe(17n);
  }
});

it('repeats an append until it knows the outcome, and stores it once', async () => {
  const { store, post, balance } = await startWriter();
  const [ann, head] = [++lastUserId, await store.head(STREAM)];
  store.faults = ['before', 'after', 'after'];
  expect((await post(credit(ann, 5))).ok).toBe(true);
  expect([store.faults, await store.head(STREAM), balance(ann)]).toEqual([[], head + 1, 5n]);
});

it('cannot overspend, or use a key twice, beside a second writer', async () => {
  const writers = [await startWriter(), await startWriter()];
  const [ann, bob] = [++lastUserId, ++lastUserId];
  await writers[0].post(credit(ann, 50));
  expect(
    successes(await times(200, (index) => writers[index % 2].post(transfer(ann, bob, 1)))),
  ).toBe(50);
  await times(4, (index) => writers[index % 2].post(credit(ann, 7), { key: 'shared' }));
  for (const { journal, balance } of writers) {
    await journal.sync();
    expect([balance(ann), balance(bob)]).toEqual([7n, 50n]);
  }
});

it('drops a late command unrecorded, so that its retry can succeed', async () => {
  const { post } = await startWriter();
  const instruction = credit(++lastUserId, 1);
  await expect(post(instruction, { key: 'late', isLate: true })).rejects.toMatchObject({
    outcome: 'not_done',
  });
  expect((await post(instruction, { key: 'late' })).ok).toBe(true);
});

it.each([
  ['is malformed', (ann) => credit(ann, -3)],
  ['makes the rules throw', (ann) => credit(ann, 3, { expiresAt: 'soon' })],
  ['has no known instruction', () => ({ do: 'conjure' })],
  ['is too large', (ann) => hold(ann, 'h'.repeat(MAX_APPEND_BYTES), 1)],
])('refuses for good a command that %s, and no other', async (key, instructionFor) => {
  const { post, balance, unpostable } = await startWriter();
  const ann = ++lastUserId;
  await post(credit(ann, 1));
  const outcomes = await Promise.all([
    post(credit(ann, 2)),
    post(instructionFor(ann), { key }),
    post(credit(ann, 4)),
  ]);
  expect(outcomes.map(({ refusal }) => refusal?.code)).toEqual([
    undefined,
    'cannot_be_posted',
    undefined,
  ]);
  expect(await post(credit(ann, 8), { key })).toEqual(outcomes[1]);
  expect([balance(ann), unpostable.count]).toEqual([7n, 1]);
});

it('refuses a key that cannot be looked up, and no other of its batch', async () => {
  const { post, balance, unpostable } = await startWriter();
  const ann = ++lastUserId;
  const [, refused] = await times(3, (n) =>
    post(credit(ann, 1), { key: n === 1 ? '\0' : undefined }),
  );
  expect([refused.refusal.code, balance(ann), unpostable.count]).toEqual([
    'cannot_be_posted',
    2n,
    1,
  ]);
});

it('sheds what its queue cannot hold', async () => {
  const { post } = await startWriter();
  const instruction = credit(++lastUserId, 1);
  const results = await Promise.allSettled(
    Array.from({ length: MAX_QUEUE + 11 }, () => post(instruction, { key: 'flood' })),
  );
  expect(results.filter(({ reason }) => reason?.outcome === 'not_done')).toHaveLength(10);
});

it('splits a batch that one append cannot hold', async () => {
  const { post, batches } = await startWriter();
  const long = { do: 'refuse', refusal: { code: 'long', message: 'x'.repeat(400_000) } };
  await times(4, () => post(long));
  expect(batches).toEqual([1, 2, 1]);
});

it('holds few large events in memory or in a page, and still knows their keys', async () => {
  const { post, journal } = await startWriter();
  const start = journal.head.position;
  const long = { do: 'refuse', refusal: { code: 'long', message: 'x'.repeat(850_000) } };
  await times(40, (n) => post(long, { key: `large ${n}` }));
  expect(journal.rememberedAfter).toBeGreaterThan(start);
  for (const after of [start, start + 30]) expect(await journal.read(after, 500)).toHaveLength(3);

  const repeats = await times(12, (n) => post(credit(1, 1), { key: `large ${n}` }));
  expect(new Set(repeats.map(({ refusal }) => refusal.code))).toEqual(new Set(['long']));
  expect(journal.head.position).toBe(start + 40);
}, 30_000);
