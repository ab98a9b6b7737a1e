import { ok, refuse, type Refused, type Result } from '@wallet/contracts';
import { type Currency, least, type Minor, minor } from '@wallet/money';
import { leftForCharges, type Tally } from '../orders/ceiling';
import { type ChargeRow, referenceOf } from './charge-rows';
import type { Step } from './charge-steps';
import { refundThrough, shareOf } from './paying-back';

const alreadyIs = (status: string): Refused => refuse('invalid_state', `This charge is ${status}.`);

export const hasLapsed = ({ lapsesAt }: ChargeRow, now: Date): boolean =>
  lapsesAt !== null && lapsesAt <= now;

export function capturing(charge: ChargeRow, now: Date, amount?: Minor): Result<Step> {
  const { id, userId, status } = charge;
  if (status !== 'held') return alreadyIs(status);
  if (hasLapsed(charge, now)) return alreadyIs('lapsed');
  const holdId = referenceOf(id);
  return ok({ is: 'captured', id, instruction: { do: 'capture', userId, holdId, amount } });
}

export function releasing(charge: ChargeRow, is: 'voided' | 'lapsed'): Result<Step> {
  const { id, userId, status } = charge;
  if (status !== 'held') return alreadyIs(status);
  return ok({ is, id, instruction: { do: 'release', userId, holdId: referenceOf(id) } });
}

export interface RefundTerms {
  readonly tally?: Tally;
  readonly unrestored: readonly ChargeRow[];
  readonly amount?: Minor;
  readonly lifetimeDays?: number;
  readonly currency: Currency;
}

export function refunding(charge: ChargeRow, terms: RefundTerms): Result<Step> {
  const { id, userId, status } = charge;
  const { tally, unrestored, lifetimeDays, currency } = terms;
  if (status !== 'captured') return alreadyIs(status);
  const rest = BigInt(charge.amount) - BigInt(charge.refunded);
  const left = tally ? least(rest, shareOf(userId, leftForCharges(tally), unrestored)) : rest;
  const amount = terms.amount ?? minor(left);
  if (BigInt(amount) > left)
    return refuse('amount_above_maximum', `${currency.display(minor(left))} is left to refund.`);
  if (left === 0n) return refuse('invalid_state', 'This order has been paid back already.');
  // An approved request may have given this charge's credit back already. Then another's goes.
  const charges = [charge, ...unrestored.filter((other) => other.id !== id)];
  return ok({
    is: 'refunded',
    id,
    amount,
    ...refundThrough(charges, { userId, amount, lifetimeDays }),
  });
}
