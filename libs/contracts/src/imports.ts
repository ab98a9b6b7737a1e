import type { Minor } from '@wallet/money';
import type { Actor, Timestamp, UserId } from './actor';
import type { Call } from './calls';
import type { KycVerdict } from './kyc';

export const IMPORT_KINDS = ['customers', 'balances', 'credits'] as const;
export type ImportKind = (typeof IMPORT_KINDS)[number];

/** Whom a row of a file is about. It has an id, an address or both. */
export interface ImportedCustomer {
  readonly userId?: UserId;
  readonly email?: string;
  readonly username?: string;
  readonly firstName?: string;
  readonly lastName?: string;
  readonly phone?: string;
  readonly billingEmail?: string;
  readonly roles?: readonly string[];
  readonly kyc?: KycVerdict;
  readonly locked?: true;
}

export interface ImportRemark {
  /** Under its API name, such as `user_id`. */
  readonly field: string;
  /** A whole sentence. */
  readonly cause: string;
}

export interface CustomerMatch {
  readonly verdict: 'create' | 'update' | 'keep' | 'staff' | 'refuse';
  /** Missing for a new customer who is yet to be given an id. */
  readonly userId?: UserId;
  /** Why it is refused, or else what is left out. */
  readonly remarks?: readonly ImportRemark[];
}

export interface ImportedMove {
  /** Missing for a customer who does not exist yet. */
  readonly userId?: UserId;
  /** An opening balance, or a signed credit. */
  readonly amount: Minor;
  /** Which of this customer's rows in the file it is, from 0. */
  readonly turn: number;
  readonly note?: string;
  readonly reference?: string;
  readonly expiresAt?: Timestamp;
}

export type MoveVerdict =
  | { readonly verdict: 'post'; readonly change: Minor; readonly available: Minor }
  | { readonly verdict: 'done' }
  | ({ readonly verdict: 'refuse' } & ImportRemark);

/**
 * A row is known by its turn. If one were paid after a failed one, taking the failed row out of the
 * file would move it to an unpaid turn, and it would be paid again.
 */
export const EARLIER_ROW_FAILED: MoveVerdict = {
  verdict: 'refuse',
  field: 'amount',
  cause: 'It waits for an earlier row of this customer, which failed.',
};

interface ImportStep {
  readonly actor: Actor;
  /** Without it, the answer says what would happen. */
  readonly apply: boolean;
  readonly notify: boolean;
}

/** Each takes a few hundred rows, gives one answer for each in order, and is safe to repeat. */
export interface ImportCalls {
  'accounts.import': Call<
    ImportStep & { readonly mayCreate: boolean; readonly customers: readonly ImportedCustomer[] },
    readonly CustomerMatch[]
  >;
  'ledger.import': Call<
    ImportStep & {
      /** Null for opening balances. */
      readonly batch: string | null;
      readonly adjust: boolean;
      readonly moves: readonly ImportedMove[];
    },
    readonly MoveVerdict[]
  >;
}
