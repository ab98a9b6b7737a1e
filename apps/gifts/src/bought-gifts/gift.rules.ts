import { isErasedAddress, type User, type UserId } from '@wallet/contracts';
import { mayCollect } from '@wallet/accounts-client';
import { type Minor, minor } from '@wallet/money';
import { HOUR } from '@wallet/platform';
import { DateTime } from 'luxon';
import { type Gift, isUndelivered, refundedPartOf } from './gift.entity';

export type MoneyStep =
  | { readonly do: 'book' | 'void' }
  | { readonly do: 'deliver' | 'reverse'; readonly userId: UserId }
  /** Takes a part back: from its recipient's wallet, or before anybody has it. */
  | { readonly do: 'reduce'; readonly amount: Minor; readonly userId: UserId | null };

export type Step =
  | MoneyStep
  | { readonly do: 'mail_code' }
  /** Asks whoever reads the address's mail whether this account is theirs. */
  | { readonly do: 'mail_link'; readonly account: User }
  | { readonly do: 'hold' }
  /** Without a time, until a refund, an account or staff change something. */
  | { readonly do: 'wait'; readonly until: Date | null };

export interface Circumstances {
  readonly now: number;
  readonly timezone: string;
  /** The account that has the gift's address, proven or not. */
  readonly addressee: User | null;
}

const REST: Step = { do: 'wait', until: null };

/** The whole life of a bought gift. */
export function nextStep(gift: Gift, { now, timezone, addressee }: Circumstances): Step {
  if (!gift.is_booked) return { do: 'book' };
  if (gift.is_refunded && gift.status === 'delivered' && gift.recipient_id !== null)
    return { do: 'reverse', userId: gift.recipient_id };
  const part = gift.is_refunded ? 0n : refundedPartOf(gift);
  if (part > 0n && (isUndelivered(gift) || gift.status === 'delivered'))
    return { do: 'reduce', amount: minor(part), userId: gift.recipient_id };
  if (!isUndelivered(gift)) return REST;
  if (gift.is_refunded) return { do: 'void' };

  if (gift.status === 'scheduled' && gift.delivery_date !== null) {
    const dueAt = DateTime.fromISO(gift.delivery_date, { zone: timezone }).toMillis();
    // An hour at a time, because the store's time zone may change meanwhile.
    if (dueAt > now) return { do: 'wait', until: new Date(Math.min(dueAt, now + HOUR)) };
  }
  if (addressee && isFor(gift, addressee)) {
    if (!addressee.suspended) return { do: 'deliver', userId: addressee.id };
    // No code: it would carry the gift past the suspension, into another account.
    return gift.status === 'held' ? REST : { do: 'hold' };
  }
  // A gift that was put on hold during a suspension gets no code while that lasts.
  if (addressee?.suspended && gift.status === 'held') return REST;
  if (gift.code_hash === null) return { do: 'mail_code' };
  if (!addressee || gift.asked_user_id === addressee.id) return REST;
  return { do: 'mail_link', account: addressee };
}

/** Whether the account that has the gift's address is the one that the gift was meant for. */
function isFor(gift: Gift, account: User): boolean {
  if (isErasedAddress(account.email)) return true;
  // A code shows that the account came later, whatever the clocks say.
  return gift.code_hash === null ? mayCollect(account, gift.addressed_at) : account.isEmailProven;
}
