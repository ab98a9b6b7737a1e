import {
  A,
  admin,
  anonymous,
  C,
  clock,
  customer,
  HOUR,
  mailsTo,
  nextCode,
  nextMail,
  P,
  restart,
  SECOND,
  settings,
  stop,
  succeeded,
} from '../harness';
import { accept, ask, read } from '../money-requests/steps';
import { approve, atOnce, balances, otherThan, sendFor, tally, verdict } from './steps';

let ann, bob;
const qrCodes = new Map();

/** Each prepares a payment by Ann, which can then be tried any number of times. */
const WAYS = {
  gift: async (amount, to = bob) => posting(`${P}/gifts`, { recipient_email: to.email, amount }),
  'money request payment': async (amount, to = bob) =>
    posting(`${P}/money-requests/${(await ask(to, ann, { amount })).id}/accept`, {}),
  'QR payment': async (amount, to = bob) => {
    // A new QR code would void the older one.
    if (!qrCodes.has(to)) qrCodes.set(to, await succeeded(to.post(`${C}/qr_codes`, {})));
    return posting(`${C}/qr_pay`, { code: qrCodes.get(to).code, amount });
  },
};
const posting =
  (path, body) =>
  (more = {}, options = {}) =>
    ann.post(path, { ...body, ...more }, options);
const ending = (answer) => (answer.status < 300 ? 'paid' : verdict(answer));
const give = async (amount, more?) => ending(await (await WAYS.gift(amount))(more));

async function sessionByLink({ id }) {
  const { url } = await succeeded(admin.post(`${A}/customers/${id}/login_link`));
  const login = await anonymous.post(url.slice(new URL(url).origin.length));
  const headers = { cookie: login.headers['set-cookie'][0].split(';')[0] };
  const nonce = await anonymous.get('/wp-admin/admin-ajax.php?action=rest-nonce', { headers });
  return { ...headers, 'x-wp-nonce': nonce.body };
}

beforeEach(async () => {
  await settings({
    transfers: { enabled: true },
    qr_pay: { enabled: true, otp_threshold: 1000 },
  });
  [ann, bob] = [await customer({ balance: 900 }), await customer({ first_name: 'Bob' })];
});

describe.each(Object.entries(WAYS))('a %s', (purpose, prepare) => {
  it('needs a code beyond the allowance, under the same key, and then uses none of it', async () => {
    const [pay, key] = [await prepare(800), { idempotencyKey: 'large' }];
    const asked = await pay({}, key);
    expect([verdict(asked), await ann.balance()]).toEqual(['402 otp_required', 900]);
    expect(verdict(await pay({}, key))).toBe('429 too_many_requests');
    const { code: otp, subject, text } = await nextMail(ann, 'payment_code');
    expect(subject).toContain(`${purpose} of`);
    expect(text).toMatch(/To: Bob.*\nAmount: .*800/);

    expect(verdict(await pay({ otp: otherThan(otp) }, key))).toBe('422 invalid_otp');
    const paid = await pay({ otp }, key);
    expect(ending(paid)).toBe('paid');
    for (const again of [{ otp }, {}]) expect((await pay(again, key)).body).toEqual(paid.body);
    expect(ending(await (await prepare(100))())).toBe('paid');
    expect(await balances(ann, bob)).toEqual([0, 900]);
  });

  it('has a code that works once, and for no other payment', async () => {
    const [cat, pay] = [await customer(), await prepare(200)];
    await pay();
    const otp = await nextCode(ann);
    const otherKinds = Object.values(WAYS).filter((way) => way !== prepare);
    const others = [await prepare(201), await prepare(200, cat)];
    for (const way of otherKinds) others.push(await way(200));
    for (const other of others) expect(verdict(await other({ otp }))).toBe('422 invalid_otp');

    const answers = await atOnce(2, () => pay({ otp }, { idempotencyKey: 'twice' }));
    expect(answers.map(ending)).toContain('paid');
    const next = await prepare(200);
    expect(verdict(await next({ otp }))).toBe('422 invalid_otp');
    expect(verdict(await next())).toBe('402 otp_required');
    expect(await ann.balance()).toBe(700);
  });

  it('gets no code if it would be refused, and needs none if the store says so', async () => {
    expect(verdict(await (await prepare(901))())).toBe('422 insufficient_balance');
    await settings({ transfers: { unconfirmed_limit: null } });
    expect(ending(await (await prepare(400))())).toBe('paid');
    await settings({ transfers: { unconfirmed_limit: 100, step_up: false } });
    expect(ending(await (await prepare(400))())).toBe('paid');
    expect(await mailsTo(ann, 'payment_code')).toEqual([]);
  });
});

it('is shared by all three, outlasts a restart, and comes back after 24 hours @slow', async () => {
  for (const prepare of Object.values(WAYS))
    expect(ending(await (await prepare(30))())).toBe('paid');
  await stop('ledger');
  await restart('ledger');
  await clock.advance(23 * HOUR);
  expect([await give(10.01), await give(10)]).toEqual(['402 otp_required', 'paid']);
  await clock.advance(HOUR);
  expect([await give(90.01), await give(90)]).toEqual(['402 otp_required', 'paid']);
}, 90_000);

