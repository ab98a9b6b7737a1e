// The stored format of the ledger's stream. It is permanent: a release may add optional fields,
// or events of a higher `version`, and must read everything that earlier releases wrote.
import type { Minor } from '@wallet/money';
import type { Actor, StoredRefusal, Timestamp, UserId } from '../common';

export const ENTRY_TYPES = [
  'credit',
  'debit',
  'transfer',
  'transfer_fee',
  'transfer_request',
  'gift',
  'gift_reversal',
  'topup',
  'topup_reversal',
  'purchase',
  'refund',
  'withdrawal',
  'qr_pay',
  'bnpl',
  'bnpl_repay',
  'expiry',
  'opening_balance',
  'merge',
] as const;
export type EntryType = (typeof ENTRY_TYPES)[number];

/** The store's own side of the book. Unlike a wallet, these may go below zero. */
export const STORE_ACCOUNTS = [
  'funding',
  'fees',
  'sales',
  'promotions',
  'payouts',
  'expired_credit',
  'unclaimed_gifts',
  'bnpl_receivable',
  'shortfall_receivable',
  'written_off',
] as const;
export type StoreAccount = (typeof STORE_ACCOUNTS)[number];

/** A part of an amount that expires. Whatever such parts do not cover is lasting credit. */
export interface ExpiringCredit {
  readonly amount: Minor;
  readonly expiresAt: Timestamp;
  /** Granted with a date of its own, so it can never be withdrawn. */
  readonly granted?: true;
}

/** A leg in a customer's wallet. */
export interface Entry {
  /** Counts from 1 across the whole book, and skips ahead at a restore. */
  readonly id: number;
  readonly userId: UserId;
  readonly type: EntryType;
  /** Signed. */
  readonly amount: Minor;
  readonly balanceAfter: Minor;
  /** The entry in the other party's wallet. */
  readonly pairId?: number;
  readonly expiring?: readonly ExpiringCredit[];
  /** HMAC-SHA256 of this entry and the wallet's previous one. Set when the event is chained. */
  readonly mac?: string;
}

export interface StoreLeg {
  readonly account: StoreAccount;
  readonly type: EntryType;
  readonly amount: Minor;
}

export interface Hold {
  readonly id: string;
  readonly userId: UserId;
  readonly purpose: 'purchase' | 'withdrawal';
  readonly amount: Minor;
  readonly expiring?: readonly ExpiringCredit[];
}

export interface DebtChange {
  readonly id: string;
  readonly userId: UserId;
  /** A loan, or what a reversal could not take back. */
  readonly kind: 'bnpl' | 'gift_reversal' | 'topup_reversal';
  /** Signed: positive when the customer comes to owe more. */
  readonly amount: Minor;
  readonly dueAt?: Timestamp;
}

/** The end of a bought gift or top-up that arrived with an expiry date. */
export interface Reversal {
  /** The reference that it arrived under. */
  readonly id: string;
  readonly userId: UserId;
  /** The part that had expired unspent. It comes out of `expired_credit`, and not the wallet. */
  readonly expired: Minor;
  /** Some of the credit stands, so the wallet goes on counting what expires of it. */
  readonly isPart?: true;
}

/** A note, encrypted under a key that belongs to one customer and lives outside the stream. */
export interface SealedNote {
  readonly ownerId: UserId;
  readonly sealed: string;
}

export interface Restrictions {
  readonly staffLock: boolean;
  readonly selfLock: boolean;
  readonly suspended: boolean;
}

/** The wallet `userId` is closed for good, after the entries. The locks are those of `intoId` from now on. */
export interface Merged extends Omit<Restrictions, 'suspended'> {
  readonly userId: UserId;
  readonly intoId: UserId;
}

/** One command gives exactly one event, which is the final outcome of the command's key. */
export interface EventHeader {
  readonly version: 1;
  readonly at: Timestamp;
  readonly currency: string;
  readonly key: string;
  /** A digest of what the caller asked, if the key is a caller's. */
  readonly request?: string;
  readonly actor: Actor;
}

/** A crowded wallet's expiry dates move up to multiples of a step, as docs/ledger.md describes. */
export interface Rounding {
  readonly userId: UserId;
  /** The step, a power of two. */
  readonly hours: number;
}

/** Every leg of one move. Applied in this order: `rounded`, `holdEnded`, `entries`, `holdPlaced`. */
export interface Posting {
  readonly rounded?: readonly Rounding[];
  readonly holdEnded?: Hold;
  readonly entries: readonly Entry[];
  readonly storeLegs: readonly StoreLeg[];
  readonly holdPlaced?: Hold;
  readonly debts?: readonly DebtChange[];
  readonly reversal?: Reversal;
  readonly merged?: Merged;
  /** What counts towards velocity caps. */
  readonly spent?: {
    readonly userId: UserId;
    readonly amount: Minor;
    /** It also counts towards the daily transfer limit. */
    readonly daily: boolean;
    /** It also counts towards the allowance for payments without a code. */
    readonly unconfirmed?: true;
  };
  /** Counts wallet-to-wallet moves from 1, and skips ahead at a restore. */
  readonly transferNumber?: number;
}

export interface Posted extends EventHeader, Posting {
  readonly type: 'Posted';
  readonly reference?: string;
  readonly orderId?: number;
  readonly note?: SealedNote;
  /** Send no mail or webhook about it. */
  readonly quiet?: true;
  /** The time of the event before. Only such an event, which moves no money, may be dated earlier. */
  readonly timeSetBackFrom?: Timestamp;
  /** Written by a restore, in an event that moves no money. Later ids count on from these. */
  readonly skippedTo?: { readonly entryId: number; readonly transferNumber: number };
}

/** A wallet's locks and suspension, as they stand from now on. */
export interface Restricted extends EventHeader, Restrictions {
  readonly type: 'Restricted';
  /** Its customer is erased: it stays suspended, and never has another entry. */
  readonly closed?: true;
  readonly userId: UserId;
}

export interface CommandRefused extends EventHeader {
  readonly type: 'Refused';
  readonly refusal: StoredRefusal;
}

export type LedgerEvent = Posted | Restricted | CommandRefused;
