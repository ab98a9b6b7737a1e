import {
  type Credit,
  type Debit,
  type Expire,
  ok,
  type Posting,
  type Reclassify,
  refuse,
  restrictionRefusal,
  type Transfer,
} from '@wallet/contracts';
import { total } from '@wallet/money';
import { endOfLifetime, expiringNoLaterThan, lot, soonest } from './credit';
import type { Legs } from './legs';
import {
  allowanceRefusal,
  dailyLimitRefusal,
  type Decision,
  INSUFFICIENT_BALANCE,
  velocityRefusal,
} from './limits';
import { MOST_LOTS } from './rounding';
import { expired } from './wallet';

const CANNOT_RECEIVE = refuse('recipient_invalid', 'This recipient cannot receive money.');

export function credit(
  legs: Legs,
  { userId, amount, type, from, expiresAt, lifetimeDays }: Credit,
): Decision {
  if (legs.wallet(userId).suspended && (type === 'gift' || type === 'topup')) return CANNOT_RECEIVE;
  const endsAt = expiresAt ? Date.parse(expiresAt) : endOfLifetime(legs.now, lifetimeDays);
  if (endsAt <= legs.now) return refuse('expiry_in_past', 'The expiry date has already passed.');

  legs.give(userId, type, lot(BigInt(amount), endsAt, expiresAt !== undefined), from);
  legs.collectShortfalls(userId);
  return ok(legs.posting());
}

export function debit(legs: Legs, { userId, amount, type, to }: Debit): Decision {
  const taken = soonest(legs.spendable(userId), BigInt(amount));
  if (total(taken) < BigInt(amount)) return INSUFFICIENT_BALANCE;

  legs.take(userId, type, taken, to);
  return ok(legs.posting());
}

export function transfer(legs: Legs, instruction: Transfer): Decision {
  const { type, senderId, recipientId } = instruction;
  const [amount, fee] = [BigInt(instruction.amount), BigInt(instruction.fee)];
  const sender = legs.wallet(senderId);
  const refused =
    restrictionRefusal(sender) ??
    (senderId === recipientId || legs.wallet(recipientId).suspended ? CANNOT_RECEIVE : undefined) ??
    (total(legs.spendable(senderId)) < amount + fee ? INSUFFICIENT_BALANCE : undefined) ??
    dailyLimitRefusal(sender, amount, instruction.dailyLimit, legs.now) ??
    velocityRefusal(sender, amount, instruction.caps, legs.now) ??
    // Last, so that nobody is asked for a code and then refused for another reason.
    allowanceRefusal(sender, amount, instruction.allowance, legs.now);
  if (refused) return refused;

  const sent = soonest(legs.spendable(senderId), amount);
  const received = expiringNoLaterThan(sent, endOfLifetime(legs.now, instruction.lifetimeDays));
  const sentId = legs.nextEntryId;
  legs.enter(senderId, type, 'out', sent, sentId + 1);
  legs.enter(recipientId, type, 'in', received, sentId);
  legs.take(senderId, 'transfer_fee', soonest(legs.spendable(senderId), fee), 'fees');
  legs.collectShortfalls(recipientId);

  const spent: Posting['spent'] = {
    userId: senderId,
    amount: instruction.amount,
    daily: instruction.dailyLimit !== undefined,
    unconfirmed: instruction.allowance !== undefined || undefined,
  };
  return ok(legs.posting({ spent, transferNumber: legs.nextTransferNumber }));
}

export function reclassify(legs: Legs, { type, from, to, amount }: Reclassify): Decision {
  legs.book(from, type, -BigInt(amount));
  legs.book(to, type, BigInt(amount));
  return ok(legs.posting());
}

/** Lots past the bound wait for the next sweep. A crowded wallet is rounded even if nothing has expired. */
export function expire(legs: Legs, { userId }: Expire): Decision {
  const expiredCredit = expired(legs.wallet(userId), legs.now).slice(0, MOST_LOTS);
  if (expiredCredit.length === 0 && !legs.hasRounded)
    return refuse('invalid_state', 'No credit has expired.');

  legs.take(userId, 'expiry', expiredCredit, 'expired_credit');
  return ok(legs.posting());
}
