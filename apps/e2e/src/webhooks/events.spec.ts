import { admin, customers, settings, succeeded, webhookReceiver } from '../harness';
import { sendFor } from '../transfers/steps';
import { BALANCE, credit, logged, logOf } from './steps';

it('signs a transfer in the shape of its REST answer, and each entry that it made', async () => {
  await settings({ transfers: { enabled: true, fee_type: 'fixed', fee_amount: 0.5 } });
  const [ann, bob] = await customers(2, { balance: 100 });
  const transfers = await webhookReceiver(['transfer.completed'], { secret: 'made by the shop' });
  const wallets = await webhookReceiver(['wallet.*']);
  const all = await webhookReceiver(['*', 'transfer.*']);

  const answer = await succeeded(sendFor(ann, bob, 25));

  const { body, headers } = await transfers.next();
  expect(body).toEqual({
    ...answer,
    event: 'transfer.completed',
    sender_email: ann.email,
    recipient_email: bob.email,
  });
  expect(body).toMatchObject({ amount: '25.00', fee: '0.50', sender_balance_after: '74.50' });
  expect(headers['content-type']).toBe('application/json');
  await wallets.next({ user_id: ann.id, type: 'transfer', amount: '-25.00' });
  await wallets.next({ user_id: ann.id, type: 'transfer_fee', balance_after: '74.50' });
  await wallets.next({ user_id: bob.id, amount: '25.00', balance_after: '125.00' });
  // The opening credits came before the endpoints, so they are not among these.
  const logs = await Promise.all([transfers, wallets, all].map((each) => logOf(each)));
  expect(logs.map((log) => log.length)).toEqual([1, 3, 4]);
  expect(await logOf(all, { user_id: bob.id })).toHaveLength(2);
  expect(await logOf(all, { event: 'transfer.completed' })).toHaveLength(1);
});

it('sends nothing that happens while an endpoint is disabled', async () => {
  const [ann] = await customers(1);
  const [paused, witness] = [await webhookReceiver(BALANCE), await webhookReceiver(BALANCE)];
  await succeeded(admin.patch(paused.path, { enabled: false }));
  await credit(ann, 1);
  await witness.next({ amount: '1.00' });

  await succeeded(admin.patch(paused.path, { enabled: true }));
  await credit(ann, 2);

  await paused.next({ amount: '2.00' });
  expect(await logOf(paused)).toHaveLength(1);
});

it('shows a delivery, exports the log, and redelivers the same message once for a key', async () => {
  const [ann] = await customers(1);
  const receiver = await webhookReceiver(BALANCE);
  receiver.respond = (response) => response.end('=1+1');
  await credit(ann);
  const first = await receiver.next();
  const { id } = await logged(receiver, {
    status: 'delivered',
    message_id: first.headers['webhook-id'],
    response_status: 200,
    next_attempt_at: null,
  });
  const path = `${receiver.path}/deliveries/${id}`;
  expect((await admin.get(path)).body.body).toBe(first.raw);
  expect((await admin.get(`${receiver.path}/deliveries?format=csv`)).body).toContain(
    `wallet.balance_changed,delivered,1,200,"'=1+1"`,
  );

  const options = { idempotencyKey: crypto.randomUUID() };
  await Promise.all([1, 2].map(() => succeeded(admin.post(`${path}/redeliver`, {}, options))));

  const again = await receiver.next();
  expect([again.raw, again.headers['webhook-id']]).toEqual([
    first.raw,
    first.headers['webhook-id'],
  ]);
  expect(await logOf(receiver)).toHaveLength(2);
  const other = await webhookReceiver(BALANCE);
  expect((await admin.post(`${other.path}/deliveries/${id}/redeliver`)).status).toBe(404);
});
