import type { User, UserId } from '@wallet/contracts';
import { HOUR } from '@wallet/platform';
import { DateTime } from 'luxon';
import { type Gift, isUndelivered } from './gift';

export type MoneyStep =
  | { readonly do: 'book' | 'void' }
  | { readonly do: 'deliver' | 'reverse'; readonly userId: UserId };

export type Step =
  | MoneyStep
  | { readonly do: 'mail_code' }
  | { readonly do: 'hold' }
  /** Without a time, until a refund, an account or staff change something. */
  | { readonly do: 'wait'; readonly until: Date | null };

export interface Circumstances {
  readonly now: number;
  readonly timezone: string;
  /** Who owns the gift's address. */
  readonly addressee: User | null;
}

const REST: Step = { do: 'wait', until: null };

/** The whole life of a bought gift. */
export function nextStep(gift: Gift, { now, timezone, addressee }: Circumstances): Step {
  if (!gift.is_booked) return { do: 'book' };
  if (gift.is_refunded && gift.status === 'delivered' && gift.recipient_id !== null)
    return { do: 'reverse', userId: gift.recipient_id };
  if (!isUndelivered(gift)) return REST;
  if (gift.is_refunded) return { do: 'void' };

  if (gift.status === 'scheduled' && gift.delivery_date !== null) {
    const dueAt = DateTime.fromISO(gift.delivery_date, { zone: timezone }).toMillis();
    // An hour at a time, because the store's time zone may change meanwhile.
    if (dueAt > now) return { do: 'wait', until: new Date(Math.min(dueAt, now + HOUR)) };
  }
  if (!addressee) return gift.code_hash === null ? { do: 'mail_code' } : REST;
  // No code: it would carry the gift past the suspension, into another account.
  if (addressee.suspended) return gift.status === 'held' ? REST : { do: 'hold' };
  return { do: 'deliver', userId: addressee.id };
}
