import type { Minor } from '@wallet/money';
import type { RequestContext, Actor, Timestamp, UserId } from '../common/actor';
import type { Call, NoArguments } from '../common/call';
import type { Page, Slice } from '../common/lists';
import type { Result } from '../common/results';

export const MOVE_IN_CUSTOMERS_IN_A_CALL = 200;
export const MOVE_IN_STATUSES = ['ready', 'moved', 'refused'] as const;
export const EARLIER_DIRECTIONS = ['credit', 'debit'] as const;

/** Whether the shop's plugin may set opening balances. */
export interface MoveInPermission {
  /** Null while it may not. */
  readonly allowedUntil: Timestamp | null;
  /** When the last permission was given up, withdrawn or ran out. */
  readonly endedAt: Timestamp | null;
}

export interface MoveInOutcome {
  readonly shopUserId: number;
  readonly status: (typeof MOVE_IN_STATUSES)[number];
  /** Why it is refused, as a whole sentence. */
  readonly cause: string | null;
  /** What the ledger holds as this customer's opening balance, whatever the status. */
  readonly openingBalance: Minor | null;
}

/** A row of another wallet's history. It is only ever shown, and is in no balance or report. */
export interface EarlierTransaction {
  readonly at: Timestamp | null;
  /** Null if the other wallet did not record it. */
  readonly direction: (typeof EARLIER_DIRECTIONS)[number] | null;
  /** A decimal without a sign, as exact as it was recorded. */
  readonly amount: string;
  readonly currency: string;
  readonly note: string;
}

export interface MovingInCalls {
  'accounts.move_in_permission': Call<NoArguments, MoveInPermission>;
  'accounts.allow_move_in': Call<RequestContext, Result<MoveInPermission>>;
  'accounts.end_move_in': Call<RequestContext, Result<null>>;
  /** Safe to repeat. It answers for each customer, in order. */
  'accounts.move_in': Call<
    { readonly actor: Actor; readonly apply: boolean; readonly customers: readonly object[] },
    Result<readonly MoveInOutcome[]>
  >;
  'accounts.earlier_transactions': Call<
    { readonly userId: UserId; readonly slice: Slice },
    Page<EarlierTransaction & { readonly id: number }>
  >;
}
