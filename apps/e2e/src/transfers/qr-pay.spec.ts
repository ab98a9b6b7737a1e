import { A, admin, C, customer, nextCode, nextMail, settings, succeeded } from '../harness';
import { approve, atOnce, balances, tally, verdict } from './steps';

let ann, bob;

const newCode = async (fields = {}) => (await succeeded(bob.post(`${C}/qr_codes`, fields))).code;
const pay = (code, fields = {}, options?) => ann.post(`${C}/qr_pay`, { code, ...fields }, options);

beforeEach(async () => {
  await settings({ transfers: { enabled: true }, qr_pay: { enabled: true, otp_threshold: 20 } });
  [ann, bob] = await Promise.all([customer({ balance: 100 }), customer({ first_name: 'Bob' })]);
});

it('shows whom a code pays, pays them with the fee, and mails both', async () => {
  await settings({ transfers: { fee_type: 'fixed', fee_amount: 0.5 } });
  const { code, url, svg } = await succeeded(bob.post(`${C}/qr_codes`, { amount: '12.50' }));
  expect(url).toContain(`/my-account/wallet/pay?code=${code}`);
  expect(svg).toMatch(/^<svg [^]*<path [^]*<\/svg>$/);
  const scanned = await succeeded(ann.get(`${C}/qr_codes/${code}`));
  expect(scanned).toMatchObject({ amount: 12.5, recipient: { first_name: 'Bob' } });
  expect(JSON.stringify(scanned)).not.toContain(bob.email);

  expect(await succeeded(pay(code, { note: 'Cake' }))).toMatchObject({
    success: true,
    balance_after: 87,
  });
  expect((await bob.get(`${C}/transactions`)).body.items).toMatchObject([
    { type: 'qr_pay', amount: 12.5, note: 'Cake' },
  ]);
  expect((await nextMail(ann, 'transfer_sent')).text).toContain('12.50');
  expect((await nextMail(bob, 'transfer_received')).text).toContain('12.50');
});

it('needs a one-time code above the threshold, which pays once', async () => {
  const code = await newCode();
  await succeeded(pay(code, { amount: 20 }));
  expect(verdict(await pay(code, { amount: 20.01 }))).toBe('402 otp_required');
  const otp = await nextCode(ann);
  expect(verdict(await pay(code, { amount: 30, otp }))).toBe('422 invalid_otp');
  expect(tally(await atOnce(20, () => pay(code, { amount: 20.01, otp })))).toEqual({
    200: 1,
    '422 invalid_otp': 19,
  });
  await settings({ transfers: { step_up: false } });
  await succeeded(pay(code, { amount: 30 }));
  expect(await balances(ann, bob)).toEqual([29.99, 70.01]);
});

it('voids an older code, but still answers the repeat of a payment to it', async () => {
  const older = await newCode({ amount: 5 });
  const first = await succeeded(pay(older, {}, { idempotencyKey: 'k' }));
  await newCode();
  expect(tally([await pay(older), await ann.get(`${C}/qr_codes/${older}`)])).toEqual({
    '404 not_found': 2,
  });
  expect(await succeeded(pay(older, {}, { idempotencyKey: 'k' }))).toEqual(first);
  expect(await balances(ann, bob)).toEqual([95, 5]);
});

it('refuses bad amounts', async () => {
  const open = await newCode();
  for (const amount of [-5, 0, '1.005', '1e2']) {
    const answers = [await pay(open, { amount }), await bob.post(`${C}/qr_codes`, { amount })];
    expect(tally(answers)).toEqual({ '400 rest_invalid_param': 2 });
  }
  expect(verdict(await pay(await newCode({ amount: 5 }), { amount: 4 }))).toBe(
    '422 amount_mismatch',
  );
  expect(await balances(ann, bob)).toEqual([100, 0]);
});

it('is closed for the reason that /me gives', async () => {
  const code = await newCode({ amount: 5 });
  async function expectClosed(reason) {
    const { features } = await succeeded(ann.get(`${C}/me`));
    expect([features.qr_pay.reason, verdict(await pay(code))]).toEqual([reason, `403 ${reason}`]);
  }
  for (const feature of ['transfer', 'qr_pay']) {
    await settings({ kyc: { required_features: [feature] } });
    await expectClosed('kyc_required');
  }
  await approve(ann);
  expect((await pay(code)).body.message).toContain('Recipient');
  await succeeded(admin.patch(`${A}/customers/${ann.id}`, { transfers_locked: true }));
  await expectClosed('transfers_locked');
  await settings({ qr_pay: { enabled: false } });
  await expectClosed('feature_disabled');
  expect(verdict(await bob.post(`${C}/qr_codes`, {}))).toBe('403 feature_disabled');
  expect(await balances(ann, bob)).toEqual([100, 0]);
});