it('lets no race pass it, and leaves the losers their keys and their requests', async () => {
  const payments = [];
  for (let round = 0; round < 3; round++)
    for (const prepare of Object.values(WAYS)) payments.push(await prepare(40));
  const pay = (index, more = {}) => payments[index](more, { idempotencyKey: `race ${index}` });

  const answers = await atOnce(payments.length, pay);
  expect(tally(answers)).toMatchObject({ '402 otp_required': 1, '429 too_many_requests': 6 });
  expect(await balances(ann, bob)).toEqual([820, 80]);
  const { items } = await succeeded(ann.get(`${P}/money-requests`));
  expect(items.map((request) => request.last_failure)).toEqual([null, null, null]);

  await nextCode(ann);
  await clock.advance(30 * SECOND);
  for (const [index, answer] of answers.entries()) {
    if (answer.status < 300) continue;
    expect(verdict(await pay(index))).toBe('402 otp_required');
    expect(ending(await pay(index, { otp: await nextCode(ann) }))).toBe('paid');
  }
  expect(await balances(ann, bob)).toEqual([540, 360]);
});

it('leaves a key free for another call after a 402', async () => {
  const key = { idempotencyKey: 'second thoughts' };
  expect(verdict(await (await WAYS.gift(200))({}, key))).toBe('402 otp_required');
  expect(verdict(await (await WAYS.gift(20))({}, key))).toBe('201');
});

it('is not used by a payment with a code that it no longer needed', async () => {
  await give(60);
  await clock.advance(24 * HOUR - 300 * SECOND);
  expect(await give(60)).toBe('402 otp_required');
  await clock.advance(300 * SECOND);
  expect([await give(60, { otp: await nextCode(ann) }), await give(100)]).toEqual(['paid', 'paid']);
});

it('still asks for a code above the QR threshold', async () => {
  await settings({ qr_pay: { otp_threshold: 20 } });
  expect(verdict(await (await WAYS['QR payment'](21))())).toBe('402 otp_required');
});

describe('a gift beyond it', () => {
  it('has no fee, and works while transfers are off', async () => {
    await settings({ transfers: { enabled: false, fee_type: 'fixed', fee_amount: 1 } });
    expect(await give(200)).toBe('402 otp_required');
    expect(await give(200, { otp: await nextCode(ann) })).toBe('paid');
    expect(await balances(ann, bob)).toEqual([700, 200]);
  });

  it.each([true, false])('has the daily limit of all gifts (step_up: %s)', async (step_up) => {
    await settings({ transfers: { daily_limit: 50, step_up } });
    expect([await give(40), await give(40)]).toEqual(['paid', 'paid']);
    expect(await give(30)).toBe('422 daily_limit_exceeded');
    expect(verdict(await sendFor(ann, bob, 1))).toBe('422 daily_limit_exceeded');
  });

  it.each([
    [true, '402 otp_required'],
    [false, 'paid'],
  ])('has the KYC gate for both parties (step_up: %s)', async (step_up, afterwards) => {
    await settings({ transfers: { step_up }, kyc: { required_features: ['transfer'] } });
    expect(await give(100)).toBe('paid');
    for (const party of [ann, bob]) {
      expect(await give(1)).toBe('403 kyc_required');
      await approve(party);
    }
    expect(await give(1)).toBe(afterwards);
  });
});

describe('a request beyond it', () => {
  it('is paid by staff without a code, and without using the allowance', async () => {
    expect(verdict(await accept(admin, await ask(bob, ann, { amount: 500 })))).toBe('200');
    expect(await give(100)).toBe('paid');
  });

  it('needs one code, not two, from an account without a password', async () => {
    await settings({ money_requests: { step_up: 'on' } });
    const payer = await customer({ balance: 500, password: undefined });
    const asPayer = { headers: await sessionByLink(payer) };
    const request = await ask(bob, payer, { amount: 500 });
    expect(verdict(await accept(anonymous, request, {}, asPayer))).toBe('402 otp_required');
    const { code } = await nextMail(payer, 'payment_code');
    expect(verdict(await accept(anonymous, request, { password: code }, asPayer))).toBe('200');
  });

  it('needs the password too, where the store asks for it', async () => {
    await settings({ money_requests: { step_up: 'on' } });
    const [request, { password }] = [await ask(bob, ann, { amount: 500 }), ann];
    expect(verdict(await accept(ann, request))).toBe('402 password_required');
    expect(verdict(await accept(ann, request, { password }))).toBe('402 otp_required');
    const otp = await nextCode(ann);
    expect(verdict(await accept(ann, request, { otp }))).toBe('402 password_required');
    expect(await read(bob, request)).toMatchObject({ status: 'pending', last_failure: null });
    expect(verdict(await accept(ann, request, { password, otp }))).toBe('200');
  });
});
