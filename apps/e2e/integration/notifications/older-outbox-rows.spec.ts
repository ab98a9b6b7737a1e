import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { eventually } from '@wallet/database/testing';
import { Outbox } from '@wallet/messaging';
import { SECOND } from '@wallet/platform';
import { STAFF, testProcess } from '../harness/test-process';

const ANN = 7;

const bodies = [];
const receiver = createServer(async (request, response) => {
  bodies.push(await json(request));
  response.writeHead(204).end();
});
await once(receiver.listen(0, '127.0.0.1'), 'listening');
afterAll(() => receiver.close());

// With a public URL and no provider, mails stay in their table.
const app = testProcess(['ledger', 'accounts', 'kyc', 'notifications'], {
  WALLET_PUBLIC_URL: 'https://wallet.example.com',
  WALLET_WEBHOOK_ALLOW_HOSTS: '127.0.0.1',
});

it('follows the requests for a mail and a webhook that release 0.1.0 left in an outbox', async () => {
  const { bus, clock, database, keyring } = app;
  const fields = { email: 'ann@example.com' };
  await bus.call('accounts.create_customer', { ...STAFF, userId: ANN, fields });
  const url = `http://127.0.0.1:${receiver.address().port}/`;
  await bus.call('notifications.create_webhook', { ...STAFF, url, events: ['*'], description: '' });
  const [facts, body] = [{ note: 'Blurred' }, { id: 1, user_id: ANN, status: 'rejected' }];
  await database.transaction(async (transaction) =>
    new Outbox({ service: 'kyc', database, keyring, clock }).addAll(transaction, [
      { type: 'mail.requested', template: 'kyc_rejected', to: { userId: ANN }, facts },
      { type: 'webhook.requested', event: 'kyc.rejected', body, userId: ANN },
    ]),
  );

  await app.workUntil(() => true);

  await eventually(async () => {
    clock.advance(SECOND);
    expect(bodies).toEqual([{ event: 'kyc.rejected', ...body }]);
    const [mail] = await database.query(
      `SELECT address, facts FROM notifications.deliveries
       JOIN notifications.work_items ON queue = 'mail' AND key = deliveries.id::text
       WHERE template = 'kyc_rejected'`,
    );
    expect(mail.address).toBe(fields.email);
    expect(keyring.open(mail.facts).facts).toMatchObject(facts);
  });
}, 60_000);
