import {
  type GiftSummary,
  isErasedAddress,
  notFound,
  ok,
  refuse,
  type Result,
  type User,
  type UserId,
} from '@wallet/contracts';
import { mayCollect } from '@wallet/accounts-client';
import { type Minor, minor } from '@wallet/money';
import { HOUR } from '@wallet/platform';
import { DateTime } from 'luxon';
import type { GiftEntity } from './gift.entity';

/** A step that moves money. It is stored with the saga's claim. */
export type MoneyStep =
  | { readonly do: 'book' | 'void' }
  | { readonly do: 'deliver' | 'reverse'; readonly userId: UserId }
  /** Takes a part back: from its recipient's wallet, or before anybody has it. */
  | { readonly do: 'reduce'; readonly amount: Minor; readonly userId: UserId | null };

export type Step =
  | MoneyStep
  | { readonly do: 'hold' }
  | { readonly do: 'mail_code' }
  /** Asks whoever reads the address's mail whether this account is theirs. */
  | { readonly do: 'mail_link'; readonly account: User }
  /** Without a time, it waits until a refund, an account or staff change something. */
  | { readonly do: 'wait'; readonly until: Date | null };

interface StepContext {
  readonly now: number;
  readonly timezone: string;
  /** The account that has the gift's address, proven or not. */
  readonly addressee: User | null;
}

const IDLE: Step = { do: 'wait', until: null };

const isUndelivered = ({ status }: GiftEntity): boolean =>
  status === 'scheduled' || status === 'held';

/** The part that was refunded, and has yet to be taken back. */
const refundedPartOf = ({ amount, remaining }: GiftEntity): bigint =>
  remaining ? BigInt(amount) - BigInt(remaining) : 0n;

/** The state machine of a bought gift. */
export function nextStep(gift: GiftEntity, { now, timezone, addressee }: StepContext): Step {
  if (!gift.isBooked) return { do: 'book' };
  if (gift.isRefunded && gift.status === 'delivered' && gift.recipientId !== null)
    return { do: 'reverse', userId: gift.recipientId };
  const part = gift.isRefunded ? 0n : refundedPartOf(gift);
  if (part > 0n && (isUndelivered(gift) || gift.status === 'delivered'))
    return { do: 'reduce', amount: minor(part), userId: gift.recipientId };
  if (!isUndelivered(gift)) return IDLE;
  if (gift.isRefunded) return { do: 'void' };

  if (gift.status === 'scheduled' && gift.deliveryDate !== null) {
    const dueAt = DateTime.fromISO(gift.deliveryDate, { zone: timezone }).toMillis();
    // It waits an hour at a time, because the store's time zone may change meanwhile.
    if (dueAt > now) return { do: 'wait', until: new Date(Math.min(dueAt, now + HOUR)) };
  }
  if (addressee && isMeantFor(gift, addressee)) {
    if (!addressee.suspended) return { do: 'deliver', userId: addressee.id };
    // A code would let a suspended customer redeem the gift in another account.
    return gift.status === 'held' ? IDLE : { do: 'hold' };
  }
  // A gift that was put on hold during a suspension gets no code while that lasts.
  if (addressee?.suspended && gift.status === 'held') return IDLE;
  if (gift.codeHash === null) return { do: 'mail_code' };
  if (!addressee || gift.askedUserId === addressee.id) return IDLE;
  return { do: 'mail_link', account: addressee };
}

function isMeantFor(gift: GiftEntity, account: User): boolean {
  if (isErasedAddress(account.email)) return true;
  // A mailed code shows that the account took the address later, whatever the timestamps say.
  return gift.codeHash === null ? mayCollect(account, gift.addressedAt) : account.isEmailProven;
}

/** Gives the gift if it can be redeemed, or changed by staff, at this moment. */
export function checkWaiting(gift: GiftEntity | null): Result<GiftEntity> {
  if (!gift) return notFound('gift');
  if (!isUndelivered(gift)) return refuse('invalid_state', `This gift is already ${gift.status}.`);
  if (!gift.isBooked || gift.isClaimed || gift.isRefunded || refundedPartOf(gift) !== 0n)
    return refuse('invalid_state', 'This gift is already being settled.');
  return ok(gift);
}

export function summaryOf(gift: GiftEntity): GiftSummary {
  const { id, orderId, lineId, status, amount, deliveryDate } = gift;
  const { buyerId, recipientId, recipientEmail } = gift;
  const parties = { buyerId, recipientId, recipientEmail };
  return { id, orderId, lineId, status, amount, deliveryDate, ...parties };
}
