import type { ImportedCustomer, ImportKind, Timestamp } from '@wallet/contracts';
import type { Currency } from '@wallet/money';

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export const DATE_ORDERS = ['dmy', 'mdy'] as const;

export interface ReadOptions {
  readonly kind: ImportKind;
  readonly currency: Currency;
  readonly timezone: string;
  /** Each is `Header=column`. */
  readonly map?: readonly string[];
  readonly decimal?: (typeof DECIMAL_MARKS)[number];
  readonly dateOrder?: (typeof DATE_ORDERS)[number];
  readonly encoding?: string;
  readonly skipNegative?: boolean;
}

/** A problem, a warning or the reason for a skip. */
export interface Finding {
  /** Null when it is about the whole file. */
  readonly line: number | null;
  /** As the file's header spells it. */
  readonly column: string | null;
  readonly cause: string;
}

/** Why a cell, or with a line the whole file, cannot be read. */
export class Unreadable {
  constructor(
    readonly cause: string,
    readonly line: number | null = null,
  ) {}
}

export interface Row {
  readonly line: number;
  readonly customer: ImportedCustomer;
  /** Negative for a debit, and zero in a file of customers. */
  readonly amount: bigint;
  readonly note?: string;
  readonly reference?: string;
  readonly expiresAt?: Timestamp;
}

export interface ImportFile {
  readonly kind: ImportKind;
  /** The header under which each column was found. */
  readonly columns: Readonly<Record<string, string>>;
  readonly ignoredColumns: readonly string[];
  /** Good or bad. */
  readonly rowCount: number;
  readonly rows: readonly Row[];
  readonly problems: readonly Finding[];
  readonly warnings: readonly Finding[];
  readonly skipped: readonly Finding[];
}

export const quoted = (text: string): string =>
  JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
