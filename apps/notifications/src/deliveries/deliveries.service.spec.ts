import { LONGEST_ATTACHMENT_BYTES } from '@wallet/contracts';
import { eventually, testDatabase } from '@wallet/database/testing';
import { storageOf } from '@wallet/hosting';
import { HOUR, Keyring, MINUTE, MovableClock, SECOND } from '@wallet/platform';
import { notifications } from '../notifications.module';
import { Deliveries } from './deliveries.service';
import { LaneWorker } from './lane-worker';
import { LEASE_MS, MOST_ATTEMPTS, verdictOn } from './delivery.rules';

const clock = new MovableClock();
let database, deliveries;

beforeAll(async () => {
  database = await testDatabase(storageOf(notifications));
  deliveries = new Deliveries(database, new Keyring(['s'.repeat(32)]), clock);
});
beforeEach(() => database.query('DELETE FROM notifications.deliveries'));
afterAll(() => database.close());

const code = {
  template: 'account_code',
  to: { email: 'a@example.com' },
  facts: { code: '987654' },
};
const queue = (count = 1) => database.transaction(deliveries.queue(Array(count).fill(code)));
const claim = (limit = 10) => deliveries.claim('urgent', limit, []);
const rows = () => database.query('SELECT * FROM notifications.deliveries ORDER BY id');

test('facts are sealed while a mail waits, and wiped once it is final', async () => {
  await queue(3);
  expect(JSON.stringify(await rows())).not.toContain('987654');
  const [first, second, third] = await claim();
  expect(first.facts).toEqual({ code: '987654' });
  await deliveries.record([
    { ...first, status: 'sent', provider: 'smtp', providerId: 'm1' },
    { ...second, status: 'failed', error: '550 No\0such user' },
    { ...third, status: 'expired' },
  ]);
  expect(await rows()).toMatchObject([
    { status: 'sent', facts: null, provider: 'smtp', provider_id: 'm1' },
    { status: 'failed', facts: null, error: '550 No such user' },
    { status: 'expired', facts: null },
  ]);
  clock.advance(HOUR);
  expect(await claim()).toEqual([]);
});

test('replicas that claim at once share out the rows', async () => {
  await queue(40);
  const claimed = (await Promise.all(Array.from({ length: 8 }, () => claim(5)))).flat();
  const ids = [...claimed, ...(await claim(40))].map(({ id }) => id);
  expect(ids.sort()).toEqual((await rows()).map(({ id }) => id).sort());
});

test('a lease runs out, and the late failure of its first holder changes nothing', async () => {
  await queue();
  const [first] = await claim();
  expect(await claim()).toEqual([]);
  clock.advance(LEASE_MS);
  const [second] = await claim();
  await deliveries.record([{ ...first, status: 'failed', error: 'late' }]);
  expect(await rows()).toMatchObject([{ status: 'pending', attempts: 2, error: null }]);

  await deliveries.record([{ ...second, status: 'pending', pauseMs: HOUR, error: 'busy' }]);
  clock.advance(LEASE_MS);
  expect(await claim()).toEqual([]);
  clock.advance(HOUR);
  expect(await claim()).toMatchObject([{ attempts: 3 }]);
});

test('a lease or the longest pause is not taken for a clock that ran ahead', async () => {
  await queue(2);
  const [paused] = await claim();
  await deliveries.record([{ ...paused, status: 'pending', pauseMs: MINUTE }]);
  await deliveries.bringForward('urgent');
  expect(await claim()).toEqual([]);
});

test('a hanging send holds up no other, and its worker does not start it twice', async () => {
  await queue(50);
  const started = [];
  const worker = new LaneWorker('urgent', deliveries, async ({ id }) =>
    started.push(id) === 1 ? new Promise(() => {}) : { status: 'sent' },
  );
  await eventually(async () => {
    clock.advance(LEASE_MS);
    await worker.step(() => {});
    expect((await rows()).filter(({ status }) => status === 'sent')).toHaveLength(49);
  });
  expect(started).toHaveLength(50);
});

test('a code goes out ahead of a backlog of 10,000 receipts', async () => {
  const receipt = { ...code, template: 'transfer_received' };
  await database.transaction(deliveries.queue(Array(10_000).fill(receipt)));
  const sent = [];
  const send = async ({ template }) => (sent.push(template), { status: 'sent' });
  const workers = ['bulk', 'urgent'].map((lane) => new LaneWorker(lane, deliveries, send));
  const turn = () => Promise.all(workers.map((worker) => worker.step(() => {})));
  await turn();
  await queue();
  await turn();
  expect(sent.indexOf('account_code')).toBeGreaterThanOrEqual(16);
  expect(sent.length).toBeLessThanOrEqual(33);
});

test('an attachment travels sealed, and what can never be sent is logged with the reason', async () => {
  const attachment = { filename: 'a.csv', text: 'Ann,25.00' };
  const tooLong = { ...attachment, text: 'é'.repeat(LONGEST_ATTACHMENT_BYTES / 2 + 1) };
  const mails = [{ attachment }, { attachment: tooLong }, { to: null }];
  await database.transaction(deliveries.queue(mails.map((mail) => ({ ...code, ...mail }))));
  expect(JSON.stringify(await rows())).not.toContain('Ann,');
  expect(await claim()).toMatchObject([{ attachment }]);
  expect((await rows()).slice(1)).toMatchObject([
    { status: 'failed', error: expect.stringContaining('attachment') },
    { status: 'skipped', error: expect.stringContaining('store.admin_email') },
  ]);
});

test.each([
  ['try_again', 'bulk', 1, { status: 'pending', pauseMs: 2 * SECOND }],
  ['try_again', 'bulk', 4, { status: 'pending', pauseMs: 16 * SECOND }],
  ['try_again', 'bulk', 30, { status: 'pending', pauseMs: HOUR }],
  ['try_again', 'urgent', 30, { status: 'pending', pauseMs: MINUTE }],
  ['try_again', 'bulk', MOST_ATTEMPTS, { status: 'failed' }],
  ['try_again', 'sms', 5, { status: 'failed' }],
  ['rejected', 'urgent', 1, { status: 'failed' }],
])('%s in the %s lane on attempt %i', (result, lane, attempts, verdict) => {
  expect(verdictOn({ result, error: 'why' }, lane, attempts)).toEqual({ ...verdict, error: 'why' });
});
