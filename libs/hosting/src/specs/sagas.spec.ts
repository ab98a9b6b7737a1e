import { isAnothersKey, KEY_REUSED, keyUsedBy, ok, refuse, SYSTEM } from '@wallet/contracts';
import { eventually } from '@wallet/database/testing';
import { DAY, MINUTE, Unavailable } from '@wallet/platform';
import { useTestServices } from '../testing/test-services';

const stage = useTestServices('CREATE TABLE bills (id int, state text, finishes int)');
const TAKEN = refuse('invalid_state', 'The bill is not open.');
const NO_FUNDS = refuse('insufficient_balance', 'Not enough.');
const PAID = ok({ position: 1 });
const MOVE = { instruction: { do: 'transfer' } };
const keyed = (key, request = 'same') => ({ actor: SYSTEM, idempotency: { key, request } });

let outcomes, moves, hasFunds, crashPoint;

beforeEach(async () => {
  [outcomes, moves, hasFunds, crashPoint] = [new Map(), 0, true, undefined];
  await stage.database.query(
    `TRUNCATE bills, transfers.claims, transfers.work_items; INSERT INTO bills VALUES (1, 'open', 0), (2, 'open', 0)`,
  );
});

function pass(point) {
  if (point === crashPoint) throw new Unavailable(`Crashed ${point}`, 'not_done');
}

function recall({ key, request, actor }) {
  const first = outcomes.get(key);
  if (!first) return null;
  if (isAnothersKey(first.keyId, actor)) return keyUsedBy(first.keyId, 'paid');
  return first.request === request ? first.outcome : KEY_REUSED;
}

function decide(instruction) {
  if (instruction.do === 'refuse') return { ok: false, refusal: instruction.refusal };
  return hasFunds ? ok({ position: ++moves }) : NO_FUNDS;
}

/** All that a saga needs of a ledger: a key's first outcome is its outcome for ever. */
const ledger = {
  calls: {
    'ledger.recall': recall,
    'ledger.post': ({ key, request, actor, instruction }) => {
      pass('before the post');
      if (!outcomes.has(key))
        outcomes.set(key, { request, keyId: actor.keyId, outcome: decide(instruction) });
      pass('after the post');
      return recall({ key, request, actor });
    },
  },
};

function payBills({ sagas }) {
  const flow = sagas.define('pay', async (transaction, id, outcome) => {
    await transaction.query('UPDATE bills SET state = $2, finishes = finishes + 1 WHERE id = $1', [
      id,
      outcome.ok ? 'paid' : 'open',
    ]);
    pass('while finishing');
  });
  const pay = (caller, id = 1) =>
    flow.run(caller, async (transaction) => {
      const isOurs = await transaction.first(
        `UPDATE bills SET state = 'claimed' WHERE id = $1 AND state = 'open' RETURNING 1`,
        [id],
      );
      pass('while claiming');
      return isOurs ? ok({ subject: id, move: MOVE }) : TAKEN;
    });
  return { pay };
}

const open = () => stage.open({ ledger, transfers: { setUp: payBills } });
const replica = async () => (await open()).transfers;
const bill = (id = 1) =>
  stage.database.first('SELECT state, finishes FROM bills WHERE id = $1', [id]);
const queued = () => stage.database.query('SELECT key FROM transfers.work_items');
const PAID_ONCE = { state: 'paid', finishes: 1 };

async function crash(point, work) {
  crashPoint = point;
  const error = await work().then(
    () => undefined,
    (error) => error,
  );
  crashPoint = undefined;
  expect(error).toBeInstanceOf(Unavailable);
  return error;
}

test('simultaneous repeats of one key on two replicas move and finish once', async () => {
  const replicas = [await replica(), await replica()];
  const answers = Array.from({ length: 20 }, (_, n) => replicas[n % 2].pay(keyed('a')));
  expect(await Promise.all(answers)).toEqual(Array(20).fill(PAID));
  expect([moves, await bill()]).toEqual([1, PAID_ONCE]);
});

test('of many keys for one record, one wins', async () => {
  const { pay } = await replica();
  const answers = await Promise.all(Array.from({ length: 20 }, (_, n) => pay(keyed(`${n}`))));
  expect(answers.filter((answer) => answer.ok)).toEqual([PAID]);
  expect([moves, await bill()]).toEqual([1, PAID_ONCE]);
});

test("the ledger's refusal frees the record, and is final for that key only", async () => {
  const { pay } = await replica();
  hasFunds = false;
  expect(await pay(keyed('a'))).toEqual(NO_FUNDS);
  hasFunds = true;
  expect(await pay(keyed('a'))).toEqual(NO_FUNDS);
  expect(await bill()).toEqual({ state: 'open', finishes: 1 });
  expect(await pay(keyed('b'))).toEqual(PAID);
});

