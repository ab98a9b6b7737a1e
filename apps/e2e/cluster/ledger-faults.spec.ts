import {
  A,
  admin,
  customers,
  eventually,
  P,
  privateStore,
  settings,
  stop,
  succeeded,
} from '../src/harness';
import { atOnce, balances, sendFor, tally } from '../src/transfers/steps';
import { cluster, expectSoundBooks, ledgers, report, settled } from './cluster';

beforeEach(() => settings({ transfers: { enabled: true } }));

const transferCount = async ({ id }) =>
  (await succeeded(admin.get(`${A}/transfers`, { query: { user_id: id, per_page: 1 } }))).total;

test('the standby takes over from a ledger killed under load, and nothing is lost or doubled', async () => {
  const [ann, bob] = await customers(2, { balance: 100_000 });
  const { active } = await ledgers(() => sendFor(ann, bob, 1));
  const acknowledged = [];
  let isOver = false;

  // A key is repeated only until its first answer, so a loss cannot be hidden by a retry.
  const load = Array.from({ length: 16 }, async () => {
    while (!isOver) {
      const idempotencyKey = crypto.randomUUID();
      const answer = settled(() => sendFor(ann, bob, 1, { idempotencyKey }));
      acknowledged.push((await succeeded(answer)).transfer_id);
    }
  });
  try {
    await eventually(() => expect(acknowledged.length).toBeGreaterThan(100));
    const killedAt = Date.now();
    await active.signal('SIGKILL');
    const atMostByTheDead = acknowledged.length + load.length;
    await eventually(() => expect(acknowledged.length).toBeGreaterThan(atMostByTheDead), 60_000);
    report('Transfers resumed', killedAt);
  } finally {
    isOver = true;
    await Promise.all(load);
  }

  const sent = acknowledged.length + 1;
  expect(new Set(acknowledged).size).toBe(acknowledged.length);
  expect(await balances(ann, bob)).toEqual([100_000 - sent, 100_000 + sent]);
  expect(await transferCount(ann)).toBe(sent);
  await expectSoundBooks();
});

test('a ledger that wakes up deposed cannot overspend or show an old balance', async () => {
  const [ann, bob] = await customers(2, { balance: 101 });
  const { active } = await ledgers(() => sendFor(ann, bob, 1));
  const spend = (round) => (index) =>
    settled(() => sendFor(ann, bob, 10, { idempotencyKey: `${ann.id}-${round}-${index}` }));

  // It freezes believing that Ann has 100, with commands to spend them on their way to it.
  process.kill(active.pid, 'SIGSTOP');
  let early;
  try {
    early = await atOnce(8, spend('frozen'));
  } finally {
    process.kill(active.pid, 'SIGCONT');
  }
  const [late, seen] = await Promise.all([
    atOnce(8, spend('awake')),
    atOnce(8, () => settled(() => admin.get(`${A}/wallets/${ann.id}`))),
  ]);

  expect(tally([...early, ...late])).toEqual({ 200: 10, '422 insufficient_balance': 6 });
  for (const { body } of seen) expect(body.balance).toBeLessThanOrEqual(20);
  await expectSoundBooks();
  expect(await balances(ann, bob)).toEqual([0, 202]);
  expect(await transferCount(ann)).toBe(11);
});

test('two ledgers that both take commands cannot overspend', async () => {
  // A frozen ledger's commands may expire before it wakes. On topics of its own, a rival keeps getting them.
  const one = await privateStore();
  await one.settings({ transfers: { enabled: true } });
  const { variables } = one;
  const rival = await privateStore({
    ...variables,
    KAFKA_TOPIC_PREFIX: `${variables.KAFKA_TOPIC_PREFIX}-rival`,
  });
  const [ann, bob] = await one.customers(2, { balance: 100 });
  const transfer = { sender_id: ann.id, recipient_email: bob.email, amount: 5 };
  const spend = (index) => [one, rival][index % 2].admin.post(`${P}/transfers`, transfer);

  for (const index of [0, 1]) await succeeded(spend(index));
  expect(tally(await atOnce(60, spend))).toEqual({ 200: 18, '422 insufficient_balance': 42 });

  for (const { admin } of [one, rival]) {
    const read = (path, query?) => succeeded(admin.get(`${A}/${path}`, { query }));
    expect((await read(`wallets/${ann.id}`)).balance).toBe(0);
    expect((await read('transfers', { user_id: ann.id })).total).toBe(20);
    expect((await read('ledger/verify')).ok).toBe(true);
  }
});

test('without a ledger, callers get a 503 in time, and their money stays where it was', async () => {
  const [ann, bob] = await customers(2, { balance: 100 });
  expect(await stop('ledger')).toEqual([0, 0]);

  const askedAt = Date.now();
  const answers = await Promise.all([sendFor(ann, bob, 5), admin.get(`${A}/wallets/${ann.id}`)]);
  // A time-out that callers are promised, not a measure of speed.
  expect(Date.now() - askedAt).toBeLessThan(10_000);
  expect(answers.map(({ status }) => status)).toEqual([503, 503]);

  await cluster.start();
  expect(await balances(ann, bob)).toEqual([100, 100]);
});
