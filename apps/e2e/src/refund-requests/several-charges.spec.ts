import { act, charged, verdict } from '../charges/steps';
import { A, admin, C, clock, customer, DAY, settings, succeeded } from '../harness';
import { ask, completedOrder, review } from './steps';

let ann, order;

const pay = (who, amount, fields = {}) => charged(who, amount, { order_id: order.id, ...fields });
const approve = async (amount) => review(await succeeded(ask(ann, order, amount)), 'approve');
const withdrawable = async () =>
  (await succeeded(ann.get(`${C}/me`))).features.withdrawals.withdrawable;

function grant({ id }, amount) {
  const expires_at = new Date(clock.now() + 30 * DAY).toISOString();
  return succeeded(admin.post(`${A}/wallets/${id}/credit`, { amount, expires_at }));
}

beforeEach(async () => {
  const on = { enabled: true };
  await settings({ refund_requests: on, withdrawals: on, bnpl: { ...on, debt_cap: 100 } });
  ann = await customer();
  order = await completedOrder(ann);
});

it('gives granted credit back as granted, from every charge of the order', async () => {
  await grant(ann, 100);
  for (const amount of [60, 40]) await pay(ann, amount);
  await succeeded(approve(100));
  expect([await ann.balance(), await withdrawable()]).toEqual([100, 0]);
});

it("cancels the other charge's loan when a request has already paid one back", async () => {
  await succeeded(admin.patch(`${A}/customers/${ann.id}`, { bnpl_eligible: true }));
  const first = await pay(ann, 50, { bnpl: true });
  await pay(ann, 50, { bnpl: true });
  await succeeded(approve(50));
  await succeeded(act(first, 'refund'));
  expect(await ann.balance()).toBe(0);
  expect((await ann.get(`${C}/bnpl`)).body.items).toMatchObject([
    { status: 'settled' },
    { status: 'settled' },
  ]);
});

it('approves nothing while the payment is only held', async () => {
  await grant(ann, 100);
  const hold = await pay(ann, 100, { capture: false });
  const request = await succeeded(ask(ann, order, 100));
  expect(verdict(await review(request, 'approve'))).toBe('409 invalid_state');
  await succeeded(act(hold, 'capture'));
  await succeeded(review(request, 'approve'));
  expect([await ann.balance(), await withdrawable()]).toEqual([100, 0]);
});

it("leaves what another customer's wallet paid to that charge's refund", async () => {
  const bob = await customer();
  await grant(bob, 70);
  const his = await pay(bob, 70);
  const request = await succeeded(ask(ann, order, 100));
  expect(verdict(await review(request, 'approve'))).toBe('422 amount_above_maximum');
  await succeeded(review(request, 'approve', { amount: 30 }));
  await succeeded(act(his, 'refund'));
  expect([await ann.balance(), await bob.balance()]).toEqual([30, 70]);
});
