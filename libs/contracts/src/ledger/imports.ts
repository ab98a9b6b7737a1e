import type { Minor } from '@wallet/money';
import type { Actor, Timestamp, UserId } from '../common/actor';
import type { Call } from '../common/call';

export interface ImportRemark {
  /** Under its API name, such as `user_id`. */
  readonly field: string;
  /** A whole sentence. */
  readonly cause: string;
}

export interface ImportedMove {
  /** Missing for a customer who does not exist yet. */
  readonly userId?: UserId;
  /** An opening balance, or a signed credit. */
  readonly amount: Minor;
  /** Which of this customer's rows in the batch it is, from 0. */
  readonly ordinal: number;
  readonly note?: string;
  readonly reference?: string;
  readonly expiresAt?: Timestamp;
}

export type MoveResult =
  | { readonly action: 'post'; readonly change: Minor; readonly available: Minor }
  | { readonly action: 'done' }
  | ({ readonly action: 'refuse' } & ImportRemark);

/** A row that a batch of credits has paid. */
export interface PaidRow extends Omit<ImportedMove, 'expiresAt'> {
  readonly userId: UserId;
  readonly entryId: number;
  readonly batchId: string;
  /** A name under which the batch can be extended. */
  readonly batch: string;
  readonly paidAt: Timestamp;
}

export const PAID_ROWS_IN_A_PAGE = 1000;

/** Equal for two rows of one customer that are the same payment. */
export const contentOfRow = (row: {
  readonly amount: Minor | bigint;
  readonly note?: string;
  readonly reference?: string;
}): string => JSON.stringify([String(row.amount), row.note, row.reference]);

/** A row may depend on those before it, as a debit does on a credit. */
export const EARLIER_ROW_FAILED: MoveResult = {
  action: 'refuse',
  field: 'amount',
  cause: 'It waits for an earlier row of this customer, which failed.',
};

/** Each is safe to repeat. `ledger.import` takes a few hundred rows, and answers for each in order. */
export interface LedgerImportCalls {
  /** Without a name, it is the batch as which the file was last imported, or else the file's hash. */
  'ledger.batch': Call<
    { readonly name?: string; readonly fileHash: string },
    { readonly name: string; readonly id: string; readonly lastEntryId: number }
  >;
  /** One page, oldest first, of what one batch or all of them paid to these customers. */
  'ledger.paid_rows': Call<
    {
      readonly userIds: readonly UserId[];
      readonly batchId?: string;
      readonly afterEntryId: number;
    },
    readonly PaidRow[]
  >;
  'ledger.import': Call<
    {
      readonly actor: Actor;
      /** Without it, the answer says what would happen. */
      readonly apply: boolean;
      readonly notify: boolean;
      /** Null for opening balances. */
      readonly batch: string | null;
      /** The file that a batch's rows come from. */
      readonly fileHash?: string;
      /** Refuses a row that another batch has paid since this entry. */
      readonly checkedAtEntryId?: number;
      readonly adjust: boolean;
      readonly moves: readonly ImportedMove[];
    },
    readonly MoveResult[]
  >;
}
