import { act, charged, money, race, verdict } from '../charges/steps';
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
} from '../harness';
import { ask, completedOrder, review } from '../refund-requests/steps';
import {
  buildOrder,
  giftLine,
  later,
  line,
  linesReach,
  markProduct,
  orderOf,
  sendOrder,
} from './shop';

let ann;

const refund = ({ id }, body, options = {}) =>
  admin.post(`${A}/orders/${id}/refunds`, body, options);
const match = ({ id }, shop_refund_id) =>
  admin.post(`${A}/order_refunds/${id}/match`, { shop_refund_id });
const listed = async (query) => (await succeeded(admin.get(`${A}/order_refunds`, { query }))).items;
/** Reports the order with these amounts refunded, by the shop's ids. */
const refundInShop = (order, amounts) => {
  const refunds = Object.entries(amounts).map(([id, amount]) => ({ id, total: `-${amount}` }));
  return sendOrder(later(order, order.status, { refunds }));
};

beforeEach(async () => {
  await settings({ refund_requests: { enabled: true } });
  ann = await customer({ balance: 100 });
});

it.each([undefined, 8])(
  'leaves nothing to ask for once the card and the wallet have each had their half, with id %s',
  async (shop_refund_id) => {
    const order = await completedOrder(ann);
    const paid = await charged(ann, 50, { order_id: order.id });
    await refundInShop(order, { 7: 50 });
    await succeeded(act(paid, 'refund', { amount: 50, shop_refund_id }));

    expect((await ann.get(`${C}/orders`)).body.items).toMatchObject([{ refundable: 0 }]);
    expect(verdict(await ask(ann, order, 0.01))).toBe('422 amount_above_maximum');
    expect(verdict(await refund(order, { amount: 0.01 }))).toBe('422 amount_above_maximum');
    expect(await ann.balance()).toBe(100);
  },
);

it("refunds a part payment up to its worth, the wallet's expiring credit first", async () => {
  const bob = await customer();
  const expires_at = new Date(clock.now() + DAY).toISOString();
  await succeeded(admin.post(`${A}/wallets/${bob.id}/credit`, { amount: 30, expires_at }));
  const order = await completedOrder(bob, [line(1, 119)], { total: '89.00' });
  const paid = await charged(bob, 30, { order_id: order.id, in_order_total: false });
  expect(paid.in_order_total).toBe(false);
  expect(await orderOf(order)).toMatchObject({
    worth: 119,
    refundable: 119,
    wallet_refundable: 30,
  });

  const { status, body } = await refund(order, { amount: 50, shop_refund_id: 7, reason: 'Broken' });
  expect(status).toBe(201);
  expect(body).toMatchObject({
    user_id: bob.id,
    source: 'order',
    shop_refund_id: 7,
    reason: 'Broken',
  });
  expect(await orderOf(order)).toMatchObject({
    refundable: 69,
    wallet_refundable: 0,
    refunds: [body],
  });
  await clock.advance(2 * DAY);
  expect((await money(bob))[1]).toBe(20);
});

it("pays a shop's refund once, whatever the key and the route", async () => {
  const order = await completedOrder(ann);
  const paid = await charged(ann, 50, { order_id: order.id });
  const asked = { amount: 20, shop_refund_id: 7 };
  const keys = ['a', 'b', 'c', 'a'].map((key) => ({ idempotencyKey: `${order.id}${key}` }));
  for (let round = 0; round < 2; round++) {
    const answers = await Promise.all(keys.map((key) => succeeded(refund(order, asked, key))));
    expect(new Set(answers.map(({ id }) => id)).size).toBe(1);
  }
  expect(verdict(await act(paid, 'refund', asked))).toBe('200 captured');
  expect(verdict(await refund(order, { ...asked, amount: 21 }))).toBe('409 invalid_state');
  expect(await ann.balance()).toBe(70);
});

it('keeps racing refunds of every kind within the ceiling', async () => {
  const order = await completedOrder(ann);
  const paid = await charged(ann, 60, { order_id: order.id });
  const request = await succeeded(ask(ann, order, 60));
  const statuses = await race(
    refund(order, { amount: 60, shop_refund_id: 7 }),
    refund(order, { amount: 60 }),
    act(paid, 'refund', { amount: 60 }),
    review(request, 'approve'),
  );
  expect([statuses.slice(1), await ann.balance()]).toEqual([[422, 422, 422], 100]);
});

it('refuses an order that is unknown, foreign or without a wallet', async () => {
  const tried = async (fields) =>
    verdict(await refund(await completedOrder(ann, undefined, fields), { amount: 1 }));
  expect(verdict(await refund({ id: 5 }, { amount: 1 }))).toBe('404 not_found');
  expect(await tried({ customer_id: 0 })).toBe('422 order_not_refundable');
  expect(await tried({ currency: 'EUR' })).toBe('422 currency_differs');
  expect(await ann.balance()).toBe(100);
});

