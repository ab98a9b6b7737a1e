import assert from 'node:assert';
import {
  type Capture,
  type Hold,
  ok,
  type Refund,
  refuse,
  type Release,
  restrictionRefusal,
  type Spend,
  suspensionRefusal,
  type UserId,
} from '@wallet/contracts';
import { least, minor, total } from '@wallet/money';
import {
  combine,
  type Credit,
  creditOf,
  endOfLifetime,
  expiringParts,
  latest,
  lot,
  minus,
  plus,
  soonest,
} from './credit';
import { lend, lendable } from './debts';
import type { Legs } from './legs';
import {
  type CheckResult,
  debtRefusal,
  type Decision,
  INSUFFICIENT_BALANCE,
  velocityRefusal,
} from './limits';
import { CROWDED } from './rounding';
import { cashable, isLoan, rounderFor, type Wallet } from './wallet';

/** Credit that comes back from the payment `id`. */
interface Returned {
  readonly id: string;
  readonly credit: Credit;
}

const NO_SUCH_HOLD = refuse('invalid_state', 'The money is no longer held.');

const withdrawalRefusal = (wallet: Wallet): CheckResult =>
  restrictionRefusal(wallet) ?? debtRefusal(wallet);

export function spend(legs: Legs, instruction: Spend): Decision {
  const { id, userId, purpose, loan, allowPartial } = instruction;
  const wallet = legs.wallet(userId);
  const refused = purpose === 'withdrawal' ? withdrawalRefusal(wallet) : suspensionRefusal(wallet);
  if (refused) return refused;
  if ([...wallet.holds, ...wallet.debts].some((open) => open.id === id)) {
    return refuse('invalid_state', 'This payment has already been made.');
  }

  const usable = (): Credit =>
    purpose === 'withdrawal' ? cashable(legs.wallet(userId), legs.now) : legs.spendable(userId);
  const wanted = BigInt(instruction.amount);
  const own = least(wanted, total(usable()));
  const { room, limit } = loan
    ? lendable(wallet, loan.cap, legs.now)
    : { room: 0n, limit: INSUFFICIENT_BALANCE };
  const borrowed = least(wanted - own, room);
  const amount = own + borrowed;
  if (amount === 0n || (amount < wanted && !allowPartial)) return limit;
  const tooFast = velocityRefusal(wallet, amount, instruction.caps, legs.now);
  if (tooFast) return tooFast;

  if (loan) lend(legs, { id, userId, amount: borrowed, dueDays: loan.dueDays });
  const credit = soonest(usable(), amount);
  const spent = { userId, amount: minor(amount), daily: false };
  if (instruction.do === 'hold') {
    const holdPlaced = {
      id,
      userId,
      purpose,
      amount: minor(amount),
      expiring: expiringParts(credit),
    };
    return ok(legs.posting({ holdPlaced, spent }));
  }
  payOut(legs, { userId, purpose }, credit, 0n);
  return ok(legs.posting({ spent }));
}

/** The held credit is taken even if it has expired since. */
export function capture(legs: Legs, { userId, holdId, amount, fee = '0' }: Capture): Decision {
  const wallet = legs.wallet(userId);
  const hold = wallet.holds.find(({ id }) => id === holdId);
  if (!hold) return NO_SUCH_HOLD;
  const refused = hold.purpose === 'withdrawal' ? withdrawalRefusal(wallet) : undefined;
  if (refused) return refused;
  const wanted = BigInt(amount ?? hold.amount);
  if (wanted > BigInt(hold.amount))
    return refuse('amount_above_maximum', 'That is more than was held.');

  const captured = soonest(creditOf(hold), wanted);
  legs.endHold(hold);
  payOut(legs, hold, captured, BigInt(fee));
  settleReturned(legs, userId, [{ id: hold.id, credit: minus(creditOf(hold), captured) }]);
  return ok(legs.posting());
}

export function release(legs: Legs, { userId, holdId }: Release): Decision {
  const hold = legs.wallet(userId).holds.find(({ id }) => id === holdId);
  if (!hold) return NO_SUCH_HOLD;

  legs.endHold(hold);
  settleReturned(legs, userId, [{ id: hold.id, credit: creditOf(hold) }]);
  return ok(legs.posting());
}

/** A part refund returns the longest-lasting credit first, as if the charge had been smaller. */
export function refund(
  legs: Legs,
  { userId, amount, charges = [], lifetimeDays }: Refund,
): Decision {
  const taken = charges.map((charge) => {
    const left = BigInt(charge.amount) - BigInt(charge.refundedBefore);
    return { id: charge.id, credit: latest(soonest(creditOf(charge), left), BigInt(charge.part)) };
  });
  const parts = total(charges.map(({ part }) => ({ amount: part })));
  const returns = withFewDates(legs, userId, taken);
  const restored = creditIn(returns);
  if (total(restored) < parts)
    return refuse('amount_above_maximum', 'That is more than is left to refund.');

  const fresh = lot(BigInt(amount) - parts, endOfLifetime(legs.now, lifetimeDays));
  legs.give(userId, 'refund', plus(restored, fresh), 'sales');
  settleReturned(legs, userId, returns);
  return ok(legs.posting());
}

const creditIn = (returns: readonly Returned[]): Credit =>
  combine(returns.flatMap(({ credit }) => credit));

/** Several charges together, or one that an earlier release made, may hold any number of lots. */
function withFewDates(
  legs: Legs,
  userId: UserId,
  returns: readonly Returned[],
): readonly Returned[] {
  const arriving = creditIn(returns);
  if (arriving.length <= CROWDED) return returns;
  const step = legs.roundDates(userId, arriving);
  const round = rounderFor(legs.wallet(userId), step);
  return returns.map(({ id, credit }) => ({ id, credit: round(credit) }));
}

function payOut(
  legs: Legs,
  { userId, purpose }: Pick<Hold, 'userId' | 'purpose'>,
  credit: Credit,
  fee: bigint,
): void {
  assert(fee <= total(credit), 'The fee is larger than the amount');
  legs.enter(userId, purpose, 'out', credit);
  legs.book(purpose === 'purchase' ? 'sales' : 'payouts', purpose, total(credit) - fee);
  legs.book('fees', purpose, fee);
}

/** Money that comes back from a payment first cancels the loan that funded the payment. */
function settleReturned(legs: Legs, userId: UserId, returns: readonly Returned[]): void {
  for (const { id, credit } of returns) {
    const loan = legs.wallet(userId).debts.find((debt) => isLoan(debt) && debt.id === id);
    if (loan) legs.payDebt(loan, latest(credit, BigInt(loan.amount)));
  }
  legs.collectShortfalls(userId);
}
