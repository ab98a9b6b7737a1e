import {
  A,
  admin,
  C,
  clock,
  customer,
  DAY,
  eventually,
  nextMail,
  settings,
  succeeded,
  webhookReceiver,
} from '../harness';
import { buildOrder, later, line, linesReach, markProduct, sendOrder } from '../orders/shop';

const IBAN = 'DE89370400440532013000';
const ask = (who, amount, fields = {}, options = {}) =>
  who.post(`${C}/withdrawals`, { amount, method: 'bank', details: IBAN, ...fields }, options);
const pending = async (who, amount) => (await succeeded(ask(who, amount))).id;
const decide = (id, verb, body = {}) => admin.post(`${A}/withdrawals/${id}/${verb}`, body);
const cancel = (who, id) => who.post(`${C}/withdrawals/${id}/cancel`);
const verdict = ({ status, body }) => `${status} ${body.code ?? body.status}`;
const feature = async (who) => (await succeeded(who.get(`${C}/me`))).features.withdrawals;
const grant = (who, amount) =>
  succeeded(
    admin.post(`${A}/wallets/${who.id}/credit`, {
      amount,
      expires_at: new Date(clock.now() + 90 * DAY).toISOString(),
    }),
  );

async function money(who) {
  const { balance, available } = await succeeded(admin.get(`${A}/wallets/${who.id}`));
  return [balance, available];
}

// The code for new payout details has a spec of its own.
beforeEach(() => settings({ transfers: { step_up: false }, withdrawals: { enabled: true } }));

it('holds the money, then pays it out less the fee that was quoted', async () => {
  await settings({ withdrawals: { fee_type: 'percent', fee_amount: 2.5 } });
  const [ann, receiver] = [
    await customer({ balance: 100 }),
    await webhookReceiver(['withdrawal.*']),
  ];
  const quote = { amount: 40, fee: 1, payout: 39, currency: 'USD' };
  expect(await succeeded(ann.post(`${C}/withdrawal_quote`, { amount: 40 }))).toEqual(quote);
  const request = () => ask(ann, 40, { details: { iban: IBAN } }, { idempotencyKey: 'once' });
  const [first, twin] = await Promise.all([request(), request()]);
  const { id } = first.body;
  expect([verdict(first), twin.body, await money(ann)]).toEqual([
    '201 pending',
    first.body,
    [100, 60],
  ]);

  await settings({ withdrawals: { enabled: false, fee_amount: 50 } });
  const approved = await succeeded(decide(id, 'approve', { payout_reference: 'SEPA-7' }));
  expect(approved).toMatchObject({ ...quote, status: 'approved', payout_reference: 'SEPA-7' });
  expect([(await request()).body, await money(ann)]).toEqual([first.body, [60, 60]]);
  expect((await succeeded(ann.get(`${C}/transactions`))).items[0]).toMatchObject({
    type: 'withdrawal',
    amount: -40,
  });

  const mail = await nextMail(ann, 'withdrawal_approved');
  const hook = await receiver.next({ event: 'withdrawal.approved', id });
  expect(mail.text).toContain('39.00 USD');
  expect(hook.body).toMatchObject({ amount: '40.00', fee: '1.00', payout: '39.00' });
  const query = { user_id: ann.id };
  const csv = await succeeded(
    admin.get(`${A}/withdrawals`, { query: { ...query, format: 'csv' } }),
  );
  const audit = await eventually(async () => {
    const log = JSON.stringify(await succeeded(admin.get(`${A}/audit_log`, { query })));
    expect(log).toContain('withdrawal.approved');
    return log;
  });
  expect(csv).toContain('SEPA-7');
  expect([mail.text, JSON.stringify(hook.body), csv, audit].join()).not.toContain(IBAN);
  for (const answer of [admin.get(`${A}/withdrawals/${id}`), ann.get(`${C}/withdrawals/${id}`)])
    expect((await succeeded(answer)).details).toEqual({ iban: IBAN });
});

