import type { Minor } from '@wallet/money';
import type { Actor, Timestamp, UserId } from '../common/actor';
import type { EntryType, ExpiringCredit, Hold, Restrictions, StoreAccount } from './ledger-events';
import { refuse, type Result, type StoredRefusal } from '../common/results';

/** The ledger remembers this much of each wallet's spending, so no window may be longer. */
export const LONGEST_WINDOW_SECONDS = 31 * 24 * 60 * 60;

export interface VelocityCap {
  readonly windowSeconds: number;
  readonly maxAmount?: Minor;
  readonly maxCount?: number;
}

/** What a wallet may pay to other people in 24 hours without a one-time code. */
export interface Allowance {
  readonly limit: Minor;
  /**
   * A random key for this one try. A refusal for the allowance is recorded under it and not under
   * the command's key, which stays free for a try with a code. A late copy of the command still
   * finds the refusal, so it cannot move money after its sender was told no.
   */
  readonly refusalKey: string;
}

/** For the service that sent the command. A customer is asked for a code instead. */
export const ALLOWANCE_SPENT = refuse(
  'allowance_spent',
  'This would pass what can be paid without a code in 24 hours.',
);

/** For a command that is malformed or too large. The cause is a bug, and is in the ledger's log. */
export const CANNOT_BE_POSTED = refuse(
  'cannot_be_posted',
  'The wallet cannot record this, and has moved no money. Please contact the store.',
);

export const isAllowanceSpent = (result: Result<unknown>): boolean =>
  !result.ok && result.refusal.code === ALLOWANCE_SPENT.refusal.code && !result.refusal.byPlugin;

interface ForWallet {
  readonly userId: UserId;
  readonly amount: Minor;
}

interface Arriving {
  /** The store's expiry rule, counted from the credit's arrival. */
  readonly lifetimeDays?: number;
}

/** Money from the store to a wallet. Suspension stops gifts and top-ups, not staff adjustments. */
export interface Credit extends ForWallet, Arriving {
  readonly do: 'credit';
  readonly type: 'credit' | 'opening_balance' | 'gift' | 'topup';
  readonly from: StoreAccount;
  /** Wins over `lifetimeDays`, and marks the credit as granted. */
  readonly expiresAt?: Timestamp;
}

/** A staff adjustment: no lock or limit applies. */
export interface Debit extends ForWallet {
  readonly do: 'debit';
  readonly type: 'debit' | 'opening_balance';
  readonly to: StoreAccount;
}

export interface Transfer extends Arriving {
  readonly do: 'transfer';
  readonly type: 'transfer' | 'transfer_request' | 'gift' | 'qr_pay';
  readonly senderId: UserId;
  readonly recipientId: UserId;
  readonly amount: Minor;
  readonly fee: Minor;
  /** Left out if the daily limit does not apply. With null, the move counts but is never refused. */
  readonly dailyLimit?: Minor | null;
  /** Left out if the allowance does not apply. With null, the move counts but is never refused. */
  readonly allowance?: Allowance | null;
  readonly caps: readonly VelocityCap[];
}

/** Pays for a purchase at once (`charge`), or reserves money for a later `capture` (`hold`). */
export interface Spend extends ForWallet {
  readonly do: 'charge' | 'hold';
  /** Names the hold, and the debt if money is lent. */
  readonly id: string;
  readonly purpose: Hold['purpose'];
  readonly caps: readonly VelocityCap[];
  /** Take what there is if the whole amount cannot be had. */
  readonly allowPartial?: boolean;
  /** Lend what is missing, while all the customer's loans stay within the cap. */
  readonly loan?: { readonly cap: Minor; readonly dueDays: number };
}

/** Takes a hold, or a part of it and releases the rest. The fee comes out of the amount. */
export interface Capture {
  readonly do: 'capture';
  readonly userId: UserId;
  readonly holdId: string;
  readonly amount?: Minor;
  readonly fee?: Minor;
}

