import { crashStage, STAFF } from '../testing/crash-stage';

const stage = crashStage(['ledger', 'accounts', 'payments']);
const call = (name, request) => stage.bus.call(name, { ...STAFF, ...request });
const wallet = (userId) => stage.bus.call('ledger.wallet', { userId });
const CHARGE = { amount: '1000', capture: true, allowPartial: false, bnpl: false };

/** A customer with 100.00, and a completed order of 10.00 under the same id. */
async function shopper(userId) {
  await call('accounts.create_customer', { userId, fields: { email: `${userId}@example.com` } });
  await call('ledger.adjust', { direction: 'credit', userId, amount: '10000' });
  const order = {
    ...{ id: userId, customer_id: userId, status: 'completed', currency: 'USD', total: '10.00' },
    ...{ date_paid_gmt: stage.clock.date().toISOString(), line_items: [] },
  };
  await call('payments.receive_order', { body: btoa(JSON.stringify(order)) });
  return { userId, orderId: userId };
}

describe.each([
  ['before', 1],
  ['after', 2],
] as const)('a crash %s posting', (moment, number) => {
  async function crash(name, request) {
    await stage.crash(moment, 'ledger.post', () => call(name, request));
    await stage.restart();
  }

  it('holds, captures and refunds once', async () => {
    const who = await shopper(number);
    const idempotency = { key: `hold ${moment}`, request: 'hold' };
    const hold = { ...CHARGE, ...who, capture: false, idempotency };
    await crash('payments.create_charge', hold);
    const { id } = (await call('payments.create_charge', hold)).value;
    expect(await wallet(who.userId)).toMatchObject({ balance: '10000', held: '1000' });

    await crash('payments.capture_charge', { id });
    expect((await call('payments.void_charge', { id })).refusal.code).toBe('invalid_state');
    await crash('payments.refund_charge', { id, amount: '400' });
    await stage.workUntil(async () => (await call('payments.charge', { id })).refunded === '400');
    expect(await wallet(who.userId)).toMatchObject({ balance: '9400', held: '0' });
    await stage.restart();
  }, 30_000);

  it('lets nothing overtake an approval', async () => {
    await call('accounts.change_settings', { patch: { refund_requests: { enabled: true } } });
    await stage.restart();
    const who = await shopper(10 + number);
    const charge = (await call('payments.create_charge', { ...CHARGE, ...who })).value;
    const asked = { ...who, amount: '700', reason: 'Broken' };
    const { id } = (await call('payments.request_refund', asked)).value;

    await crash('payments.approve_refund', { id });
    expect((await call('payments.reject_refund', { id })).refusal.code).toBe('invalid_state');
    expect((await call('payments.refund_charge', { id: charge.id })).value.refunded).toBe('300');
    expect((await wallet(who.userId)).balance).toBe('10000');
  }, 30_000);
});
