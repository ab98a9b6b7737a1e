import { charged, money } from '../charges/steps';
import { A, admin, C, customer, customers, P, succeeded } from '../harness';
import { idsListed, REQUESTS } from '../money-requests/steps';
import { completedOrder } from '../refund-requests/steps';
import { balances } from '../transfers/steps';
import { credit, debit, openEverything, outcome, PAYOUT, qrCodeOf, waysToPay } from './steps';

beforeEach(() => openEverything());

/** Sends each piece of JSON as the amount of every route that takes one, and expects no change. */
async function expectRefused(tokens: string[], statusOfGifts: number) {
  const [ann, bob] = await Promise.all([customer({ balance: 100 }), customer({ balance: 100 })]);
  const [paid, held] = [await charged(ann, 10), await charged(ann, 10, { capture: false })];
  const order = await completedOrder(ann);
  const [toAddress, toBob] = [{ recipient_email: bob.email }, { recipient: bob.email }];
  const routes = [
    ...[`${P}/transfers`, `${P}/gifts`, REQUESTS].map((path) => [ann, path, toAddress]),
    ...['send', 'send_otp', 'verify_otp/123456'].map((path) => [ann, `${C}/${path}`, toBob]),
    [ann, `${C}/qr_pay`, { code: await qrCodeOf(bob) }],
    [bob, `${C}/qr_codes`],
    [ann, `${C}/withdrawals`, PAYOUT],
    [ann, `${C}/refund_requests`, { order_id: order.id, reason: 'Broken' }],
    [ann, `${C}/bnpl_repay`],
    [admin, `${A}/wallets/${ann.id}/credit`],
    [admin, `${A}/wallets/${ann.id}/debit`],
    [admin, `${A}/charges`, { user_id: ann.id, order_id: order.id }],
    [admin, `${A}/charges/${held.id}/capture`],
    [admin, `${A}/charges/${paid.id}/refund`],
  ];
  for (const token of tokens) {
    for (const [caller, path, fields] of routes) {
      const json = JSON.stringify({ amount: null, ...fields }).replace('null', token);
      const { status, body } = await caller.post(path, json);
      const expected = path === `${P}/gifts` ? statusOfGifts : 400;
      expect([token, path, status, body.message]).toEqual([
        token,
        path,
        expected,
        expect.stringContaining('amount'),
      ]);
    }
  }
  expect([await money(ann), await money(bob), await idsListed(ann)]).toEqual([
    [90, 80],
    [100, 100],
    [],
  ]);
}

test('Negative amount: -5 and 0 are refused wherever an amount is taken', () =>
  expectRefused(['-5', '0'], 422));

test('Coerced number: what would need rounding or guessing is refused everywhere', () =>
  expectRefused(['"1.005"', '"1e2"', '"1,000"', '"0x10"', '9007199254740993'], 400));

test('Float drift: 3000.00 less 2556.72 is 443.28', async () => {
  const [ann, bob, cat] = await customers(3);
  await Promise.all([credit(ann, '3000.00'), credit(bob, 3000), credit(cat, 3000)]);
  const debits = [await debit(ann, '2556.72'), await debit(bob, 2556.72)];
  await charged(cat, 2556.72);

  expect(debits.map(({ body }) => body.balance_after)).toEqual([443.28, 443.28]);
  expect(await balances(ann, bob, cat)).toEqual([443.28, 443.28, 443.28]);
});

test('Split fee: 1.20 at 45% takes 1.74, gives 1.20 and earns 0.54', async () => {
  await openEverything({ fee_type: 'percent', fee_amount: 45 });
  const [ann, bob] = await Promise.all([customer({ balance: 100 }), customer()]);
  async function cents() {
    const { accounts } = await succeeded(admin.get(`${A}/reports/trial_balance`));
    const fees = accounts.find(({ account }) => account === 'fees').balance;
    return [...(await balances(ann, bob)), fees].map((amount) => Math.round(amount * 100));
  }

  // A gift has no fee unless the store asks for one.
  for (const [way, pay] of (await waysToPay(ann, bob)).filter(([way]) => way !== 'gift')) {
    const before = await cents();
    const answer = outcome(await pay('1.20'));
    const changes = (await cents()).map((amount, index) => amount - before[index]);
    expect([way, answer, changes]).toEqual([way, 'done', [-174, 120, 54]]);
  }
});
