import {
  A,
  admin,
  C,
  customer,
  mailsTo,
  nextCode,
  nextMail,
  settings,
  succeeded,
} from '../harness';
import { verdict } from '../transfers/steps';

const IBAN = 'DE89370400440532013000';
let ann;

const ask = (fields = {}, options = {}) =>
  ann.post(`${C}/withdrawals`, { amount: 10, method: 'bank', details: IBAN, ...fields }, options);
const decide = ({ id }, verb) => succeeded(admin.post(`${A}/withdrawals/${id}/${verb}`));

beforeEach(async () => {
  await settings({ withdrawals: { enabled: true } });
  ann = await customer({ balance: 100 });
});

it('asks once for a code, which is for these details and this amount alone', async () => {
  const key = { idempotencyKey: 'cash' };
  expect(verdict(await ask({}, key))).toBe('402 otp_required');
  expect(verdict(await ask({}, key))).toBe('429 too_many_requests');
  expect((await succeeded(ann.get(`${C}/withdrawals`))).items).toEqual([]);
  const { code: otp, text } = await nextMail(ann, 'payment_code');
  expect(text).toContain('confirm your withdrawal');
  expect(text).not.toContain(IBAN);

  for (const change of [{ amount: 11 }, { details: 'elsewhere' }, { method: 'paypal' }])
    expect(verdict(await ask({ ...change, otp }))).toBe('422 invalid_otp');
  const first = await ask({ otp }, key);
  expect(verdict(first)).toBe('201');
  expect((await ask({}, key)).body).toEqual(first.body);
  expect(verdict(await ask({ amount: 20 }))).toBe('201');
  expect(verdict(await ask({ details: 'elsewhere' }))).toBe('402 otp_required');
});

it.each([
  ['approve', '201'],
  [null, '402 otp_required'],
])('after a request without a code and the decision %s, answers %s', async (verb, expected) => {
  await settings({ transfers: { step_up: false } });
  const earlier = await succeeded(ask());
  if (verb) await decide(earlier, verb);
  await settings({ transfers: { step_up: true } });
  expect(verdict(await ask())).toBe(expected);
});

it('forgets details that staff rejected, and their code', async () => {
  await ask();
  const otp = await nextCode(ann);
  await decide(await succeeded(ask({ otp })), 'reject');
  expect(verdict(await ask({ otp }))).toBe('422 invalid_otp');
});

it("does not take another customer's details as known", async () => {
  await ask();
  await decide(await succeeded(ask({ otp: await nextCode(ann) })), 'approve');
  ann = await customer({ balance: 100 });
  expect(verdict(await ask())).toBe('402 otp_required');
});

it('mails no code for a withdrawal that would be refused', async () => {
  expect(verdict(await ask({ amount: 101 }))).toBe('422 insufficient_balance');
  expect(await mailsTo(ann, 'payment_code')).toEqual([]);
});
