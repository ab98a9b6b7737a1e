import { A, admin, customers, eventually, kill, restart, succeeded } from '../harness';
import { balances, sendFor } from '../transfers/steps';
import { debit, importFile, openEverything } from './steps';

const START = 100_000;
const batch = crypto.randomUUID();
let ann, bob, cat, rows, transfers, debits;

/** Calls under new keys until it is stopped, and remembers each key's answer, if one came. */
function keepCalling(lanes: number, call) {
  const answers = new Map();
  let isStopped = false;
  const running = Array.from({ length: lanes }, async () => {
    while (!isStopped) {
      const idempotencyKey = crypto.randomUUID();
      answers.set(idempotencyKey, undefined);
      answers.set(idempotencyKey, await call({ idempotencyKey }).catch(() => undefined));
    }
  });
  const acknowledged = () => [...answers].filter(([, answer]) => answer?.status === 200);
  return {
    answers,
    acknowledged,
    stop() {
      isStopped = true;
      return Promise.all(running);
    },
    async expectFirstAnswersAgain() {
      const again = async (key) => [key, await succeeded(call({ idempotencyKey: key }))];
      const repeats = new Map(await Promise.all([...answers.keys()].map(again)));
      expect(acknowledged().map(([key]) => repeats.get(key))).toEqual(
        acknowledged().map(([, { body }]) => body),
      );
    },
  };
}

// One kill -9 serves all the tests. It falls on calls at every stage between arrival and answer.
beforeAll(async () => {
  await openEverything();
  [ann, bob, cat] = await customers(3, { balance: START });
  rows = (await customers(3)).map((who) => [who, 5]);
  await succeeded(importFile('credits', rows.slice(0, 2), { batch }));

  transfers = keepCalling(16, (key) => sendFor(ann, bob, 1, key));
  debits = keepCalling(4, (key) => debit(cat, 1, key));
  await eventually(() => expect(transfers.answers.size).toBeGreaterThan(150));
  await kill('ledger');
  const stopped = Promise.all([transfers.stop(), debits.stop()]);
  await restart('ledger');
  await stopped;
}, 120_000);

test('every acknowledged transfer is there once after kill -9, and every other by its key @slow', async () => {
  await openEverything();
  const acknowledged = transfers.acknowledged();
  expect(acknowledged.length).toBeGreaterThan(100);
  const { items } = await eventually(() =>
    succeeded(admin.get(`${A}/transfers`, { query: { user_id: ann.id, per_page: 1 } })),
  );
  // Before any retry, which would hide a loss by sending the money again.
  expect(acknowledged.filter(([, { body }]) => body.transfer_id > items[0].transfer_id)).toEqual(
    [],
  );
  expect((await bob.balance()) - START).toBeGreaterThanOrEqual(acknowledged.length);

  await transfers.expectFirstAnswersAgain();
  const { size } = transfers.answers;
  expect(await balances(ann, bob)).toEqual([START - size, START + size]);
});

test('Key saved late: a debit that is retried after a crash has its first answer, and is made once @slow', async () => {
  expect(debits.acknowledged().length).toBeGreaterThan(0);
  await debits.expectFirstAnswersAgain();
  expect(await cat.balance()).toBe(START - debits.answers.size);
});

test('Half-done bulk credit: three rows, stopped after the second and run again, are each paid once @slow', async () => {
  const { counts } = await succeeded(importFile('credits', rows, { batch }));
  expect(counts).toMatchObject({ skipped: 2, posted: 1 });
  expect(await balances(...rows.map(([who]) => who))).toEqual([5, 5, 5]);
});
