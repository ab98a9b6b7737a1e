import { once } from 'node:events';
import { createServer } from 'node:http';
import { eventually } from '@wallet/database/testing';
import { ClockRecord } from '@wallet/hosting';
import { DAY, GuardedClock, HOUR, SECOND } from '@wallet/platform';
import { testProcess, STAFF } from '../harness/test-process';

const [ANN, BOB] = [7, 8];
const YEAR = 365 * DAY;

let isBusy = true;
const accepted = [];
/** Both the mail provider and the webhook's endpoint. */
const receiver = createServer((request, response) => {
  if (!isBusy) accepted.push(request.url);
  request.resume();
  response.writeHead(isBusy ? 429 : 202, { connection: 'close' }).end();
});
await once(receiver.listen(0, '127.0.0.1'), 'listening');
const url = `http://127.0.0.1:${receiver.address().port}`;

const app = testProcess(['ledger', 'accounts', 'notifications', 'payments'], {
  SENDGRID_API_KEY: 'SG.key',
  SENDGRID_BASE_URL: url,
  WALLET_WEBHOOK_ALLOW_HOSTS: '127.0.0.1',
});
afterAll(() => receiver.close());

const postponed = (table) =>
  app.database.query(
    `SELECT FROM notifications.${table} WHERE status = 'pending' AND error IS NOT NULL`,
  );

it('sends the mail and the webhook that were put off while the clock ran a year ahead', async () => {
  const { bus, clock } = app;
  const fields = { email: 'ann@example.com' };
  await bus.call('accounts.create_customer', { ...STAFF, userId: ANN, fields });
  const webhook = { url: `${url}/events`, events: ['wallet.balance_changed'], description: '' };
  await bus.call('notifications.create_webhook', { ...STAFF, ...webhook });

  clock.advance(YEAR);
  await bus.call('accounts.request_password_reset', { login: fields.email });
  await bus.call('ledger.adjust', { ...STAFF, direction: 'credit', userId: ANN, amount: '100' });
  await app.workUntil(() => true);
  await eventually(async () => {
    expect(await postponed('deliveries')).toHaveLength(1);
    expect(await postponed('webhook_deliveries')).toHaveLength(1);
  });

  await app.restart();
  clock.advance(-YEAR);
  isBusy = false;
  await app.workUntil(() => true);
  await eventually(() => {
    clock.advance(2 * SECOND);
    expect(accepted.toSorted()).toEqual(['/events', '/v3/mail/send']);
  });
}, 90_000);

it('ends the logins, links and lock-outs that began while the clock ran a year ahead', async () => {
  const password = 'a long enough password';
  const fields = { email: 'bob@example.com', password };
  const logIn = (guess) =>
    app.bus.call('accounts.log_in', { login: fields.email, password: guess, ip: '192.0.2.1' });
  const count = async (table) => (await app.database.query(`SELECT FROM ${table}`)).length;
  await app.restart();
  await app.bus.call('accounts.create_customer', { ...STAFF, userId: BOB, fields });

  app.clock.advance(YEAR);
  expect(await logIn(password)).toMatchObject({ ok: true });
  await app.bus.call('accounts.request_password_reset', { login: fields.email });
  for (let guesses = 0; guesses < 10; guesses++) await logIn('a wrong password');
  expect(await logIn(password)).toMatchObject({ refusal: { code: 'too_many_requests' } });

  app.clock.advance(HOUR - YEAR);
  await app.workUntil(() => true);
  await eventually(async () => {
    for (const table of ['sessions', 'tokens', 'attempts'])
      expect([table, await count(`accounts.${table}`)]).toEqual([table, 0]);
  });
  expect(await logIn(password)).toMatchObject({ ok: true });
}, 90_000);

const call = (name, request = {}) => app.bus.call(`ledger.${name}`, request);
const credit = (userId, more = {}) =>
  call('adjust', { ...STAFF, direction: 'credit', userId, amount: '100', ...more });
const inAMonth = () => ({ expiresAt: app.clock.date(30 * DAY).toISOString() });

it("takes back the ledger's time, which the first test left a year ahead", async () => {
  const dailyLimit = '50';
  const instruction = { do: 'transfer', type: 'transfer', senderId: ANN, recipientId: BOB };
  const send = () =>
    call('post', {
      ...STAFF,
      key: crypto.randomUUID(),
      instruction: { ...instruction, amount: '30', fee: '0', dailyLimit, caps: [] },
    });
  expect(await send()).toMatchObject({ ok: true });
  expect(await credit(ANN, inAMonth())).toMatchObject({ refusal: { code: 'expiry_in_past' } });
  expect((await call('clock')).problem).toMatch(/ledger's time stands.*wallet clock confirm/);
  const { head } = await call('verify');

  expect(await call('confirm_clock', STAFF)).toMatchObject({ problem: null });

  expect(await credit(ANN, inAMonth())).toMatchObject({ ok: true });
  expect(await send()).toMatchObject({ refusal: { code: 'daily_limit_exceeded' } });
  app.clock.advance(DAY + HOUR);
  const from = app.clock.date(-HOUR).toISOString();
  expect(await send()).toMatchObject({ ok: true });
  const slice = { page: 1, perPage: 100 };
  expect(await call('entries', { slice })).toMatchObject({ total: 6 });
  expect(await call('statement', { userId: ANN, from, slice })).toMatchObject({
    opening: '170',
    closing: '140',
    entries: { total: 1 },
  });
  await app.restart();
  expect(await call('verify', { knownHead: head })).toMatchObject({ ok: true, problems: [] });
});

it('expires nothing on a leap until it is confirmed, in this process and in another', async () => {
  const other = new GuardedClock(app.clock);
  const record = new ClockRecord(app.database, other);
  await record.keepUp();
  const ann = () => call('wallet', { userId: ANN });
  const before = await ann();

  app.clock.leap(YEAR);
  await app.workUntil(() => true);
  await credit(BOB);
  await record.keepUp();
  expect([await ann(), before.expiring.length]).toEqual([before, 1]);
  const { ledgerTime, problem } = await call('clock');
  expect(app.clock.now() - Date.parse(ledgerTime)).toBeGreaterThan(YEAR - HOUR);
  expect([problem, other.problem]).toEqual(Array(2).fill(expect.stringContaining('has leaped')));

  await call('confirm_clock', STAFF);
  await record.keepUp();
  expect([(await ann()).expiring, other.problem]).toEqual([[], null]);
});

it('repairs what lies ahead as soon as a clock that was set back is confirmed', async () => {
  await app.bus.call('accounts.request_password_reset', { login: 'ann@example.com' });
  await app.database.query(
    'UPDATE notifications.webhooks SET resting_until = $1, created_at = $1',
    [app.clock.date()],
  );
  await app.database.query(
    'UPDATE payments.shop SET fetched_until = $1, customers_scanned_at = $1',
    [app.clock.date()],
  );
  const ahead = () =>
    app.database.query(
      `SELECT FROM accounts.tokens WHERE expires_at > $1
       UNION ALL SELECT FROM notifications.webhooks WHERE greatest(resting_until, created_at) > $1
       UNION ALL SELECT FROM payments.shop WHERE greatest(fetched_until, customers_scanned_at) > $1`,
      [app.clock.date(2 * DAY)],
    );
  app.clock.leap(-YEAR);
  expect(await ahead()).toHaveLength(3);

  expect(await call('confirm_clock', STAFF)).toMatchObject({ problem: null });
  await eventually(async () => expect(await ahead()).toEqual([]));
  expect(await call('verify')).toMatchObject({ ok: true });
});
