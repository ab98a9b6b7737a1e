import { jest } from '@jest/globals';
import { eventually, testDatabase } from '@wallet/database/testing';
import { storageOf } from '@wallet/hosting';
import { Jobs } from '@wallet/messaging';
import { gate } from '@wallet/messaging/testing';
import { HOUR, Keyring, Log, Metrics, MINUTE, MovableClock, SECOND } from '@wallet/platform';
import { LONGEST_ATTACHMENT_BYTES } from '../channels/channel';
import { notifications } from '../notifications.module';
import { MessagePause, pauseMessages } from '../restore/message-pause';
import { DeliveriesService } from './deliveries.service';

jest.setTimeout(60_000);

const clock = new MovableClock();
const SENT = { status: 'sent' };
const code = {
  template: 'account_code',
  to: { email: 'a@example.com' },
  facts: { code: '987654' },
};
const receipt = { ...code, template: 'transfer_received' };
let database, running, slow;

beforeAll(async () => (database = await testDatabase(storageOf(notifications))));
beforeEach(async () => {
  [running, slow] = [[], gate()];
  await database.query(
    'TRUNCATE notifications.deliveries, notifications.work_items RESTART IDENTITY',
  );
});
afterEach(async () => {
  slow.open();
  await Promise.all(running.map((jobs) => jobs.stop()));
});
afterAll(() => database.close());

/** A replica whose provider answers as `answer` says. */
function replica(answer = async (): Promise<object> => SENT, hasProvider = () => true) {
  const parts = { database, clock, log: Log.create('silent'), metrics: new Metrics() };
  const jobs = new Jobs({ ...parts, service: 'notifications' });
  const tried = [];
  const sender = {
    canSendMail: async () => hasProvider(),
    send: (delivery) => (tried.push(delivery), answer(delivery)),
  };
  const pause = new MessagePause(database, jobs, parts.log, parts.metrics);
  const service = new DeliveriesService(
    database,
    sender,
    new Keyring(['s'.repeat(32)]),
    clock,
    pause,
    jobs,
  );
  running.push(jobs);
  jobs.start();
  return { tried, jobs, pause, enqueue: (mails) => database.transaction(service.enqueue(mails)) };
}

const rows = () => database.query('SELECT * FROM notifications.deliveries ORDER BY id');
const work = () => database.query('SELECT * FROM notifications.work_items ORDER BY id');
const noWorkLeft = () => eventually(async () => expect(await work()).toHaveLength(0));
const inTime = (stepMs, check) => eventually(() => (clock.advance(stepMs), check()));

test('facts are sealed while a mail waits, and wiped once it cannot be sent again', async () => {
  const results = [
    { status: 'sent', provider: 'smtp', providerId: 'm1' },
    { status: 'failed', error: '550 No such user' },
    { status: 'expired' },
    { status: 'failed' },
    { status: 'failed' },
  ];
  const { enqueue, tried } = replica(({ id }) => slow.opened.then(() => results[id - 1]));
  await enqueue([
    code,
    code,
    code,
    { ...code, phone: '+14155550123' },
    { ...code, attachment: { filename: 'a.csv', text: 'Ann' } },
  ]);
  expect(JSON.stringify(await rows())).not.toContain('987654');
  slow.open();
  await noWorkLeft();
  expect(tried[0].facts).toEqual({ code: '987654' });
  expect(await rows()).toMatchObject([
    { status: 'sent', facts: null, provider: 'smtp', provider_id: 'm1' },
    { status: 'failed', facts: expect.not.stringContaining('987654'), error: '550 No such user' },
    { status: 'expired', facts: null },
    { status: 'failed', facts: null },
    { status: 'failed', facts: null },
  ]);
  expect((await rows())[1].facts).not.toBeNull();
});

test('replicas share out the mails, at well under one statement for each', async () => {
  const replicas = [replica(), replica()];
  const statements = jest.spyOn(database, 'query');
  await Promise.all(replicas.map(({ enqueue }) => enqueue(Array(500).fill(receipt))));
  await noWorkLeft();
  const ofWorkers = statements.mock.calls.filter(([sql]) => !sql.startsWith('SELECT *'));
  statements.mockRestore();
  const ids = replicas.flatMap(({ tried }) => tried.map(({ id }) => id));
  expect(ids.sort()).toEqual((await rows()).map(({ id }) => id).sort());
  expect(ofWorkers.length).toBeLessThan(600);
});

test('a lease runs out, and the late failure of its first holder changes nothing', async () => {
  const first = replica(() => slow.opened.then(() => ({ status: 'failed', error: 'late' })));
  await first.enqueue([code]);
  await eventually(() => expect(first.tried).toHaveLength(1));
  const second = replica(async () => ({ status: 'pending', backoffMs: HOUR, error: 'busy' }));
  clock.advance(MINUTE);
  await inTime(SECOND, async () => expect(await rows()).toMatchObject([{ error: 'busy' }]));
  slow.open();
  await first.jobs.stop();
  expect(await rows()).toMatchObject([{ status: 'pending', attempts: 2, error: 'busy' }]);

  await eventually(async () =>
    expect((await work())[0].due_at > clock.date(50 * MINUTE)).toBe(true),
  );
  clock.advance(HOUR);
  await inTime(SECOND, () =>
    expect(second.tried).toMatchObject([{ attempts: 2 }, { attempts: 3 }]),
  );
});

