import {
  A,
  admin,
  C,
  clock,
  customer,
  customers,
  eventually,
  MINUTE,
  P,
  settings,
  succeeded,
} from '../harness';
import { approve, atOnce, balances, sendFor, tally, verdict } from './steps';

const LOCKED = '403 transfers_locked';
let ann, bob;

const send = (amount, options?) =>
  ann.post(`${P}/transfers`, { recipient_email: bob.email, amount }, options);
const change = (who, fields) => succeeded(admin.patch(`${A}/customers/${who.id}`, fields));
const feature = async () => (await succeeded(ann.get(`${C}/me`))).features.transfers;

beforeEach(async () => {
  await settings({ transfers: { enabled: true, step_up: false } });
  [ann, [bob]] = await Promise.all([customer({ balance: 500 }), customers(1)]);
});

it('stops a sender if any of their roles forbids it', async () => {
  await settings({ roles: { vip: { can_transfer: true }, trade: { can_transfer: false } } });
  await change(ann, { roles: ['vip', 'trade'] });
  expect(tally([await send(5), await sendFor(ann, bob, 5)])).toEqual({ '403 rest_forbidden': 2 });
  expect(await feature()).toMatchObject({ open: false, reason: 'rest_forbidden' });
  expect(await balances(ann, bob)).toEqual([500, 0]);
});

it('refuses accounts that share a billing email, however it is spelt', async () => {
  await change(bob, { billing_email: ann.email.toUpperCase() });
  expect(verdict(await send(5))).toBe('422 recipient_invalid');
  expect(await balances(ann, bob)).toEqual([500, 0]);
});

it('asks for the approved KYC of both parties, and still answers a repeat', async () => {
  const first = await succeeded(send(5, { idempotencyKey: 'k' }));
  await settings({ kyc: { required_features: ['transfer'] } });
  expect(await succeeded(send(5, { idempotencyKey: 'k' }))).toEqual(first);

  const refusal = (party) => ({
    status: 403,
    body: { code: 'kyc_required', message: expect.stringContaining(party) },
  });
  expect(await send(5)).toMatchObject(refusal('Sender'));
  expect(await feature()).toMatchObject({ open: false, reason: 'kyc_required' });
  await approve(ann);
  expect(await sendFor(ann, bob, 5)).toMatchObject(refusal('Recipient'));
  expect((await feature()).open).toBe(true);
  await approve(bob);
  await succeeded(send(5));
  expect(await balances(ann, bob)).toEqual([490, 10]);
});

it('lets staff skip the code through sender_id, and audits it', async () => {
  await settings({ transfers: { step_up: true, max_amount: 10 } });
  expect(verdict(await sendFor(ann, bob, 11))).toBe('422 amount_above_maximum');
  await succeeded(sendFor(ann, bob, 10));
  await eventually(async () => {
    const query = { user_id: ann.id, action: 'wallet.transfer' };
    const { items } = await succeeded(admin.get(`${A}/audit_log`, { query }));
    expect(items).toMatchObject([{ before: { balance: 500 }, after: { balance: 490 } }]);
  });
});

it('applies each velocity cap over its own window, beside the daily limit', async () => {
  const caps = [
    { window_seconds: 60, max_count: 1 },
    { window_seconds: 300, max_amount: 30 },
  ];
  await settings({ velocity: { caps }, transfers: { daily_limit: 45 } });
  const verdicts: string[] = [];
  for (const [minutes, amount] of [
    [0, 20],
    [0, 1],
    [1, 10.01],
    [0, 10],
    [5, 16],
    [0, 15],
  ]) {
    await clock.advance(minutes * MINUTE);
    verdicts.push(verdict(await send(amount)));
  }
  const TOO_FAST = '422 velocity_limit_exceeded';
  expect(verdicts).toEqual(['200', TOO_FAST, TOO_FAST, '200', '422 daily_limit_exceeded', '200']);
  expect(await balances(ann, bob)).toEqual([455, 45]);
});

it.each([
  ['daily_limit_exceeded', { transfers: { daily_limit: 23 } }],
  ['velocity_limit_exceeded', { velocity: { caps: [{ window_seconds: 3600, max_amount: 23 }] } }],
  ['velocity_limit_exceeded', { velocity: { caps: [{ window_seconds: 3600, max_count: 7 }] } }],
])('gives %s to all but 7 of 100 simultaneous calls under %j', async (code, limit) => {
  await settings(limit);
  expect(tally(await atOnce(100, () => send(3)))).toEqual({ 200: 7, [`422 ${code}`]: 93 });
  expect(await balances(ann, bob)).toEqual([479, 21]);
});

describe('a lock', () => {
  it.each([
    ['by staff', () => change(ann, { transfers_locked: true })],
    ['by the customer', () => succeeded(ann.patch(`${C}/me`, { transfers_disabled: true }))],
  ])('%s stops every transfer that starts after it has returned', async (_, lock) => {
    await succeeded(send(1));
    const [racing, late] = await Promise.all([
      atOnce(50, () => send(1)),
      lock().then(() => atOnce(50, (index) => (index % 2 ? send(1) : sendFor(ann, bob, 1)))),
    ]);
    expect(tally(late)).toEqual({ [LOCKED]: 50 });
    const { 200: passed = 0, [LOCKED]: stopped = 0 } = tally(racing);
    expect(passed + stopped).toBe(50);
    expect(await balances(ann, bob)).toEqual([499 - passed, 1 + passed]);
    await succeeded(sendFor(bob, ann, 1));
  });

  it('by staff outlasts the lifting of a self-lock', async () => {
    await change(ann, { transfers_locked: true });
    const lift = { transfers_disabled: false, transfers_locked: false };
    await succeeded(ann.patch(`${C}/me`, { ...lift, current_password: ann.password }));
    expect(verdict(await send(1))).toBe(LOCKED);
    await change(ann, { transfers_locked: false });
    await succeeded(send(1));
  });
});
