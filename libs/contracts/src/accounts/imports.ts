import type { Minor } from '@wallet/money';
import type { RequestContext, Timestamp, UserId } from '../common/actor';
import type { Call } from '../common/call';
import type { Result } from '../common/results';

export const IMPORT_KINDS = ['customers', 'balances', 'credits'] as const;
export type ImportKind = (typeof IMPORT_KINDS)[number];
export const DECIMAL_MARKS = ['point', 'comma'] as const;
export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export const IMPORT_STATUSES = ['checked', 'applied', 'refused', 'incomplete'] as const;
export const ROW_ACTIONS = [
  'create',
  'update',
  'credit',
  'debit',
  'none',
  'skip',
  'refuse',
] as const;

export interface ImportOptions {
  readonly kind: ImportKind;
  /** Each is `Header=column`. */
  readonly map?: readonly string[];
  readonly decimal?: (typeof DECIMAL_MARKS)[number];
  readonly dateOrder?: (typeof DATE_ORDERS)[number];
  readonly encoding?: string;
  /** The name of a workbook's sheet. */
  readonly sheet?: string;
  readonly round?: boolean;
  readonly skipNegative?: boolean;
  readonly skipInvalid?: boolean;
  readonly dryRun?: boolean;
  readonly adjust?: boolean;
  readonly notify?: boolean;
  readonly batch?: string;
}

/** A problem, a warning or the reason for a skip. */
export interface Finding {
  /** Null when it is about the whole file. */
  readonly line: number | null;
  /** As the file's header spells it. */
  readonly column: string | null;
  readonly cause: string;
}

export interface FileColumn {
  readonly header: string;
  /** Null for one that is not read. */
  readonly readAs: string | null;
  /** It is not recognised and could matter, so it has to be mapped or ignored. */
  readonly isUndecided: boolean;
}

export interface EarlierBatch {
  readonly batch: string;
  readonly sharedRows: number;
  readonly paidAt: Timestamp;
}

export interface PreviewRow {
  readonly line: number;
  readonly action: (typeof ROW_ACTIONS)[number];
  readonly userId: UserId | null;
  readonly externalId: string | null;
  readonly email: string | null;
  readonly name: string | null;
  readonly amount: Minor | null;
  readonly note: string | null;
  readonly expiresAt: Timestamp | null;
}

export interface ImportReport {
  readonly kind: ImportKind;
  readonly status: (typeof IMPORT_STATUSES)[number];
  readonly batch: string | null;
  /** Those that have paid rows of the file, if it is refused for that. The likeliest is first. */
  readonly earlierBatches: readonly EarlierBatch[];
  readonly columns: readonly FileColumn[];
  readonly counts: Readonly<Record<'rows' | 'created' | 'updated' | 'posted', number>>;
  /** What the rows add up to, whether or not they were paid before. */
  readonly total: Minor;
  readonly credited: Minor;
  readonly debited: Minor;
  readonly preview: readonly PreviewRow[];
  readonly problems: readonly Finding[];
  readonly warnings: readonly Finding[];
  readonly skipped: readonly Finding[];
}

export interface ImportProgress {
  readonly phase: 'checking' | 'applying';
  readonly done: number;
  readonly total: number;
}

/** An import lives in one replica's memory, so its calls must pass its id as their `affinity`. */
export interface ImportCalls {
  /** Reads the file, and changes no customer or balance yet. */
  'accounts.open_import': Call<
    RequestContext & {
      readonly id: string;
      readonly base64: string;
      readonly options: ImportOptions;
    },
    Result<null>
  >;
  /** Works through the next few hundred rows. An import stops when its caller stops asking. */
  'accounts.continue_import': Call<
    { readonly id: string },
    { readonly progress: ImportProgress } | { readonly report: ImportReport }
  >;
}