export interface Release {
  readonly do: 'release';
  readonly userId: UserId;
  readonly holdId: string;
}

export interface Refund extends ForWallet, Arriving {
  readonly do: 'refund';
  /** The wallet charges that are paid back: debts are cancelled first, and expiry is restored. */
  readonly charges?: readonly {
    readonly id: string;
    readonly amount: Minor;
    readonly expiring?: readonly ExpiringCredit[];
    readonly refundedBefore: Minor;
    /** How much of the refund is this charge's. What is no charge's is new credit. */
    readonly part: Minor;
  }[];
}

/** Takes credit back as far as it is available. The rest is owed, and collected as money arrives. */
export interface ClawBack extends ForWallet {
  readonly do: 'claw_back';
  readonly type: 'gift_reversal' | 'topup_reversal';
  /** The reference that the credit arrived under, so that what expired of it is not taken twice. */
  readonly debtId: string;
  /** Some of that credit stands, and may be taken back later. */
  readonly isPart?: true;
}

export interface WriteOff {
  readonly do: 'write_off';
  readonly userId: UserId;
  readonly debtId: string;
}

/** Repays one loan, or all of them oldest first; in full unless an amount is given. */
export interface Repay {
  readonly do: 'repay';
  readonly userId: UserId;
  readonly amount?: Minor;
  readonly debtId?: string;
}

/** Between two of the store's accounts, as when a gift is paid for but not yet delivered. */
export interface Reclassify {
  readonly do: 'reclassify';
  readonly type: EntryType;
  readonly from: StoreAccount;
  readonly to: StoreAccount;
  readonly amount: Minor;
}

export interface Expire {
  readonly do: 'expire';
  readonly userId: UserId;
}

export interface Restrict extends Partial<Restrictions> {
  readonly do: 'restrict';
  /** Closes the wallet for good, or is refused while it has money, holds or debt. */
  readonly close?: true;
  readonly userId: UserId;
}

/** Moves all of one wallet into another, and closes it. Later refunds and claw-backs follow. */
export interface Merge {
  readonly do: 'merge';
  readonly userId: UserId;
  readonly intoId: UserId;
}

/** Makes another service's refusal the final outcome of a caller's key. */
export interface Refuse {
  readonly do: 'refuse';
  readonly refusal: StoredRefusal;
}

/** Takes the ledger's time back to the clock's. */
export interface SetTimeBack {
  readonly do: 'set_time_back';
}

export type Instruction =
  | Credit
  | Debit
  | Transfer
  | Spend
  | Capture
  | Release
  | Refund
  | ClawBack
  | WriteOff
  | Repay
  | Reclassify
  | Expire
  | Merge
  | Restrict
  | SetTimeBack
  | Refuse;

export const refusalKeyOf = (instruction: Instruction): string | undefined =>
  instruction.do === 'transfer' ? instruction.allowance?.refusalKey : undefined;

export interface LedgerCommand {
  /** The first outcome under a key, a refusal too, is the outcome for ever. */
  readonly key: string;
  /** The digest of the caller's input. */
  readonly request?: string;
  readonly actor: Actor;
  readonly instruction: Instruction;
  /** Stored in the clear. A transfer without one gets `transfer:#<number>`. */
  readonly reference?: string;
  readonly orderId?: number;
  /** Stored under the key of the sender, or else of the wallet concerned. */
  readonly note?: string;
  /** Whose key it is stored under instead, if the words are another customer's. */
  readonly noteOwnerId?: UserId;
  readonly quiet?: true;
}

export type LedgerRefusalCode =
  | 'insufficient_balance'
  | 'recipient_invalid'
  | 'account_suspended'
  | 'transfers_locked'
  | 'daily_limit_exceeded'
  | 'velocity_limit_exceeded'
  | 'allowance_spent'
  | 'debt_outstanding'
  | 'debt_overdue'
  | 'debt_cap_exceeded'
  | 'amount_above_maximum'
  | 'expiry_in_past'
  | 'cannot_be_posted'
  | 'invalid_state';