it('keeps held money from being sent, and from everyone but its owner', async () => {
  await settings({ transfers: { enabled: true } });
  const [ann, bob] = [await customer({ balance: 10 }), await customer({ balance: 10 })];
  expect(verdict(await ask(ann, 10, { user_id: bob.id }))).toBe('400 rest_invalid_param');
  const { id } = await succeeded(ask(ann, 10));
  const sent = await ann.post(`${C}/send_otp`, { recipient_id: bob.id, amount: 1 });
  expect(verdict(sent)).toBe('422 insufficient_balance');
  expect(verdict(await cancel(bob, id))).toBe('404 not_found');
  expect(verdict(await bob.get(`${C}/withdrawals/${id}`))).toBe('404 not_found');
  expect((await bob.get(`${C}/withdrawals?user_id=${ann.id}`)).status).toBe(400);
  expect((await bob.get(`${C}/withdrawals`)).body.total).toBe(0);
  expect([await money(ann), await money(bob)]).toEqual([
    [10, 0],
    [10, 10],
  ]);
  expect([verdict(await cancel(ann, id)), await money(ann)]).toEqual(['200 cancelled', [10, 10]]);
});

it('lets one of approval, rejection and cancellation win', async () => {
  const ann = await customer({ balance: 30 });
  const steps = [
    (id) => decide(id, 'approve'),
    (id) => decide(id, 'reject'),
    (id) => cancel(ann, id),
  ];
  let balance = 30;
  for (const first of steps) {
    const id = await pending(ann, 10);
    const answers = await Promise.all([first, ...steps].map((step) => step(id)));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409]);
    if (answers.map(verdict).includes('200 approved')) balance -= 10;
    expect(await money(ann)).toEqual([balance, balance]);
  }
});

it('refuses what the rules forbid, granted credit included, and keeps no record of it', async () => {
  const ann = await customer({ balance: 20 });
  await grant(ann, 50);
  await settings({
    withdrawals: { min_amount: 2, max_amount: 30, fee_type: 'fixed', fee_amount: 3 },
  });
  expect(await feature(ann)).toMatchObject({ open: true, withdrawable: 20 });
  for (const [amount, fields, expected] of [
    [3, {}, '422 amount_below_minimum'],
    [21, {}, '422 insufficient_balance'],
    [-5, {}, '400 rest_invalid_param'],
    [10, { details: ' ' }, '400 rest_invalid_param'],
    [10, { details: { iban: ['x'] } }, '400 rest_invalid_param'],
  ])
    expect(verdict(await ask(ann, amount, fields))).toBe(expected);
  await settings({ withdrawals: { enabled: false } });
  expect(verdict(await ask(ann, 10))).toBe('403 feature_disabled');
  expect([(await ann.get(`${C}/withdrawals`)).body.total, await money(ann)]).toEqual([0, [70, 70]]);
});

it.each([
  [
    'a staff lock',
    'transfers_locked',
    (ann) => succeeded(admin.patch(`${A}/customers/${ann.id}`, { transfers_locked: true })),
  ],
  [
    'a self-lock',
    'transfers_locked',
    (ann) => succeeded(ann.patch(`${C}/me`, { transfers_disabled: true })),
  ],
  ['the KYC gate', 'kyc_required', () => settings({ kyc: { required_features: ['withdrawal'] } })],
])('is stopped by %s, even at approval, and can still be rejected', async (_, code, close) => {
  const ann = await customer({ balance: 20 });
  const id = await pending(ann, 10);
  await close(ann);
  expect(await feature(ann)).toMatchObject({ open: false, reason: code, withdrawable: 0 });
  expect([await ask(ann, 5), await decide(id, 'approve')].map(verdict)).toEqual([
    `403 ${code}`,
    `403 ${code}`,
  ]);
  expect(verdict(await decide(id, 'reject', { note: 'Call us.' }))).toBe('200 rejected');
  expect((await nextMail(ann, 'withdrawal_rejected')).text).toContain('Call us.');
  expect(await money(ann)).toEqual([20, 20]);
});

it('does not pay out a top-up that the shop refunded, nor let granted credit stand in', async () => {
  const ann = await customer();
  const order = buildOrder([line(await markProduct('topup'), 50)], { customer_id: ann.id });
  await sendOrder(order);
  await linesReach(order, 'funded');
  await grant(ann, 50);
  const id = await pending(ann, 50);
  await sendOrder(later(order, 'refunded'));

  expect(verdict(await decide(id, 'approve'))).toBe('422 debt_outstanding');
  await succeeded(cancel(ann, id));
  expect([await money(ann), await feature(ann)]).toMatchObject([
    [50, 50],
    { open: true, withdrawable: 0 },
  ]);
});
