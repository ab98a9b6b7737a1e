import { ok, refuse } from '@wallet/contracts';
import { Currency } from '@wallet/money';
import { planTransfer, quote, instructionWithoutCode } from './transfer.rules';

function storeWith({ currency = 'USD', ...changes } = {}) {
  const defaults = {
    transfers: {
      enabled: true,
      min_amount: '1',
      max_amount: '200',
      daily_limit: null,
      fee_type: 'fixed',
      fee_amount: '0',
      step_up: true,
      unconfirmed_limit: '100',
      allow_same_billing_email: false,
    },
    gifts: { apply_transfer_rules: false },
    qr_pay: { enabled: true, otp_threshold: '20' },
    velocity: { caps: [] },
    credit: { expiry_days: null },
    roles: { vip: { can_transfer: true }, trade: { can_transfer: false } },
  };
  const groups = Object.entries(defaults).map(([name, group]) => [
    name,
    { ...group, ...changes[name] },
  ]);
  return { settings: Object.fromEntries(groups), currency: Currency.of(currency) };
}

const ANN = { id: 1, email: 'ann@example.com', roles: ['customer'] };
const BOB = { id: 2, email: 'bob@example.com', roles: ['customer'] };
const OFF = { transfers: { enabled: false } };
const TOO_MANY = refuse('too_many_requests', 'Too many.');

const plan = ({ type = 'transfer', amount = '500', sender, recipient, found, ...store }) =>
  planTransfer(storeWith(store), {
    type,
    amount,
    sender: { ...ANN, ...sender },
    recipient: found ?? ok({ ...BOB, ...recipient }),
  });

describe('a plan', () => {
  it.each([
    [{}, 'ok'],
    [OFF, 'transfers_disabled'],
    [{ type: 'qr_pay', ...OFF }, 'transfers_disabled'],
    [{ type: 'qr_pay', qr_pay: { enabled: false }, ...OFF }, 'feature_disabled'],
    [{ qr_pay: { enabled: false } }, 'ok'],
    [{ sender: { suspended: true, staffLock: true } }, 'account_suspended'],
    [{ sender: { staffLock: true } }, 'transfers_locked'],
    [{ sender: { selfLock: true } }, 'transfers_locked'],
    [{ recipient: { staffLock: true, selfLock: true } }, 'ok'],
    [{ sender: { roles: ['vip', 'trade'] } }, 'rest_forbidden'],
    [{ sender: { roles: ['vip', 'constructor'] }, recipient: { roles: ['trade'] } }, 'ok'],
    [{ found: ok(null) }, 'recipient_invalid'],
    [{ found: TOO_MANY }, 'too_many_requests'],
    [{ found: TOO_MANY, sender: { selfLock: true } }, 'transfers_locked'],
    [{ recipient: { suspended: true } }, 'recipient_invalid'],
    [{ recipient: ANN, transfers: { allow_same_billing_email: true } }, 'recipient_invalid'],
    [{ type: 'qr_pay', recipient: ANN }, 'recipient_invalid'],
    [{ recipient: { billingEmail: ANN.email } }, 'recipient_invalid'],
    [
      { recipient: { billingEmail: ANN.email }, transfers: { allow_same_billing_email: true } },
      'ok',
    ],
    [{ amount: '99' }, 'amount_below_minimum'],
    [{ type: 'qr_pay', amount: '50' }, 'amount_below_minimum'],
    [{ amount: '100' }, 'ok'],
    [{ amount: '20000' }, 'ok'],
    [{ amount: '20001' }, 'amount_above_maximum'],
    [{ amount: '20001', transfers: { max_amount: null } }, 'ok'],
    [{ type: 'gift', amount: '1', ...OFF }, 'ok'],
    [{ type: 'gift', found: ok(null) }, 'recipient_invalid'],
    [{ type: 'gift', gifts: { apply_transfer_rules: true }, ...OFF }, 'transfers_disabled'],
  ])('with %j is %s', (given, expected) => {
    const planned = plan(given);
    expect(planned.ok ? 'ok' : planned.refusal.code).toBe(expected);
  });

  it('refuses a suspended recipient in the same words as an unknown one', () => {
    expect(plan({ recipient: { suspended: true } })).toEqual(plan({ found: ok(null) }));
  });

  it.each([
    ['transfer', '50'],
    ['gift', '0'],
  ])('for a %s gives the ledger a fee of %s and the limits to apply', (type, fee) => {
    const store = {
      transfers: { fee_amount: '0.5', daily_limit: '30' },
      velocity: { caps: [{ window_seconds: 60, max_count: 1, max_amount: '7' }] },
      credit: { expiry_days: 90 },
    };
    expect(plan({ type, ...store }).value).toEqual({
      do: 'transfer',
      type,
      senderId: ANN.id,
      recipientId: BOB.id,
      amount: '500',
      fee,
      dailyLimit: '3000',
      caps: [{ windowSeconds: 60, maxCount: 1, maxAmount: '700' }],
      lifetimeDays: 90,
    });
  });
});

it.each([
  ['fixed', '0.5', '2500', '50', '2550'],
  ['percent', '45', '110', '50', '160'],
  ['percent', '45', '120', '54', '174'],
])('quotes a %s fee of %s on %s as %s', (fee_type, fee_amount, amount, fee, total) => {
  const store = storeWith({ transfers: { fee_type, fee_amount } });
  expect(quote(store, amount)).toEqual(ok({ amount, fee, total }));
});

describe('a payment without a code', () => {
  function decide(type, { amount = '1000', ...store } = {}) {
    const instruction = instructionWithoutCode(
      storeWith(store),
      { type, amount, dailyLimit: '500' },
      'try',
    );
    return instruction ? [instruction.allowance, instruction.dailyLimit] : 'needs a code';
  }

  const LIMITED = { limit: '10000', refusalKey: 'try' };
  const NO_CODES = { transfers: { step_up: false } };

  it.each([
    ['gift', {}, [LIMITED, null]],
    ['gift', NO_CODES, [LIMITED, null]],
    ['gift', { transfers: { unconfirmed_limit: null } }, [null, null]],
    ['gift', { gifts: { apply_transfer_rules: true } }, 'needs a code'],
    ['gift', { gifts: { apply_transfer_rules: true }, ...NO_CODES }, [null, '500']],
    ['transfer_request', {}, [LIMITED, '500']],
    ['transfer_request', NO_CODES, [null, '500']],
    ['qr_pay', { amount: '2000' }, [LIMITED, '500']],
    ['qr_pay', { amount: '2001' }, 'needs a code'],
    ['transfer', {}, 'needs a code'],
    ['transfer', NO_CODES, [undefined, '500']],
  ])('gives a %s under %j the allowance and daily limit %j', (type, store, expected) => {
    expect(decide(type, store)).toEqual(expected);
  });

  it.each([
    ['JPY', '100'],
    ['KWD', '100000'],
  ])('counts the limit in whole %s', (currency, limit) => {
    expect(decide('gift', { currency })[0].limit).toBe(limit);
  });
});