test("a service's own refusal is final too, unless the caller is meant to try again", async () => {
  const { pay, sagas } = await replica();
  await sagas.refuse(keyed('a'), TAKEN);
  expect(await pay(keyed('a'))).toEqual(TAKEN);

  await sagas.refuse(keyed('b'), refuse('invalid_otp', 'Wrong code.'));
  expect(await pay(keyed('b'))).toEqual(PAID);
  expect(await sagas.refuse(keyed('b'), TAKEN)).toEqual(PAID);
});

test('any refusal is final for a key that the gateway made up, which only the bus repeats', async () => {
  const { pay, sagas } = await replica();
  const needsCode = refuse('otp_required', 'Send the code.');
  expect(await sagas.refuse(keyed('a', ''), needsCode)).toEqual(needsCode);
  expect([await pay(keyed('a', '')), moves]).toEqual([needsCode, 0]);
});

test('a key used for another request moves nothing, and keeps its first answer', async () => {
  const { pay, sagas, bus } = await replica();
  await bus.call('ledger.post', { key: 'posted', request: 'same', actor: SYSTEM, ...MOVE });
  expect(await pay(keyed('posted', 'other'))).toEqual(KEY_REUSED);
  expect(await sagas.recall(keyed('posted'))).toEqual(PAID);

  await crash('before the post', () => pay(keyed('claimed')));
  expect(await pay(keyed('claimed', 'other'), 2)).toEqual(KEY_REUSED);
  expect(await pay(keyed('claimed'))).toEqual(ok({ position: 2 }));
  expect([moves, await bill(2)]).toEqual([2, { state: 'open', finishes: 0 }]);
});

test("an API key's open claim is finished for it, and is not the answer to another", async () => {
  const { pay } = await replica();
  const through = (keyId) => ({ ...keyed('a'), actor: { via: 'api_key', keyId } });
  await crash('before the post', () => pay(through(3)));
  expect(await pay(through(4))).toEqual(keyUsedBy(3, 'paid'));
  expect([await pay(through(3)), moves, await bill()]).toEqual([PAID, 1, PAID_ONCE]);
});

test('a crash while claiming leaves no trace', async () => {
  const { pay } = await replica();
  await crash('while claiming', () => pay(keyed('a')));
  expect([moves, await bill()]).toEqual([0, { state: 'open', finishes: 0 }]);
  expect(await pay(keyed('a'))).toEqual(PAID);
});

describe.each(['before the post', 'after the post', 'while finishing'])('a crash %s', (point) => {
  test.each([
    ['with', keyed('a')],
    ['without', { actor: SYSTEM }],
  ])('is completed once by the work queue, %s a key', async (_, caller) => {
    const first = await open();
    const error = await crash(point, () => first.transfers.pay(caller));
    expect(error.outcome).toBe('unknown');
    await first.stop();
    expect(await bill()).toEqual({ state: 'claimed', finishes: 0 });

    stage.clock.advance(MINUTE);
    const successors = [await open(), await open()];
    for (const successor of successors) successor.startWork();
    await eventually(async () => expect(await bill()).toEqual(PAID_ONCE));
    await Promise.all(successors.map((successor) => successor.stop()));
    expect([moves, await bill(), await queued()]).toEqual([1, PAID_ONCE, []]);
  });

  test('is completed once by a retry that races the work queue', async () => {
    const process = await open();
    const { pay } = process.transfers;
    await crash(point, () => pay(keyed('a')));
    stage.clock.advance(MINUTE);
    process.startWork();
    const answer = await pay(keyed('a'));
    await process.stop();
    expect([answer, moves, await bill()]).toEqual([PAID, 1, PAID_ONCE]);
  });
});

test('a claim made while the clock ran ahead is completed once the clock is set right', async () => {
  const process = await open();
  stage.clock.advance(DAY);
  await crash('after the post', () => process.transfers.pay(keyed('a')));
  stage.clock.advance(-DAY);
  process.startWork();
  await eventually(async () => expect([moves, await bill()]).toEqual([1, PAID_ONCE]));
});

test('a claim that cannot be read does not hold up the others', async () => {
  const process = await open();
  await stage.database.query(
    `INSERT INTO transfers.claims VALUES ('bad', '', 'junk');
     INSERT INTO transfers.work_items (queue, key, due_at) VALUES ('sagas', 'bad', '2000-01-01')`,
  );
  await crash('before the post', () => process.transfers.pay(keyed('a')));
  stage.clock.advance(MINUTE);
  process.startWork();
  await eventually(async () => expect(await bill()).toEqual(PAID_ONCE));
  await process.stop();
  expect([stage.errors[0].key, await queued()]).toEqual(['bad', [{ key: 'bad' }]]);
});
