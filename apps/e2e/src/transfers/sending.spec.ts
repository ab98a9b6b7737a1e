import {
  A,
  admin,
  C,
  clock,
  customer,
  DAY,
  HOUR,
  nextCode,
  nextMail,
  P,
  settings,
  succeeded,
} from '../harness';
import { atOnce, balances, tally, verdict } from './steps';

let ann, bob;
const send = (amount, more = {}, options?) =>
  ann.post(`${P}/transfers`, { recipient_email: bob.email, amount, ...more }, options);

beforeEach(async () => {
  await settings({ transfers: { enabled: true, step_up: false } });
  [ann, bob] = await Promise.all([
    customer({ balance: 100, first_name: 'Ann' }),
    customer({ first_name: 'Bob' }),
  ]);
});

it('goes through send_otp and verify_otp, and into both histories', async () => {
  await settings({ transfers: { fee_type: 'fixed', fee_amount: 0.5 } });
  const sent = await succeeded(
    ann.post(`${C}/send_otp`, { recipient: ` ${bob.email.toUpperCase()} `, amount: 25 }),
  );
  expect(sent).toMatchObject({ recipient_id: bob.id, fee: 0.5, total: 25.5, resend_after: 30 });
  const { code, text } = await nextMail(ann, 'transfer_code');
  expect(text).toMatch(/To: Bob[^]*Amount: 25\.00[^]*Fee: 0\.50/);

  const done = await succeeded(
    ann.post(`${C}/verify_otp/${code}`, { recipient_id: bob.id, amount: 25, note: 'Lunch' }),
  );
  expect(done).toEqual({ success: true, transfer_id: expect.any(Number), balance_after: 74.5 });
  const [[fee, debit], [credit]] = await Promise.all(
    [ann, bob].map(async (each) => (await each.get(`${C}/transactions`)).body.items),
  );
  const reference = `transfer:#${done.transfer_id}`;
  expect([fee, debit, credit]).toMatchObject([
    { type: 'transfer_fee', amount: -0.5, balance_after: 74.5, reference },
    { type: 'transfer', amount: -25, related_transaction_id: credit.id, reference, note: 'Lunch' },
    {
      label: 'Transfer received',
      amount: 25,
      related_transaction_id: debit.id,
      reference,
      note: 'Lunch',
    },
  ]);
});

it('goes through walletpro/v1/transfers, and is shown to its parties and staff alone', async () => {
  await settings({ transfers: { step_up: true } });
  expect(verdict(await send('25.00'))).toBe('402 otp_required');
  const created = await succeeded(send('25.00', { otp: await nextCode(ann) }));
  const id = created.transfer_id;
  expect(created).toMatchObject({
    transfer_id: expect.stringMatching(/^txn_[0-9a-f]{8}$/),
    sender_transaction_id: `${id}_debit`,
    recipient_transaction_id: `${id}_credit`,
    amount: '25.00',
    fee: '0.00',
    sender_balance_after: '75.00',
    currency: 'USD',
  });

  const [sender, staff, recipient, stranger] = await Promise.all(
    [ann, admin, bob, await customer()].map((viewer) => viewer.get(`${P}/transfers/${id}`)),
  );
  expect([sender.body, staff.body]).toMatchObject(
    Array(2).fill({ ...created, status: 'completed' }),
  );
  expect([recipient.body.amount, recipient.body.sender_balance_after ?? null]).toEqual([
    '25.00',
    null,
  ]);
  expect(verdict(stranger)).toBe('404 not_found');
});

it('rounds a percent fee half up, as quoted', async () => {
  await settings({ transfers: { fee_type: 'percent', fee_amount: 45 } });
  expect((await ann.post(`${C}/transfer_quote`, { amount: 1.1 })).body).toMatchObject({
    fee: 0.5,
    total: 1.6,
  });
  expect((await send('1.20')).body).toMatchObject({ fee: '0.54', sender_balance_after: '98.26' });
  expect(await bob.balance()).toBe(1.2);
});

