import { chargeIdOf, chargeReference } from '../orders/order';
import { eligibilityRefusal, loanChangesIn, loanOf } from './loan.rules';

it.each([
  [true, true, undefined],
  [true, false, 'bnpl_not_eligible'],
  [false, true, 'feature_disabled'],
  [false, false, 'feature_disabled'],
])('when offered: %s, and eligible: %s, gives the refusal %s', (isOffered, isEligible, code) => {
  expect(eligibilityRefusal(isOffered, isEligible)?.refusal.code).toBe(code);
});

it.each([
  ['40', 999, 'open'],
  ['40', 1000, 'overdue'],
  ['0', 999, 'settled'],
  ['0', 1000, 'settled'],
])('calls a loan that is due at 1000, with %s owed at %s, %s', (owed, now, status) => {
  const charge = { borrowed: '40', owed, dueAt: new Date(1000), createdAt: new Date(0) };
  expect(loanOf(charge, new Date(now)).status).toBe(status);
});

it("finds the charges of a posting's loans, and leaves its other debts out", () => {
  const debts = [
    { kind: 'bnpl', id: chargeReference(7) },
    { kind: 'shortfall', id: 'topup:1:2' },
  ];
  expect(loanChangesIn({ debts }).map(({ id }) => chargeIdOf(id))).toEqual([7]);
});
