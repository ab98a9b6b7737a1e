import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { jest } from '@jest/globals';
import { eventually } from '@wallet/database/testing';
import { DAY, HOUR, SECOND, TlsRule } from '@wallet/platform';
import { testProcess, STAFF } from '../harness/test-process';

const ANN = 7;

const amounts = [];
let connections = 0;
const receiver = createServer(async (request, response) => {
  amounts.push((await json(request)).amount);
  response.writeHead(204).end();
}).on('connection', () => connections++);
await once(receiver.listen(0, '127.0.0.1'), 'listening');
const { port } = receiver.address();

// With a public URL and no provider, mails stay in their table.
const app = testProcess(['ledger', 'accounts', 'notifications'], {
  WALLET_PUBLIC_URL: 'https://wallet.example.com',
  WALLET_WEBHOOK_ALLOW_HOSTS: '127.0.0.1',
});
afterAll(() => receiver.close());

const rows = (table) => app.database.query(`SELECT * FROM notifications.${table}`);

it('holds the events of a stored http:// webhook to a public host, until its URL is mended', async () => {
  const { bus, clock } = app;
  const fields = { email: 'ann@example.com' };
  await bus.call('accounts.create_customer', { ...STAFF, userId: ANN, fields });
  const terms = { url: `http://localhost:${port}/`, events: ['wallet.*'], description: '' };
  const { id } = (await bus.call('notifications.create_webhook', { ...STAFF, ...terms })).value;
  // The receiver stands in for a public host.
  const asPublic = jest.spyOn(TlsRule.prototype, 'allowsCleartext').mockReturnValue(false);

  for (const amount of ['100', '200'])
    await bus.call('ledger.adjust', { ...STAFF, direction: 'credit', userId: ANN, amount });
  await app.workUntil(() => true);
  // More rounds than a delivery has attempts, and longer than the log keeps one.
  for (let round = 0; round < 12; round++) {
    clock.advance(4 * DAY);
    const since = clock.now();
    await eventually(async () => {
      clock.advance(10 * SECOND);
      const tried = (await rows('webhook_deliveries')).filter((row) => row.attempted_at >= since);
      expect(tried).toMatchObject(Array(2).fill({ status: 'pending', attempts: 0 }));
    });
  }
  expect(connections).toBe(0);
  expect(await bus.call('notifications.webhook', { id })).toMatchObject({
    status: 'failing',
    lastError: expect.stringContaining('https://'),
  });
  expect(await rows('deliveries')).toMatchObject([{ template: 'webhook_needs_tls' }]);

  asPublic.mockRestore();
  await bus.call('notifications.change_webhook', {
    ...STAFF,
    id,
    url: `http://127.0.0.1:${port}/`,
  });
  await eventually(() => {
    clock.advance(2 * SECOND);
    expect(amounts.toSorted()).toEqual(['1.00', '2.00']);
  });
  await eventually(async () => {
    clock.advance(HOUR);
    expect(await rows('webhook_deliveries')).toEqual([]);
  });
}, 120_000);

it.each(['deleted', 'pruned'])(
  'leaves no work behind for deliveries that are %s',
  async (how) => {
    const { bus, clock } = app;
    const work = () => rows(`work_items WHERE queue = 'webhooks'`);
    const terms = { url: `http://127.0.0.1:${port}/`, events: ['wallet.*'], description: '' };
    const { id } = (await bus.call('notifications.create_webhook', { ...STAFF, ...terms })).value;
    await app.database.query(`UPDATE notifications.webhooks SET resting_until = $2 WHERE id = $1`, [
      id,
      clock.date(HOUR),
    ]);
    await bus.call('ledger.adjust', { ...STAFF, direction: 'credit', userId: ANN, amount: '100' });
    await eventually(async () => {
      clock.advance(SECOND);
      expect(await work()).toMatchObject([{ partition: String(id), attempts: 0 }]);
    });
    await bus.call('notifications.change_webhook', { ...STAFF, id, enabled: false });

    if (how === 'deleted') await bus.call('notifications.delete_webhook', { ...STAFF, id });
    else clock.advance(31 * DAY);

    await eventually(async () => expect(await work()).toEqual([]));
  },
  60_000,
);

it('keeps an old delivery that still waits for an enabled endpoint', async () => {
  const { bus, clock, database } = app;
  const terms = { url: `http://127.0.0.1:${port}/`, events: ['kyc.*'], description: '' };
  const { id } = (await bus.call('notifications.create_webhook', { ...STAFF, ...terms })).value;
  await database.query(
    `INSERT INTO notifications.webhook_deliveries
       (webhook_id, message_id, event, user_ids, body, manual, created_at, status, due_at)
     VALUES ($1, 'waits', 'ping', '{}', '', false, $2, 'pending', $2),
       ($1, 'ended', 'ping', '{}', '', false, $2, 'failed', NULL)`,
    [id, clock.date(-31 * DAY)],
  );
  await eventually(async () => {
    clock.advance(HOUR);
    expect(await rows(`webhook_deliveries WHERE webhook_id = ${id}`)).toMatchObject([
      { message_id: 'waits' },
    ]);
  });
});
