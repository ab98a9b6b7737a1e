import { A, admin, clock, customers, DAY, eventually, settings, succeeded } from '../harness';
import { buildOrder, later, line, linesReach, markProduct, newId, sendOrder } from '../orders/shop';
import { act, charge, charged, chargeReaches, money, race, verdict } from './steps';

const HOLD = { capture: false };
const having = async (balance) => (await customers(1, { balance }))[0];
const thrice = (call) => race(call(), call(), call());

it('captures a part of a hold once, and releases the rest', async () => {
  const ann = await having(100);
  const hold = await charged(ann, 60, HOLD);
  expect([hold.status, await money(ann)]).toEqual(['held', [100, 40]]);
  expect(verdict(await act(hold, 'capture', { amount: 61 }))).toBe('422 amount_above_maximum');
  expect(verdict(await act(hold, 'refund'))).toBe('409 invalid_state');
  expect(await thrice(() => act(hold, 'capture', { amount: 25 }))).toEqual([200, 409, 409]);
  expect(await money(ann)).toEqual([75, 75]);
  const { items } = await succeeded(admin.get(`${A}/charges?order_id=${hold.order_id}`));
  expect(items).toMatchObject([{ id: hold.id, status: 'captured', amount: 25, lapses_at: null }]);
});

it('never refunds more than it captured', async () => {
  const ann = await having(500);
  const paid = await charged(ann, 1);
  expect(await thrice(() => act(paid, 'refund', { amount: 0.4 }))).toEqual([200, 200, 422]);
  expect(await thrice(() => act(paid, 'refund'))).toEqual([200, 409, 409]);
  expect(await money(ann)).toEqual([500, 500]);
  await chargeReaches(paid, { status: 'refunded', refunded: 1 });
});

it('gives a repeated key its first answer, whatever has happened since', async () => {
  const [ann, fields] = [await having(100), { ...HOLD, order_id: newId() }];
  const send = (amount = 10) => charge(ann, amount, fields, { idempotencyKey: `${ann.id}` });
  const [first, second] = await Promise.all([send(), send()]);
  await succeeded(act(first.body, 'capture'));
  await settings({ kyc: { required_features: ['checkout'] } });
  expect([second.body, (await send()).body]).toEqual([first.body, first.body]);
  expect(verdict(await send(20))).toBe('422 idempotency_key_reused');
  expect(verdict(await charge(ann, 10))).toBe('403 kyc_required');
  expect(await money(ann)).toEqual([90, 90]);
});

it('takes a part only when allowed, and keeps to the velocity caps', async () => {
  await settings({ velocity: { caps: [{ window_seconds: 3600, max_count: 1 }] } });
  const [ann, bob] = await customers(2, { balance: 30 });
  expect(verdict(await charge(ann, 50))).toBe('422 insufficient_balance');
  expect(await charged(ann, 50, { allow_partial: true })).toMatchObject({ amount: 30 });
  await charged(bob, 1);
  expect(verdict(await charge(bob, 1))).toBe('422 velocity_limit_exceeded');
  expect(verdict(await charge({ id: 999_999_998 }, 1))).toBe('404 not_found');
  expect([...(await money(ann)), ...(await money(bob))]).toEqual([0, 0, 29, 29]);
});

it('keeps the expiry of credit that comes back, and lets a hold lapse', async () => {
  const [ann, bob] = await customers(2, { balance: 5 });
  const expires_at = new Date(clock.now() + 2 * DAY).toISOString();
  await succeeded(admin.post(`${A}/wallets/${ann.id}/credit`, { amount: 5, expires_at }));
  await succeeded(act(await charged(ann, 8, HOLD), 'void'));
  await succeeded(act(await charged(ann, 8), 'refund'));
  expect(await money(ann)).toEqual([10, 10]);
  const hold = await charged(bob, 5, HOLD);

  await clock.advance(7 * DAY);
  expect(verdict(await act(hold, 'capture'))).toBe('409 invalid_state');
  await chargeReaches(hold, { status: 'lapsed' });
  expect([(await money(ann))[1], await money(bob)]).toEqual([5, [5, 5]]);
});

it('holds for as long as it is asked to, up to 30 days', async () => {
  const ann = await having(100);
  const holdFor = (days) => charge(ann, 10, { ...HOLD, hold_seconds: days * 86_400 });
  expect(verdict(await holdFor(31))).toBe('400 rest_invalid_param');
  const [brief, long] = [await succeeded(holdFor(1)), await succeeded(holdFor(30))];
  await clock.advance(29 * DAY);
  await chargeReaches(brief, { status: 'lapsed' });
  expect(verdict(await act(long, 'capture'))).toBe('200 captured');
});

it("refuses another currency than the store's, on credits and debits too", async () => {
  const ann = await having(100);
  const calls = (currency) => [
    charge(ann, 10, { currency }),
    ...['credit', 'debit'].map((way) =>
      admin.post(`${A}/wallets/${ann.id}/${way}`, { amount: 1, currency }),
    ),
  ];
  expect((await Promise.all(calls('EUR'))).map(verdict)).toEqual(
    Array(3).fill('422 currency_differs'),
  );
  await Promise.all(calls('usd').map((call) => succeeded(call)));
  expect(await money(ann)).toEqual([90, 90]);
});

it("releases a cancelled order's hold and returns the rest of its wallet part", async () => {
  const ann = await having(100);
  const order = buildOrder([line(1, 90)], { status: 'pending', date_paid_gmt: null });
  await charged(ann, 20, { ...HOLD, order_id: order.id });
  await succeeded(act(await charged(ann, 50, { order_id: order.id }), 'refund', { amount: 10 }));
  await Promise.all([1, 2].map(() => sendOrder(later(order, 'cancelled'))));
  await eventually(async () => expect(await money(ann)).toEqual([100, 100]));
  expect(verdict(await charge(ann, 5, { order_id: order.id }))).toBe('409 invalid_state');
});

it('never turns wallet money into fresh credit, whichever arrives first', async () => {
  const [ann, topup] = [await having(50), await markProduct('topup')];
  const [early, late] = [1, 2].map(() => buildOrder([line(topup, 20)], { customer_id: ann.id }));
  const hold = await charged(ann, 20, { ...HOLD, order_id: early.id });
  await sendOrder(early);
  await linesReach(early, 'flagged');
  await succeeded(act(hold, 'void'));
  const judged = await succeeded(admin.post(`${A}/orders/${early.id}/reprocess`));
  expect(judged.flags).toEqual(['paid_by_wallet', 'payment_missing']);

  await sendOrder(late);
  await linesReach(late, 'funded');
  expect(verdict(await charge(ann, 20, { order_id: late.id }))).toBe('409 invalid_state');
  expect(await money(ann)).toEqual([70, 70]);
});
