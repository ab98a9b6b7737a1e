// Each flag is settled with the very action that its problem offers.
import { act, charge, charged, chargeReaches, money } from '../charges/steps';
import { A, admin, clock, customer, DAY, eventually, settings, succeeded } from '../harness';
import {
  buildOrder,
  giftLine,
  later,
  line,
  linesReach,
  markProduct,
  orderOf,
  sendOrder,
  sendWebhook,
  shopTime,
  WEBHOOK_SECRET,
} from './shop';

const UNPAID = { status: 'pending', date_paid_gmt: null };

let ann, gift, topUp;

beforeAll(async () => {
  [gift, topUp] = [await markProduct('gift'), await markProduct('topup')];
});
beforeEach(async () => {
  ann = await customer({ balance: 100 });
});

const orderFor = (item, fields = {}) => buildOrder([item], { customer_id: ann.id, ...fields });
const goods = (fields = {}) => orderFor(line(1, 60), { payment_method: 'wallet', ...fields });
const pay = ({ id }, fields = {}) => charged(ann, 60, { order_id: id, ...fields });

/** Reports the order in each of these statuses, and gives the last report. */
async function reportAs(order, ...statuses) {
  for (const status of statuses) await sendOrder((order = later(order, status)));
  return order;
}

/** Waits until the list shows the order under this flag, and gives its problem. */
const flagged = (order, flag) =>
  eventually(async () => {
    const query = { flag, customer_id: ann.id };
    const { items } = await succeeded(admin.get(`${A}/orders`, { query }));
    expect(items).toMatchObject([{ order_id: order.id, flags: [flag] }]);
    return (await orderOf(order)).problems[0];
  });

async function settle(order, flag, chosen, more = {}) {
  const { actions } = await flagged(order, flag);
  const { line_id, charge_id, refund_id, amount, shop_refund_id } = actions.find(
    ({ action }) => action === chosen,
  );
  const [onOrder, onCharge] = [`orders/${order.id}`, `charges/${charge_id}`];
  const [path, body] = {
    reprocess: [`${onOrder}/reprocess`],
    dismiss: [`${onOrder}/dismiss`, { flag }],
    fund: [`${onOrder}/lines/${line_id}/fund`, more],
    take_back: [`${onOrder}/lines/${line_id}/take_back`, { amount }],
    capture: [`${onCharge}/capture`],
    void: [`${onCharge}/void`],
    refund_charge: [`${onCharge}/refund`, { amount, shop_refund_id }],
    charge_again: ['charges', { user_id: ann.id, order_id: order.id, amount }],
    match: [`order_refunds/${refund_id}/match`, { shop_refund_id }],
  }[chosen];
  await succeeded(admin.post(`${A}/${path}`, body ?? {}));
  const query = { flagged: true, customer_id: ann.id };
  expect((await succeeded(admin.get(`${A}/orders`, { query }))).items).toEqual([]);
}

it('flags a top-up whose payment is lost to a chargeback', async () => {
  const order = orderFor(line(topUp, 200));
  await sendOrder(order);
  await linesReach(order, 'funded');
  await reportAs(order, 'on-hold', 'failed');
  expect((await flagged(order, 'payment_lost')).message).toMatch(/"failed".* 200\.00 USD/);
  expect([(await orderOf(order)).worth, await ann.balance()]).toEqual([0, 300]);
  await settle(order, 'payment_lost', 'take_back');
  expect(await ann.balance()).toBe(100);
});

it('funds the line of an order that was cancelled and then paid, whatever is repeated', async () => {
  const cancelled = orderFor(line(topUp, 20), { status: 'cancelled' });
  await sendOrder(cancelled);
  const revived = await reportAs(cancelled, 'processing');
  await settle(revived, 'order_revived', 'fund');
  await sendOrder(cancelled);
  await linesReach(revived, 'funded');
  expect(await ann.balance()).toBe(120);
  await reportAs(revived, 'refunded');
  expect(await ann.balance()).toBe(100);
});

it.each(['fund', 'reprocess'])(
  "flags a gift in a status of the shop's own, until %s",
  async (way) => {
    const order = orderFor(giftLine(gift, 25, ann.email), { status: 'shipped' });
    await sendOrder(order);
    expect((await flagged(order, 'unknown_status')).message).toContain('"shipped"');
    if (way === 'reprocess')
      await settings({ orders: { paid_statuses: ['completed', 'shipped'] } });
    await settle(order, 'unknown_status', way);
    await eventually(async () => expect(await ann.balance()).toBe(125));
  },
);

it('flags a total below its top-up, without a negative fee', async () => {
  const order = orderFor(line(topUp, 50), { total: '20.00' });
  await sendOrder(order);
  await settle(order, 'underpaid', 'fund', { amount: 20 });
  expect(await ann.balance()).toBe(120);
});

