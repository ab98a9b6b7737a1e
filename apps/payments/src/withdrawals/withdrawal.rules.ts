import {
  invalidParams,
  notFound,
  ok,
  type Pause,
  type PayoutDetails,
  refuse,
  type Refused,
  type Result,
  type Settings,
  type Spend,
  type UserId,
  type VelocityCap,
  type Withdrawal,
  type WithdrawalDecision,
  type WithdrawalEnd,
  type WithdrawalQuote,
} from '@wallet/contracts';
import type { Move } from '@wallet/messaging';
import { type Currency, feeOn, type Minor, minor } from '@wallet/money';
import { digest } from '@wallet/platform';

type Destination = Pick<Withdrawal, 'method' | 'details'>;

export interface PastWithdrawal extends Destination {
  readonly status: string;
  readonly isConfirmed: boolean;
}

export const NO_SUCH_WITHDRAWAL = notFound('withdrawal');

/** The id of a withdrawal's hold in the ledger, and the reference of its entry. */
const referenceOf = (id: number): string => `withdrawal:#${id}`;

export const withdrawalIdOf = (reference: string): number => Number(reference.split('#')[1]);

/** The fee and the payout for an amount, if the store's rules allow that amount. */
export function quoteFor(
  amount: Minor,
  rules: Settings['withdrawals'],
  currency: Currency,
): Result<WithdrawalQuote> {
  const wanted = BigInt(amount);
  const min = currency.toMinor(rules.min_amount);
  const max = rules.max_amount === null ? wanted : currency.toMinor(rules.max_amount);
  const fee = feeOn(wanted, rules, currency);
  if (wanted < min)
    return refuse('amount_below_minimum', `The smallest withdrawal is ${currency.display(min)}.`);
  if (wanted > max)
    return refuse('amount_above_maximum', `The largest withdrawal is ${currency.display(max)}.`);
  if (wanted <= fee) {
    const message = `A withdrawal must be larger than its fee of ${currency.display(fee)}.`;
    return refuse('amount_below_minimum', message);
  }
  return ok({ amount, fee: minor(fee), payout: minor(wanted - fee) });
}

/** Without an id, the instruction serves only to ask the ledger whether it would accept it. */
export function holdFor(userId: UserId, amount: Minor, caps: VelocityCap[], id = 0): Spend {
  return { do: 'hold', purpose: 'withdrawal', id: referenceOf(id), userId, amount, caps };
}

/** Staff approve or reject, and only the owner cancels. The ledger checks locks and debts. */
export function decisionRefusal(
  { userId, status }: Pick<Withdrawal, 'userId' | 'status'>,
  { actor, status: wanted }: Pick<WithdrawalDecision, 'actor' | 'status'>,
): Refused | undefined {
  const isAllowed = wanted === 'cancelled' ? actor.userId === userId : actor.staff;
  if (!isAllowed) return NO_SUCH_WITHDRAWAL;
  if (status !== 'pending') return refuse('invalid_state', `This withdrawal is already ${status}.`);
  return undefined;
}

const PAYOUTS_PAUSED = refuse(
  'payouts_paused',
  'Payouts are paused while the store checks its records. Try again later.',
);

const predates = ({ createdAt }: Pick<Withdrawal, 'createdAt'>, pause: Pause): boolean =>
  createdAt < pause.restoredAt;

/**
 * After a restore nothing is approved, since a new request may ask again for money that was paid out.
 * A withdrawal from the backup may have been paid, so its money is not given back either.
 */
export function pauseRefusal(
  withdrawal: Pick<Withdrawal, 'createdAt'>,
  { status, alreadyPaid }: Pick<WithdrawalDecision, 'status' | 'alreadyPaid'>,
  pause: Pause | null,
): Refused | undefined {
  if (!pause || alreadyPaid) return undefined;
  return status === 'approved' || predates(withdrawal, pause) ? PAYOUTS_PAUSED : undefined;
}

/** Only a withdrawal in doubt can be recorded as paid. One that is approved was, by an earlier try. */
export function paidListRefusal(
  named: ReadonlyMap<number, Pick<Withdrawal, 'status' | 'createdAt'> | null>,
  pause: Pause | null,
): Refused | undefined {
  const wrong = [...named].flatMap(([id, withdrawal]) => {
    const isInDoubt = pause && withdrawal?.status === 'pending' && predates(withdrawal, pause);
    return isInDoubt || withdrawal?.status === 'approved' ? [] : [id];
  });
  if (wrong.length === 0) return undefined;
  return invalidParams({
    paid: `paid may name only withdrawals that a restore left in doubt, and not ${wrong.join(', ')}.`,
  });
}

/** An approval captures the hold, and any other decision releases it. */
export function moveFor({ id, userId, fee }: Withdrawal, status: WithdrawalEnd): Move {
  const reference = referenceOf(id);
  const hold = { userId, holdId: reference };
  if (status === 'approved') return { instruction: { do: 'capture', ...hold, fee }, reference };
  return { instruction: { do: 'release', ...hold }, reference };
}

const sortedFields = (details: PayoutDetails): unknown =>
  typeof details === 'string'
    ? details
    : Object.entries(details).sort(([one], [other]) => (one < other ? -1 : 1));

const textOf = ({ method, details }: Destination): string =>
  JSON.stringify([method, sortedFields(details)]);

const sentTo = (destination: Destination, past: readonly PastWithdrawal[]): PastWithdrawal[] =>
  past.filter((withdrawal) => textOf(withdrawal) === textOf(destination));

/**
 * Details are known once the store has paid out to them, or the customer has confirmed them with a
 * code for a withdrawal that staff did not reject.
 */
export const isKnown = (destination: Destination, past: readonly PastWithdrawal[]): boolean =>
  sentTo(destination, past).some(
    ({ status, isConfirmed }) => status === 'approved' || (isConfirmed && status !== 'rejected'),
  );

/** What a code is bound to. It changes with each withdrawal to the details, so a code works once. */
export const codeSubject = (destination: Destination, past: readonly PastWithdrawal[]): string =>
  digest(`${sentTo(destination, past).length} ${textOf(destination)}`);
