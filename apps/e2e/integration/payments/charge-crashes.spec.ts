import { EventEmitter, once } from 'node:events';
import { eventually, testServerUrl } from '@wallet/database/testing';
import { reportOrder, sellCredit } from '../harness/shop-orders';
import { testProcess, STAFF } from '../harness/test-process';

const app = testProcess(['ledger', 'accounts', 'payments']);
const call = (name, request) => app.bus.call(name, { ...STAFF, ...request });
const wallet = (userId) => app.bus.call('ledger.wallet', { userId });
const CHARGE = { amount: '1000', capture: true, allowPartial: false, bnpl: false };
const WAITING = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;

/** A customer with 100.00, and a completed order of 10.00 under the same id. */
async function shopper(userId) {
  await call('accounts.create_customer', { userId, fields: { email: `${userId}@example.com` } });
  await call('ledger.adjust', { direction: 'credit', userId, amount: '10000' });
  const order = {
    ...{ id: userId, customer_id: userId, status: 'completed', currency: 'USD', total: '10.00' },
    ...{ date_paid_gmt: app.clock.date().toISOString(), line_items: [] },
  };
  await call('payments.receive_order', { body: btoa(JSON.stringify(order)) });
  return { userId, orderId: userId };
}

describe.each([
  ['before', 1],
  ['after', 2],
] as const)('a crash %s posting', (moment, number) => {
  async function crash(name, request) {
    await app.crash(moment, 'ledger.post', () => call(name, request));
    await app.restart();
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
    await app.workUntil(async () => (await call('payments.charge', { id })).refunded === '400');
    expect(await wallet(who.userId)).toMatchObject({ balance: '9400', held: '0' });
    await app.restart();
  }, 30_000);

  it('lets nothing overtake an approval', async () => {
    await call('accounts.change_settings', { patch: { refund_requests: { enabled: true } } });
    await app.restart();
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

// With one connection, no transaction can wait for another.
(testServerUrl ? it : it.skip)(
  'finishes a repayment and a refund of two loans at once',
  async () => {
    const patch = { bnpl: { enabled: true }, refund_requests: { enabled: true } };
    await call('accounts.change_settings', { patch });
    await app.restart();
    const who = await shopper(20);
    await call('accounts.change_customer', { ...who, fields: { bnplEligible: true } });
    await call('ledger.adjust', { ...who, direction: 'debit', amount: '10000' });
    const borrow = (amount) =>
      call('payments.create_charge', { ...CHARGE, ...who, amount, bnpl: true });
    await borrow('300');
    const larger = (await borrow('700')).value;
    await call('ledger.adjust', { ...who, direction: 'credit', amount: '400' });
    const asked = { ...who, amount: '1000', reason: 'Broken' };
    const { id } = (await call('payments.request_refund', asked)).value;
    const idempotency = { key: 'repay', request: 'repay' };
    const repay = () => call('payments.repay', { ...who, amount: '400', idempotency });
    await app.crash('after', 'ledger.post', repay);

    // A refund starts with the larger loan, and a repayment with the older. Both queue at the larger.
    const signals = new EventEmitter();
    const lock = app.database.transaction(async (transaction) => {
      await transaction.query('SELECT FROM payments.charges WHERE id = $1 FOR UPDATE', [larger.id]);
      signals.emit('locked');
      await once(signals, 'both wait');
    });
    await once(signals, 'locked');
    const both = [];
    for (const start of [() => call('payments.approve_refund', { id }), repay]) {
      both.push(start());
      await eventually(async () =>
        expect(await app.database.query(WAITING)).toHaveLength(both.length),
      );
    }
    signals.emit('both wait');
    await lock;

    expect(await Promise.all(both)).toMatchObject([{ ok: true }, { ok: true }]);
    expect(await wallet(who.userId)).toMatchObject({ balance: '400', debts: [] });
  },
  30_000,
);

describe('a command that can never be posted', () => {
  /** Spoils the next command on its way, as a bug in its sender would. */
  function spoilNextPost() {
    const { bus } = app;
    const working = bus.call.bind(bus);
    bus.call = (name, request, ...rest) => {
      if (name !== 'ledger.post') return working(name, request, ...rest);
      bus.call = working;
      return working(name, { ...request, reference: '\0' }, ...rest);
    };
  }

  it('ends its charge, and leaves the order free for another', async () => {
    await app.restart();
    const who = await shopper(901);
    spoilNextPost();
    const refused = await call('payments.create_charge', { ...CHARGE, ...who });
    expect(refused.refusal.code).toBe('cannot_be_posted');
    expect((await call('payments.create_charge', { ...CHARGE, ...who })).ok).toBe(true);
    expect((await wallet(who.userId)).balance).toBe('9000');
  });

  it('flags the order of a top-up that was not taken back, and staff can try again', async () => {
    const [id, userId] = [902, 902];
    await call('accounts.create_customer', { userId, fields: { email: `${userId}@example.com` } });
    await sellCredit(app);
    await reportOrder(app, { id, buyerId: userId });
    await app.workUntil(async () => (await wallet(userId)).balance === '5000');
    await app.restart();
    spoilNextPost();
    await reportOrder(app, { id, buyerId: userId, status: 'refunded' });
    const { flags, lines } = await call('payments.order', { orderId: id });
    expect([flags, (await wallet(userId)).balance]).toEqual([['take_back_refused'], '5000']);
    const settle = () => call('payments.settle_refunds', { userId });
    await expect(settle()).rejects.toThrow('is unavailable');
    await expect(
      call('payments.create_charge', { ...CHARGE, userId, orderId: 903 }),
    ).rejects.toThrow('is unavailable');
    expect(await call('payments.has_unsettled_orders', {})).toBe(true);

    const again = await call('payments.take_back_line', { orderId: id, lineId: lines[0].lineId });
    expect([again.value.flags, (await wallet(userId)).balance]).toEqual([[], '0']);
    expect(await settle()).toBeNull();
  }, 30_000);
});
