import { A, admin, C, clock, customer, DAY, settings, succeeded } from '../harness';
import { buildOrder, line, linesReach, markProduct, sendOrder, shopTime } from '../orders/shop';
import { ask, review } from '../refund-requests/steps';
import { act, charged, chargeReaches, race, verdict } from './steps';

let ann;

const holdFor = ({ id }, amount) => charged(ann, amount, { capture: false, order_id: id });

beforeEach(async () => {
  await settings({ refund_requests: { enabled: true } });
  ann = await customer({ balance: 100 });
});

describe('a hold that was never captured', () => {
  const completed = (total, fields = {}) =>
    buildOrder([line(1, total)], {
      ...{ customer_id: ann.id, status: 'completed', date_completed_gmt: shopTime() },
      ...fields,
    });
  const refundable = async () =>
    (await succeeded(ann.get(`${C}/orders`))).items.map((order) => order.refundable);

  it('is not paid back once it has lapsed', async () => {
    const order = completed(50);
    const hold = await holdFor(order, 30);
    await sendOrder(order);
    const request = await succeeded(ask(ann, order, 50));
    await clock.advance(7 * DAY);
    await chargeReaches(hold, { status: 'lapsed' });

    expect(verdict(await review(request, 'approve'))).toBe('422 amount_above_maximum');
    await succeeded(review(request, 'approve', { amount: 20 }));
    expect(await ann.balance()).toBe(120);
  });

  it('is made good by a later charge', async () => {
    const order = completed(50);
    const hold = await holdFor(order, 30);
    await sendOrder(order);
    await succeeded(act(hold, 'void'));
    expect(await refundable()).toEqual([20]);
    await charged(ann, 30, { order_id: order.id });
    expect(await refundable()).toEqual([50]);
  });

  it.each([
    ['stripe', '201 pending'],
    ['wallet', '422 amount_above_maximum'],
  ])('and ended before a payment by %s, leaves a request %s', async (payment_method, answer) => {
    const order = completed(50, { payment_method });
    await succeeded(act(await holdFor(order, 50), 'void'));
    await sendOrder(order);
    expect(verdict(await ask(ann, order, 50))).toBe(answer);
  });
});

describe('a top-up of 20 that the wallet paid for', () => {
  async function flagged(terms = {}) {
    const order = buildOrder([line(await markProduct('topup'), 20)], { customer_id: ann.id });
    const charge = await charged(ann, 20, { order_id: order.id, ...terms });
    await sendOrder(order);
    await linesReach(order, 'flagged');
    const path = `${A}/orders/${order.id}/lines/${order.line_items[0].id}/fund`;
    return { order, charge, fund: (body = {}) => admin.post(path, body) };
  }

  it('is funded only as far as its payment has not gone back', async () => {
    const { order, charge, fund } = await flagged();
    await succeeded(act(charge, 'refund', { amount: 15 }));
    expect(verdict(await fund())).toBe('422 amount_above_maximum');
    await succeeded(fund({ amount: 5 }));
    await linesReach(order, 'funded');
    expect(await ann.balance()).toBe(100);
  });

  it('is funded or refunded, and never both', async () => {
    const { charge, fund } = await flagged();
    const statuses = await race(act(charge, 'refund'), fund());
    expect(statuses.filter((status) => status === 200)).toHaveLength(1);
  });

  it('is not funded from a hold, open or released', async () => {
    const { charge, fund } = await flagged({ capture: false });
    expect(verdict(await fund())).toBe('409 invalid_state');
    await succeeded(act(charge, 'void'));
    expect(verdict(await fund())).toBe('422 amount_above_maximum');
  });
});
