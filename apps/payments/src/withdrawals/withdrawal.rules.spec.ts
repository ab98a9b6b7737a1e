import { Currency } from '@wallet/money';
import {
  codeSubject,
  decisionRefusal,
  holdFor,
  isKnown,
  moveFor,
  paidListRefusal,
  pauseRefusal,
  quoteFor,
  withdrawalIdOf,
} from './withdrawal.rules';

const BANK = { method: 'bank', details: { iban: 'DE89', name: 'Ann' } };

it.each([
  ['approved', false, true],
  ['pending', true, true],
  ['cancelled', true, true],
  ['rejected', true, false],
  ['pending', false, false],
  ['cancelled', false, false],
  ['rejected', false, false],
])(
  'after one that is %s (with a code: %s), knows the details: %s',
  (status, isConfirmed, known) => {
    expect(isKnown(BANK, [{ ...BANK, status, isConfirmed }])).toBe(known);
  },
);

it('tells details apart by method and by every field, but not by their order', () => {
  const past = [{ ...BANK, status: 'approved' }];
  expect(isKnown({ ...BANK, details: { name: 'Ann', iban: 'DE89' } }, past)).toBe(true);
  for (const change of [
    { method: 'paypal' },
    { details: { iban: 'DE90', name: 'Ann' } },
    { details: { ...BANK.details, pay_instead: 'DE90' } },
    { details: JSON.stringify(BANK.details) },
  ])
    expect(isKnown({ ...BANK, ...change }, past)).toBe(false);
});

it('binds a code to the details, until a withdrawal to them is made', () => {
  const other = { ...BANK, details: 'other' };
  expect(codeSubject(BANK, [other])).toBe(codeSubject(BANK, []));
  expect(codeSubject(other, [])).not.toBe(codeSubject(BANK, []));
  expect(codeSubject(BANK, [BANK])).not.toBe(codeSubject(BANK, []));
});

describe('a quote', () => {
  const FIXED = { min_amount: '2', max_amount: '30', fee_type: 'fixed', fee_amount: '3' };
  const quote = (amount, changes) => quoteFor(amount, { ...FIXED, ...changes }, Currency.of('USD'));

  it.each([
    ['100', {}, 'amount_below_minimum'],
    ['199', { fee_amount: '0' }, 'amount_below_minimum'],
    ['300', {}, 'amount_below_minimum'],
    ['3001', {}, 'amount_above_maximum'],
    ['3100', {}, 'amount_above_maximum'],
  ])('of %s with %j is refused as %s', (amount, changes, code) => {
    expect(quote(amount, changes).refusal.code).toBe(code);
  });

  it.each([
    ['200', { fee_amount: '0' }, '0', '200'],
    ['301', {}, '300', '1'],
    ['3000', {}, '300', '2700'],
    ['4000', { max_amount: null, fee_type: 'percent', fee_amount: '2.5' }, '100', '3900'],
  ])('of %s with %j has a fee of %s and pays out %s', (amount, changes, fee, payout) => {
    expect(quote(amount, changes).value).toEqual({ amount, fee, payout });
  });
});

describe('a decision', () => {
  const ACTORS = {
    owner: { userId: 1 },
    stranger: { userId: 2 },
    staff: { userId: 3, staff: 'shop_manager' },
  };

  it.each([
    ['staff', 'approved', 'pending', undefined],
    ['staff', 'rejected', 'pending', undefined],
    ['owner', 'cancelled', 'pending', undefined],
    ['staff', 'cancelled', 'pending', 'not_found'],
    ['owner', 'approved', 'pending', 'not_found'],
    ['owner', 'rejected', 'pending', 'not_found'],
    ['stranger', 'cancelled', 'pending', 'not_found'],
    ['stranger', 'cancelled', 'approved', 'not_found'],
    ['owner', 'cancelled', 'approved', 'invalid_state'],
    ['staff', 'approved', 'cancelled', 'invalid_state'],
    ['staff', 'rejected', 'rejected', 'invalid_state'],
  ])('by %s for %s, on one that is %s, gets the refusal %s', (who, wanted, status, code) => {
    const refused = decisionRefusal({ userId: 1, status }, { actor: ACTORS[who], status: wanted });
    expect(refused?.refusal.code).toBe(code);
  });

  it.each([
    ['approved', { do: 'capture', fee: '30' }],
    ['rejected', { do: 'release' }],
    ['cancelled', { do: 'release' }],
  ])('for %s ends the hold with %j', (status, instruction) => {
    const holdId = holdFor(1, '500', [], 7).id;
    expect(withdrawalIdOf(holdId)).toBe(7);
    expect(moveFor({ id: 7, userId: 1, fee: '30' }, status)).toEqual({
      instruction: { ...instruction, userId: 1, holdId },
      reference: 'withdrawal:#7',
    });
  });
});

describe('after a restore', () => {
  const pause = {
    backupTakenAt: '2027-01-01T00:00:00.000Z',
    restoredAt: '2027-01-02T00:00:00.000Z',
  };
  const old = { status: 'pending', createdAt: '2026-12-31T00:00:00.000Z' };
  const recent = { status: 'pending', createdAt: '2027-01-03T00:00:00.000Z' };

  it.each([
    ['approved', old, 'payouts_paused'],
    ['rejected', old, 'payouts_paused'],
    ['cancelled', old, 'payouts_paused'],
    ['approved', recent, 'payouts_paused'],
    ['rejected', recent, undefined],
    ['cancelled', recent, undefined],
  ])('answers "%s" for %j with %s, until the pause ends', (status, withdrawal, code) => {
    expect(pauseRefusal(withdrawal, { status }, pause)?.refusal.code).toBe(code);
    expect(pauseRefusal(withdrawal, { status }, null)).toBeUndefined();
  });

  it('records as paid only what is in doubt, or was recorded before', () => {
    const all = [old, { ...old, status: 'approved' }, recent, { ...old, status: 'rejected' }, null];
    const named = new Map(all.map((withdrawal, index) => [index + 1, withdrawal]));

    expect(paidListRefusal(named, pause).refusal.params.paid).toMatch(/not 3, 4, 5\.$/);
    expect(paidListRefusal(named, null).refusal.params.paid).toMatch(/not 1, 3, 4, 5\.$/);
    expect(paidListRefusal(new Map([[1, old]]), pause)).toBeUndefined();
  });
});
