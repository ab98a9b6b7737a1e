import { A, admin, C, clock, customer, DAY, nextMail, settings, succeeded } from '../harness';
import { act, charge, charged, money, race, verdict } from './steps';

const BNPL = { bnpl: true };
let ann;

const debts = () => succeeded(ann.get(`${C}/bnpl`));
const owed = async () => (await debts()).items.map(({ outstanding }) => outstanding);
const repay = (body = {}, who = ann) => who.post(`${C}/bnpl_repay`, body);
const allow = (bnpl_eligible) =>
  succeeded(admin.patch(`${A}/customers/${ann.id}`, { bnpl_eligible }));

beforeEach(async () => {
  await settings({ bnpl: { enabled: true, debt_cap: 100, due_days: 1 } });
  ann = await customer({ balance: 10 });
  await allow(true);
});

it('lends only to the eligible and verified, in a store that offers it', async () => {
  await settings({ kyc: { required_features: ['bnpl'] } });
  expect(verdict(await charge(ann, 50, BNPL))).toBe('403 kyc_required');
  await allow(false);
  expect(verdict(await charge(ann, 50, BNPL))).toBe('422 bnpl_not_eligible');
  expect((await ann.get(`${C}/me`)).body.features.bnpl.reason).toBe('bnpl_not_eligible');
  await settings({ bnpl: { enabled: false } });
  expect(verdict(await charge(ann, 50, BNPL))).toBe('403 feature_disabled');
  expect(await charged(ann, 10, BNPL)).toMatchObject({ amount: 10, borrowed: 0 });
});

it('tells a checkout beforehand whether it would lend, and changes nothing', async () => {
  const ask = (amount, id = ann.id) => admin.get(`${A}/wallets/${id}/bnpl`, { query: { amount } });
  const allows = async (amount) => (await succeeded(ask(amount))).allowed;
  expect(await succeeded(ask(110))).toEqual({ allowed: true, due_days: 1 });
  expect(await allows(110.01)).toBe(false);
  expect([await ann.balance(), await owed()]).toEqual([10, []]);
  await charged(ann, 50, BNPL);
  expect([await allows(60), await allows(61)]).toEqual([true, false]);
  await allow(false);
  expect(await allows(1)).toBe(false);
  expect(verdict(await ask(1, 987654321))).toBe('404 not_found');
});

it('lends the shortfall up to the cap, and takes repayment oldest first', async () => {
  const first = await charged(ann, 50, BNPL);
  expect((await nextMail(ann.email, 'bnpl_taken')).text).toContain('40.00');
  expect(await race(charge(ann, 60, BNPL), charge(ann, 60, BNPL))).toEqual([201, 422]);
  expect(verdict(await repay())).toBe('422 insufficient_balance');
  const bob = await customer({ balance: 50 });
  expect(verdict(await repay({ debt_id: first.id }, bob))).toBe('404 not_found');
  for (const wrong of [{ user_id: ann.id }, { debt_id: null }])
    expect(verdict(await repay(wrong, bob))).toBe('400 rest_invalid_param');

  await succeeded(admin.post(`${A}/wallets/${ann.id}/credit`, { amount: 120 }));
  expect((await repay({ amount: 45 })).body).toEqual({
    success: true,
    amount: 45,
    balance_after: 75,
  });
  expect(await owed()).toEqual([55, 0]);
  expect(await race(repay(), repay())).toEqual([200, 409]);
  expect([await money(ann), (await debts()).outstanding]).toEqual([[20, 20], 0]);
});

it("cancels a charge's debt before it gives anything back", async () => {
  await succeeded(act(await charged(ann, 50, { ...BNPL, capture: false }), 'void'));
  const paid = await charged(ann, 50, BNPL);
  await succeeded(act(paid, 'refund', { amount: 30 }));
  expect([await owed(), await ann.balance()]).toEqual([[10, 0], 0]);
  await succeeded(act(paid, 'refund'));
  expect([await owed(), await ann.balance()]).toEqual([[0, 0], 10]);
});

it('reminds of an overdue debt, and lends no more', async () => {
  const { id } = await charged(ann, 30, BNPL);
  await clock.advance(DAY);
  expect((await nextMail(ann.email, 'bnpl_overdue')).text).toContain('20.00');
  expect(verdict(await charge(ann, 1, BNPL))).toBe('422 debt_overdue');
  const { items } = await succeeded(admin.get(`${A}/bnpl?status=overdue&user_id=${ann.id}`));
  expect(items).toMatchObject([{ id, email: ann.email, outstanding: 20 }]);
});
