import type { Currency, Decimal, Minor } from '@wallet/money';
import type { RequestContext, Timestamp, UserId } from '../common/actor';
import type { Call, NoArguments } from '../common/call';
import type { Page, Search } from '../common/lists';
import type { Pause } from '../common/restore';
import type { Refusal, Result } from '../common/results';

export const WITHDRAWAL_STATUSES = ['pending', 'approved', 'rejected', 'cancelled'] as const;
export type WithdrawalStatus = (typeof WITHDRAWAL_STATUSES)[number];
export type WithdrawalEnd = Exclude<WithdrawalStatus, 'pending'>;

/** Where the money should go: free text, or named fields such as `iban`. */
export type PayoutDetails = string | Readonly<Record<string, string>>;

/** The fee comes out of the amount, and the payout is the rest. */
export interface WithdrawalQuote {
  readonly amount: Minor;
  readonly fee: Minor;
  readonly payout: Minor;
}

export interface Withdrawal extends WithdrawalQuote {
  readonly id: number;
  readonly userId: UserId;
  readonly status: WithdrawalStatus;
  readonly method: string;
  readonly details: PayoutDetails;
  /** From staff to the customer. */
  readonly note: string | null;
  readonly payoutReference: string | null;
  readonly createdAt: Timestamp;
  readonly decidedAt: Timestamp | null;
  readonly decidedBy: UserId | null;
}

/** What the `withdrawal.*` webhooks carry. */
export interface WithdrawalBody {
  readonly id: number;
  readonly user_id: UserId;
  readonly status: WithdrawalStatus;
  readonly amount: Decimal;
  readonly fee: Decimal;
  readonly payout: Decimal;
  readonly currency: string;
  readonly method: string;
  readonly payout_reference: string | null;
  readonly timestamp: Timestamp;
}

export const withdrawalBodyOf = (
  withdrawal: Omit<Withdrawal, 'details'>,
  currency: Currency,
): WithdrawalBody => ({
  id: withdrawal.id,
  user_id: withdrawal.userId,
  status: withdrawal.status,
  amount: currency.format(withdrawal.amount),
  fee: currency.format(withdrawal.fee),
  payout: currency.format(withdrawal.payout),
  currency: currency.code,
  method: withdrawal.method,
  payout_reference: withdrawal.payoutReference,
  timestamp: withdrawal.decidedAt ?? withdrawal.createdAt,
});

export interface NewWithdrawal
  extends RequestContext, Pick<Withdrawal, 'userId' | 'amount' | 'method' | 'details'> {
  /** New payout details need a one-time code, which is asked for as `transfers.send` does. */
  readonly code?: string;
}

export interface WithdrawalDecision extends RequestContext {
  readonly id: number;
  readonly status: WithdrawalEnd;
  readonly note?: string;
  readonly payoutReference?: string;
  /** An approval of what was paid after the backup that the store was restored from. */
  readonly alreadyPaid?: true;
}

export type WithdrawalSearch = Search<Withdrawal, 'status' | 'userId'>;

export interface WithdrawalsCalls {
  'payments.pending_withdrawals': Call<NoArguments, number>;
  /** Why the customer cannot withdraw any amount now, or null. */
  'payments.withdrawal_refusal': Call<{ readonly userId: UserId }, Refusal | null>;
  /** Checks every rule, and holds nothing. */
  'payments.quote_withdrawal': Call<
    { readonly userId: UserId; readonly amount: Minor },
    Result<WithdrawalQuote>
  >;
  'payments.request_withdrawal': Call<NewWithdrawal, Result<Withdrawal>>;
  /** Staff approve or reject; only the owner cancels. */
  'payments.decide_withdrawal': Call<WithdrawalDecision, Result<Withdrawal>>;
  /** With `ownerId`, null for somebody else's. */
  'payments.withdrawal': Call<
    { readonly id: number; readonly ownerId?: UserId },
    Withdrawal | null
  >;
  'payments.withdrawals': Call<WithdrawalSearch, Page<Withdrawal>>;
  /** While payouts are paused, the withdrawals that were pending in the backup. */
  'payments.pause': Call<NoArguments, (Pause & { readonly inDoubt: Page<Withdrawal> }) | null>;
  /** Takes the money of those that were `paid` since the backup, and then ends the pause. */
  'payments.resume': Call<RequestContext & { readonly paid: readonly number[] }, Result<null>>;
}
