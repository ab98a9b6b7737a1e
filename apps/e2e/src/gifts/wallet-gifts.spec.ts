import {
  A,
  admin,
  C,
  customer,
  customers,
  nextCode,
  nextMail,
  P,
  settings,
  succeeded,
  uniqueEmail,
  webhookReceiver,
} from '../harness';
import { balances, verdict } from '../transfers/steps';

const give = (sender, { email }, amount, more = {}, options = {}) =>
  sender.post(`${P}/gifts`, { recipient_email: email, amount, ...more }, options);
const pair = async () => [
  await customer({ balance: 100, first_name: 'Ann' }),
  ...(await customers(1)),
];
const feature = async (who) => (await who.get(`${C}/me`)).body.features.gifts;

it('moves the amount once for a key, free of the transfer rules, and tells of it', async () => {
  await settings({ transfers: { fee_type: 'fixed', fee_amount: 1, max_amount: 5 } });
  const [[ann, bob], receiver] = [await pair(), await webhookReceiver(['gift.*'])];
  const send = () => give(ann, bob, '25', {}, { idempotencyKey: 'birthday' });
  const first = await send();

  expect(first).toMatchObject({ status: 201, body: { amount: '25.00', fee: '0.00' } });
  await settings({ gifts: { enabled: false } });
  expect((await send()).body).toEqual(first.body);
  expect(await balances(ann, bob)).toEqual([75, 25]);
  const { items } = await succeeded(admin.get(`${A}/transactions`, { query: { user_id: bob.id } }));
  expect(items).toMatchObject([
    { type: 'gift', label: 'Gift received', note: `Gift from user #${ann.id}` },
  ]);
  const [sent] = (await succeeded(ann.get(`${C}/transactions`))).items;
  expect(sent).toMatchObject({ label: 'Gift sent', note: `Gift to user #${bob.id}` });
  expect((await nextMail(bob, 'gift_received')).text).toContain('Ann has sent you a gift');
  await receiver.next({ event: 'gift.sent', sender_id: ann.id, amount: '25.00' });
});

it('refuses in a fixed order and wording', async () => {
  const [ann, bob] = await pair();
  const nobody = { email: uniqueEmail() };
  const unreadable = ['abc', '1.005', '1e2', '1,000', '0x10', '--5', true];
  const cases = [
    ...unreadable.map((amount) => [nobody, amount, 400, 'Please enter a valid amount.']),
    [{ email: ann.email.toUpperCase() }, -5, 422, 'You cannot send a gift to yourself.'],
    [bob, '0.00', 422, 'Please enter an amount greater than zero.'],
    [bob, 100.01, 422, 'Your balance is not sufficient for this gift.'],
  ];
  for (const [recipient, amount, ...expected] of cases) {
    const { status, body } = await give(ann, recipient, amount);
    expect([amount, status, body.message]).toEqual([amount, ...expected]);
  }
  expect(await balances(ann, bob)).toEqual([100, 0]);
});

it('is closed by a lock or by its setting, and says so', async () => {
  const [ann, bob] = await pair();
  expect(await feature(ann)).toMatchObject({ open: true });
  await succeeded(admin.patch(`${A}/customers/${ann.id}`, { transfers_locked: true }));
  expect(verdict(await give(ann, bob, 5))).toBe('403 transfers_locked');
  await settings({ gifts: { enabled: false } });
  expect(verdict(await give(ann, bob, 5))).toBe('403 feature_disabled');
  expect(await feature(ann)).toMatchObject({ open: false, reason: 'feature_disabled' });
  expect(await balances(ann, bob)).toEqual([100, 0]);
});

it("has a transfer's limits, code and fee when the store asks for them", async () => {
  await settings({
    gifts: { apply_transfer_rules: true },
    transfers: { enabled: true, fee_type: 'fixed', fee_amount: 1, max_amount: 50 },
  });
  const [ann, bob] = await pair();
  expect(verdict(await give(ann, bob, 51))).toBe('422 amount_above_maximum');
  expect(verdict(await give(ann, bob, 25))).toBe('402 otp_required');
  expect(verdict(await give(ann, bob, 25, { otp: await nextCode(ann) }))).toBe('201');
  expect(await balances(ann, bob)).toEqual([74, 25]);
  await nextMail(bob, 'gift_received');
});
