import { once } from 'node:events';
import { createServer } from 'node:http';
import { eventually } from '@wallet/database/testing';
import { DAY, HOUR, SECOND } from '@wallet/platform';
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

const app = testProcess(['ledger', 'accounts', 'notifications'], {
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