test('a send that has extended its lease is left alone by other replicas', async () => {
  let extended;
  const first = replica(async ({ work }) => {
    await (extended = work.extendLease(10 * MINUTE));
    return slow.opened.then(() => SENT);
  });
  await first.enqueue([code]);
  await eventually(() => expect(extended).toBeDefined());
  await extended;
  void first.jobs.stop();
  clock.advance(9 * MINUTE);
  const second = replica();
  await second.enqueue([code]);
  await eventually(() => expect(second.tried).toMatchObject([{ id: '2' }]));
});

test('a hanging send holds up no other, and its worker does not start it twice', async () => {
  const { enqueue, tried } = replica(async ({ id }) => (id === '1' && (await slow.opened), SENT));
  await enqueue(Array(50).fill(code));
  await inTime(MINUTE, async () =>
    expect((await rows()).filter(({ status }) => status === 'sent')).toHaveLength(49),
  );
  expect(tried).toHaveLength(50);
});

test('a code goes out ahead of a backlog of 10,000 receipts', async () => {
  const { enqueue, tried } = replica(
    async ({ partition }) => (partition === 'bulk' && (await slow.opened), SENT),
  );
  await enqueue(Array(10_000).fill(receipt));
  await eventually(() => expect(tried).toHaveLength(16));
  await enqueue([code]);
  await eventually(() => expect(tried.slice(16)).toMatchObject([{ template: 'account_code' }]));
});

test('a clean stop records what was being sent', async () => {
  const { enqueue, tried, jobs } = replica(() => slow.opened.then(() => SENT));
  await enqueue([code]);
  await eventually(() => expect(tried).toHaveLength(1));
  const stopped = jobs.stop();
  slow.open();
  await stopped;
  expect([await rows(), await work()]).toMatchObject([[{ status: 'sent', attempts: 1 }], []]);
});

test('without a provider, mail uses no attempts, and a code that runs out leaves no work', async () => {
  const { enqueue } = replica(undefined, () => false);
  await enqueue([receipt, { ...code, expiresAt: clock.date(MINUTE).toISOString() }]);
  await inTime(MINUTE, async () =>
    expect(await rows()).toMatchObject([
      { status: 'pending', attempts: 0 },
      { status: 'expired', attempts: 0, facts: null },
    ]),
  );
  expect(await work()).toMatchObject([{ key: '1' }]);
});

test('a mail that an erasure holds waits without using an attempt', async () => {
  let hasProvider = false;
  const { enqueue, tried } = replica(undefined, () => hasProvider);
  await enqueue([code]);
  const heldUntil = clock.date(MINUTE);
  await database.query('UPDATE notifications.deliveries SET held_until = $1', [heldUntil]);
  hasProvider = true;
  clock.advance(2 * SECOND);
  await eventually(async () => expect(await work()).toMatchObject([{ due_at: heldUntil }]));
  expect(tried).toEqual([]);
  await inTime(MINUTE, () => expect(tried).toMatchObject([{ attempts: 1 }]));
});

test('an attachment travels sealed, and what can never be sent is logged with the reason', async () => {
  const attachment = { filename: 'a.csv', text: 'Ann,25.00' };
  const tooLong = { ...attachment, text: 'é'.repeat(LONGEST_ATTACHMENT_BYTES / 2 + 1) };
  const mails = [{ attachment }, { attachment: tooLong }, { to: null }];
  const { enqueue, tried } = replica(() => slow.opened.then(() => SENT));
  await enqueue(mails.map((mail) => ({ ...code, ...mail })));
  expect(JSON.stringify(await rows())).not.toContain('Ann,');
  await eventually(() => expect(tried).toMatchObject([{ attachment }]));
  expect((await rows()).slice(1)).toMatchObject([
    { status: 'failed', error: expect.stringContaining('attachment') },
    { status: 'skipped', error: expect.stringContaining('store.admin_email') },
  ]);
});

test('after a restore only new codes are sent, until the pause ends', async () => {
  await replica(undefined, () => false).enqueue([code, receipt]);
  const restore = { backupTakenAt: clock.date(), restoredAt: clock.date() };
  await database.transaction((transaction) => pauseMessages(transaction, restore));

  const { enqueue, tried, pause } = replica();
  await enqueue([receipt, code]);
  await inTime(SECOND, async () => expect(await work()).toHaveLength(3));
  expect(tried.map(({ id }) => id)).toEqual(['4']);

  await database.transaction((transaction) => pause.end(transaction));
  await inTime(SECOND, () => expect(tried).toHaveLength(4));
});

test('an SMS that waited in a backup is wiped, even without a mail provider', async () => {
  const before = replica();
  await before.jobs.stop();
  await before.enqueue([{ ...code, phone: '+14155550123' }]);
  const restore = { backupTakenAt: clock.date(), restoredAt: clock.date() };
  await database.transaction((transaction) => pauseMessages(transaction, restore));

  const { tried } = replica(undefined, () => false);
  await noWorkLeft();
  expect(tried).toEqual([]);
  expect(await rows()).toMatchObject([{ status: 'expired', facts: null }]);
});
