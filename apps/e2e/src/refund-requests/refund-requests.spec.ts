import { act, charged, chargeReaches, race, verdict } from '../charges/steps';
import {
  A,
  admin,
  C,
  clock,
  customer,
  DAY,
  eventually,
  nextMail,
  settings,
  succeeded,
  webhookReceiver,
} from '../harness';
import { giftLine, later, line, markProduct, sendOrder, shopTime } from '../orders/shop';
import { ask, completedOrder, review } from './steps';

let ann;

const asked = (order, amount) => succeeded(ask(ann, order, amount));
const shopRefunds = (order, amount) =>
  sendOrder(later(order, 'completed', { refunds: [{ id: 1, total: `-${amount}.00` }] }));
const flagsOf = async ({ id }) => (await succeeded(admin.get(`${A}/orders/${id}`))).flags;

beforeEach(async () => {
  await settings({ refund_requests: { enabled: true } });
  ann = await customer({ balance: 100 });
});

it('credits what staff approve, and tells everybody', async () => {
  const receiver = await webhookReceiver(['refund_request.*']);
  const request = await asked(await completedOrder(ann), 40);
  const { id } = request;
  await receiver.next({ event: 'refund_request.created', id, amount: '40.00' });
  expect(verdict(await review(request, 'approve', { amount: 41 }))).toBe(
    '422 amount_above_maximum',
  );
  await succeeded(review(request, 'approve', { amount: 25, note: 'Half was used.' }));

  expect(await ann.balance()).toBe(125);
  expect((await ann.get(`${C}/refund_requests`)).body.items).toMatchObject([
    { id, status: 'approved', amount: 40, approved_amount: 25 },
  ]);
  expect((await nextMail(ann.email, 'refund_approved')).text).toContain('Half was');
  await receiver.next({ event: 'refund_request.approved', id, approved_amount: '25.00' });
  await eventually(async () => {
    const { items } = await succeeded(admin.get(`${A}/audit_log?subject=refund_request:${id}`));
    expect(items).toMatchObject([{ action: 'refund_request.approved' }]);
  });
});

it("takes only requests about the caller's own completed order, in time", async () => {
  const [order, bob] = [await completedOrder(ann), await customer()];
  const past = { date_completed_gmt: shopTime(clock.now() - 15 * DAY) };
  const old = await completedOrder(ann, undefined, past);
  expect(verdict(await ask(ann, old, 1))).toBe('422 refund_window_closed');
  expect(verdict(await ask(bob, order, 1))).toBe('404 not_found');
  expect(verdict(await ask(bob, order, 1, { user_id: ann.id }))).toBe('400 rest_invalid_param');
  await settings({ kyc: { required_features: ['refund_request'] } });
  expect(verdict(await ask(ann, order, 1))).toBe('403 kyc_required');
  await settings({ refund_requests: { enabled: false } });
  expect(verdict(await ask(ann, order, 1))).toBe('403 feature_disabled');
  expect((await ann.get(`${C}/refund_requests`)).body.total).toBe(0);
  expect((await ann.get(`${C}/orders`)).body.items).toMatchObject([{ order_id: order.id }]);
});

it('lets one of approving and rejecting win', async () => {
  const order = await completedOrder(ann);
  for (const actions of [
    ['approve', 'reject', 'approve'],
    ['reject', 'approve', 'approve'],
  ]) {
    const [request, before] = [await asked(order, 10), await ann.balance()];
    expect(await race(...actions.map((action) => review(request, action)))).toEqual([
      200, 409, 409,
    ]);
    const { status } = await succeeded(admin.get(`${A}/refund_requests/${request.id}`));
    expect(await ann.balance()).toBe(before + (status === 'approved' ? 10 : 0));
  }
});

it('leaves gifts, shop refunds and other requests out of what can be asked', async () => {
  const gift = giftLine(await markProduct('gift'), 30, 'not an address');
  const order = await completedOrder(ann, [line(1, 70), gift]);
  await shopRefunds(order, 20);
  expect(await race(ask(ann, order, 30), ask(ann, order, 30))).toEqual([201, 422]);
  expect((await ann.get(`${C}/orders`)).body.items).toMatchObject([{ total: 100, refundable: 20 }]);
});

it("counts a charge's refund and the shop's record of it once", async () => {
  const order = await completedOrder(ann);
  const paid = await charged(ann, 100, { order_id: order.id });
  await succeeded(act(paid, 'refund', { amount: 30, shop_refund_id: 1 }));
  await shopRefunds(order, 30);
  await succeeded(review(await asked(order, 50), 'approve'));
  expect(verdict(await act(paid, 'refund', { amount: 21 }))).toBe('422 amount_above_maximum');
  expect(await flagsOf(order)).toEqual([]);
  await sendOrder(later(later(order, 'completed'), 'cancelled'));
  await chargeReaches(paid, { refunded: 50 });
  expect(await ann.balance()).toBe(100);
});

it("pays back once when an approval races the charge's refund", async () => {
  const order = await completedOrder(ann);
  const paid = await charged(ann, 100, { order_id: order.id });
  const request = await asked(order, 100);
  const both = [review(request, 'approve'), act(paid, 'refund', { amount: 100 })];
  expect([await race(...both), await ann.balance()]).toEqual([[200, 422], 100]);
});

it('flags a later shop refund that breaks the ceiling, and approves no more', async () => {
  const order = await completedOrder(ann);
  const [first, second] = [await asked(order, 60), await asked(order, 10)];
  await succeeded(review(first, 'approve'));
  await shopRefunds(order, 50);
  expect(await flagsOf(order)).toEqual(['over_refunded']);
  expect(verdict(await review(second, 'approve'))).toBe('422 amount_above_maximum');
  expect((await succeeded(admin.post(`${A}/orders/${order.id}/dismiss`))).flags).toEqual([]);
  expect(await ann.balance()).toBe(160);
});

it('first cancels the loan that paid for the order', async () => {
  await settings({ bnpl: { enabled: true } });
  await succeeded(admin.patch(`${A}/customers/${ann.id}`, { bnpl_eligible: true }));
  const order = await completedOrder(ann, [line(1, 200)]);
  await charged(ann, 150, { order_id: order.id, bnpl: true });
  await succeeded(review(await asked(order, 180), 'approve'));
  expect((await ann.get(`${C}/bnpl`)).body.items).toMatchObject([{ status: 'settled' }]);
  expect(await ann.balance()).toBe(130);
});