it('keeps a gift whose delivery date cannot be read, until staff give one', async () => {
  const order = orderFor(giftLine(gift, 25, ann.email, { date: '24/12' }));
  await sendOrder(order);
  expect((await flagged(order, 'invalid_delivery_date')).message).toContain('"24/12"');
  await settle(order, 'invalid_delivery_date', 'fund', { delivery_date: '2999-12-24' });
  const { items } = await succeeded(admin.get(`${A}/gifts?order_id=${order.id}`));
  expect(items).toMatchObject([{ status: 'scheduled', delivery_date: '2999-12-24' }]);
});

it.each([
  ['refund_charge', 100],
  ['dismiss', 40],
])('moves no money for an order set to refunded by hand, until %s', async (way, balance) => {
  const order = goods();
  await pay(order);
  await sendOrder(later(order, 'refunded', { refunds: [{ id: 7, total: '-60.00' }] }));
  await flagged(order, 'payment_kept');
  expect(await ann.balance()).toBe(40);
  await settle(order, 'payment_kept', way);
  expect(await ann.balance()).toBe(balance);
});

it('flags an order that is paid again after its payment was returned', async () => {
  const order = goods();
  const paid = await pay(order);
  const cancelled = await reportAs(order, 'cancelled');
  await chargeReaches(paid, { status: 'refunded' });
  await reportAs(cancelled, 'processing');
  expect((await orderOf(order)).worth).toBe(0);
  await settle(order, 'payment_missing', 'charge_again');
  expect([(await orderOf(order)).refundable, await ann.balance()]).toEqual([60, 40]);
});

it('flags a completed order whose hold is not captured', async () => {
  const order = goods({ status: 'completed' });
  await pay(order, { capture: false });
  await sendOrder(order);
  await settle(order, 'hold_uncaptured', 'capture');
  expect(await money(ann)).toEqual([40, 40]);
});

it.each(['failed', 'trash'])(
  'flags the hold of an order that is reported as %s',
  async (status) => {
    const order = goods(UNPAID);
    await pay(order, { capture: false });
    await reportAs(order, status);
    await settle(order, 'hold_abandoned', 'void');
    expect(await money(ann)).toEqual([100, 100]);
  },
);

it('knows a trashed order by its id alone, and takes it out of the trash again', async () => {
  await settings({ woocommerce: { webhook_secret: WEBHOOK_SECRET } });
  const order = goods(UNPAID);
  await pay(order, { capture: false });
  await sendOrder(order);
  const deleted = (topic) => succeeded(sendWebhook({ id: order.id }, WEBHOOK_SECRET, topic));
  expect(await deleted('customer.deleted')).toEqual({ stored: false });
  expect(await deleted('order.deleted')).toEqual({ stored: true });
  await sendOrder(order);
  expect(await orderOf(order)).toMatchObject({ status: 'trash', flags: ['hold_abandoned'] });
  await reportAs(order, 'pending');
  expect(await orderOf(order)).toMatchObject({ status: 'pending', flags: [] });
});

it('funds a top-up paid by card while a charge for it is being refused', async () => {
  const orders = Array.from({ length: 10 }, () => orderFor(line(topUp, 1)));
  for (const order of orders) {
    const [refused] = await Promise.all([
      charge(ann, 999, { order_id: order.id }),
      sendOrder(order),
    ]);
    expect([409, 422]).toContain(refused.status);
  }
  for (const order of orders) expect((await linesReach(order, 'funded')).flags).toEqual([]);
});

it("flags a cancelled order whose payment cannot return to an erased customer's wallet", async () => {
  const order = orderFor(line(1, 100));
  await charged(ann, 100, { order_id: order.id });
  await eventually(async () => {
    const erasure = await succeeded(admin.post(`${A}/customers/${ann.id}/erase`));
    expect(erasure.completed_at).not.toBeNull();
  });
  await reportAs(order, 'cancelled');
  await settle(order, 'refund_refused', 'dismiss');
});

it('flags a refund that the shop has not recorded after an hour', async () => {
  const order = goods();
  await succeeded(act(await pay(order), 'refund', { amount: 10 }));
  await sendOrder({ ...order, refunds: [{ id: 7, total: '-10.00' }] });
  expect((await orderOf(order)).flags).toEqual([]);
  await clock.advance(DAY / 24);
  await settle(order, 'refund_not_recorded', 'match');
});

it.each(['hold, report, capture', 'report, hold, capture', 'hold, capture, report'])(
  'leaves staff nothing to settle after: %s',
  async (steps) => {
    const order = orderFor(line(1, 119), { total: '89.00', date_paid_gmt: shopTime() });
    const terms = { order_id: order.id, capture: false, in_order_total: false };
    let hold;
    for (const step of steps.split(', ')) {
      if (step === 'hold') hold = await charged(ann, 30, terms);
      else await (step === 'report' ? sendOrder(order) : succeeded(act(hold, 'capture')));
    }
    await clock.advance(8 * DAY);
    expect(await orderOf(order)).toMatchObject({ worth: 119, problems: [] });
  },
);