it("cancels the order's pay-later debt first", async () => {
  await settings({ bnpl: { enabled: true } });
  await succeeded(admin.patch(`${A}/customers/${ann.id}`, { bnpl_eligible: true }));
  const order = await completedOrder(ann, [line(1, 200)]);
  await charged(ann, 150, { order_id: order.id, bnpl: true });
  await succeeded(refund(order, { amount: 60 }));
  expect([(await ann.get(`${C}/bnpl`)).body.outstanding, await ann.balance()]).toEqual([0, 10]);
});

it('offers an approved request to the shop until it is matched, and then counts it once', async () => {
  const order = await completedOrder(ann);
  await succeeded(review(await succeeded(ask(ann, order, 40)), 'approve'));
  const query = { order_id: order.id, matched: false };
  const [approved] = await listed(query);
  expect(approved).toMatchObject({ amount: 40, source: 'request', shop_refund_id: null });
  await refundInShop(order, { 7: 40, 8: 5 });
  expect((await orderOf(order)).refundable).toBe(15);

  expect(verdict(await match(approved, 8))).toBe('422 amount_above_maximum');
  expect(await race(match(approved, 7), match(approved, 7))).toEqual([200, 200]);
  expect(verdict(await match(approved, 9))).toBe('409 invalid_state');
  expect(await listed(query)).toEqual([]);
  expect(await listed({ order_id: order.id, shop_refund_id: 7 })).toMatchObject([
    { id: approved.id },
  ]);
  expect([(await orderOf(order)).refundable, await ann.balance()]).toEqual([55, 140]);
});

it('offers the refund of an order that was first reported as refunded', async () => {
  const order = buildOrder([line(1, 100)], { customer_id: ann.id, status: 'refunded' });
  const { id } = await charged(ann, 100, { order_id: order.id });
  await sendOrder(order);
  await succeeded(admin.post(`${A}/charges/${id}/refund`));
  expect(await listed({ order_id: order.id, matched: false })).toMatchObject([{ amount: 100 }]);
});

it("does not ask the shop to record a cancelled order's payment", async () => {
  const order = await completedOrder(ann);
  await charged(ann, 100, { order_id: order.id });
  await sendOrder(later(order, 'cancelled'));
  await eventually(async () =>
    expect(await listed({ order_id: order.id })).toMatchObject([{ source: 'cancellation' }]),
  );
  expect(await listed({ order_id: order.id, matched: false })).toEqual([]);
});

describe('taking back a part', () => {
  const takeBack = (order, body) =>
    admin.post(`${A}/orders/${order.id}/lines/${order.line_items[0].id}/take_back`, body);

  async function bought(kind, { email = ann.email, date = '' } = {}) {
    const product = await markProduct(kind);
    const item = kind === 'gift' ? giftLine(product, 50, email, { date }) : line(product, 50);
    const order = buildOrder([item], { customer_id: ann.id });
    await sendOrder(order);
    if (!date) await nextMail(ann, kind === 'gift' ? 'gift_received' : 'topup_credited');
    return order;
  }

  it.each(['topup', 'gift'])(
    "of a %s happens once for each of the shop's refunds",
    async (kind) => {
      const order = await bought(kind);
      await refundInShop(order, { 7: 20 });
      const asked = { amount: 20, shop_refund_id: 7 };
      expect(await race(takeBack(order, asked), takeBack(order, asked))).toEqual([200, 200]);
      expect(await ann.balance()).toBe(130);
      expect((await nextMail(ann, `${kind}_reversed`)).text).toContain('20.00');
      expect(await orderOf(order)).toMatchObject({
        flags: [],
        lines: [{ status: 'funded', credited: 50, taken_back: 20 }],
      });
      expect(verdict(await takeBack(order, { ...asked, amount: 5 }))).toBe('409 invalid_state');
      expect(verdict(await takeBack(order, { amount: 31 }))).toBe('422 amount_above_maximum');

      expect(await race(...[4, 6].map((amount) => takeBack(order, { amount })))).toEqual([
        200, 200,
      ]);
      expect(await ann.balance()).toBe(120);
      await sendOrder(later(later(order, 'processing'), 'refunded'));
      expect(await ann.balance()).toBe(100);
      await linesReach(order, 'reversed');
    },
  );

  it('of a gift that is not delivered yet leaves the rest to arrive', async () => {
    const date = new Date(clock.now() + 2 * DAY).toISOString().slice(0, 10);
    const order = await bought('gift', { date });
    await succeeded(takeBack(order, { amount: 20 }));
    await clock.advance(3 * DAY);
    expect((await nextMail(ann, 'gift_received')).text).toContain('30.00');
    expect(await ann.balance()).toBe(130);
  });
});