it('refuses bad input on both protocols, and moves nothing', async () => {
  await settings({ transfers: { max_amount: 200 } });
  const cases = [
    ...[-5, 0, '1.005', '1e2', '1,000', '0x10', '9007199254740993', true, [1]].map((amount) => [
      { amount },
      '400 rest_invalid_param',
    ]),
    [{ amount: undefined }, '400 rest_missing_callback_param'],
    [{ note: 'x'.repeat(201) }, '400 rest_invalid_param'],
    [{ amount: 200.01 }, '422 amount_above_maximum'],
    [{ amount: 100.01 }, '422 insufficient_balance'],
    [{ to: ann.email.toUpperCase() }, '422 recipient_invalid'],
  ];
  for (const [{ to = bob.email, ...fields }, expected] of cases) {
    const body = { amount: 5, ...fields };
    const answers = [
      await ann.post(`${P}/transfers`, { ...body, recipient_email: to }),
      await ann.post(`${C}/send_otp`, { ...body, recipient: to }),
    ];
    expect([fields, ...answers.map(verdict)]).toEqual([fields, expected, expected]);
  }
  await settings({ transfers: { enabled: false } });
  expect(verdict(await send(5))).toBe('403 transfers_disabled');
  expect(await balances(ann, bob)).toEqual([100, 0]);
});

it('holds the daily limit over a rolling 24 hours, fees aside', async () => {
  await settings({ transfers: { daily_limit: 30, fee_type: 'fixed', fee_amount: 1 } });
  await succeeded(send(20));
  await clock.advance(23 * HOUR);
  expect([verdict(await send(10.01)), verdict(await send(10))]).toEqual([
    '422 daily_limit_exceeded',
    '200',
  ]);
  await clock.advance(HOUR);
  expect([verdict(await send(20.01)), verdict(await send(20))]).toEqual([
    '422 daily_limit_exceeded',
    '200',
  ]);
});

it('lets credit keep its expiry when it changes hands', async () => {
  const expires_at = new Date(clock.now() + DAY).toISOString();
  await succeeded(admin.post(`${A}/wallets/${ann.id}/credit`, { amount: 10, expires_at }));
  await succeeded(send(15));
  await clock.advance(DAY);
  expect((await admin.get(`${A}/wallets/${bob.id}`)).body.available).toBe(5);
});

describe('an Idempotency-Key', () => {
  it('gives every repeat the first answer, even after the settings change', async () => {
    const options = { idempotencyKey: 'k' };
    const answers = await atOnce(10, () => send(10, {}, options));
    await settings({ transfers: { enabled: false } });
    answers.push(await send('10.00', {}, options));
    expect(answers.map(({ body }) => body)).toEqual(Array(11).fill(answers[0].body));
    expect(verdict(await send(20, {}, options))).toBe('422 idempotency_key_reused');
    expect(await balances(ann, bob)).toEqual([90, 10]);
  });

  it('keeps a refusal, whoever made it', async () => {
    await settings({ transfers: { min_amount: 5 } });
    const attempts = async () => [
      verdict(await send(150, {}, { idempotencyKey: 'a' })),
      verdict(await send(2, {}, { idempotencyKey: 'b' })),
    ];
    const first = await attempts();
    await settings({ transfers: { min_amount: 1 } });
    await succeeded(admin.post(`${A}/wallets/${ann.id}/credit`, { amount: 100 }));
    expect([first, await attempts()]).toEqual(
      Array(2).fill(['422 insufficient_balance', '422 amount_below_minimum']),
    );
    expect(await bob.balance()).toBe(0);
  });
});

describe('at the same moment', () => {
  it('200 transfers from a wallet that covers 50 give exactly 50 successes', async () => {
    expect(tally(await atOnce(200, () => send(2)))).toEqual({
      200: 50,
      '422 insufficient_balance': 150,
    });
    expect(await balances(ann, bob)).toEqual([0, 100]);
  });
});
