import assert from 'node:assert';
import { type Loan, type Posted, refuse, type Refused } from '@wallet/contracts';
import type { ChargeEntity } from '../orders/charge.entity';

/** The ledger checks the rest: the cap, and overdue debts. */
export function eligibilityRefusal(isOffered: boolean, isEligible: boolean): Refused | undefined {
  if (!isOffered)
    return refuse('feature_disabled', 'This store does not offer buy now, pay later.');
  if (!isEligible)
    return refuse('bnpl_not_eligible', 'Buy now, pay later is not open to this account.');
  return undefined;
}

/** A loan is stored in the charge that it paid for. */
export function loanOf(charge: ChargeEntity, now: Date): Loan {
  const { id, userId, orderId, borrowed, owed, dueAt, createdAt } = charge;
  assert(dueAt, 'This charge has lent nothing');
  const unsettled = dueAt <= now ? 'overdue' : 'open';
  const status = owed === '0' ? 'settled' : unsettled;
  const dates = { dueAt: dueAt.toISOString(), createdAt: createdAt.toISOString() };
  return { id, userId, orderId, status, borrowed, owed, ...dates };
}

/** How a posting changed loans. The id of each is the ledger reference of its charge. */
export const loanChangesIn = ({ debts = [] }: Posted): NonNullable<Posted['debts']> =>
  debts.filter(({ kind }) => kind === 'bnpl');
