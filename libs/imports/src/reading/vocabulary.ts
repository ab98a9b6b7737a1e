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
  /** The name of a workbook's sheet. */
  readonly sheet?: string;
  readonly round?: boolean;
  readonly skipNegative?: boolean;
  readonly skipInvalid?: boolean;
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

export interface FileColumn {
  readonly header: string;
  /** Null for one that is not read. */
  readonly readAs: string | null;
  /** It is not recognised and could matter, so it has to be mapped or ignored. */
  readonly isUndecided: boolean;
}

export interface ImportFile {
  readonly kind: ImportKind;
  /** Every column that has a header or a value, in the file's order. */
  readonly columns: readonly FileColumn[];
  /** Good or bad. */
  readonly rowCount: number;
  readonly rows: Row[];
  readonly problems: readonly Finding[];
  readonly warnings: readonly Finding[];
  readonly skipped: readonly Finding[];
}

const SKIP_HINT = 'Use --skip-invalid to leave such rows out.';

/** Adds the way past a row's flaw, unless its cause already names an option. */
export const withWayOut = (finding: Finding): Finding =>
  / --[a-z]/.test(finding.cause) ? finding : { ...finding, cause: `${finding.cause} ${SKIP_HINT}` };

export const quoted = (text: string): string =>
  JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

/** A skipped row is listed once, whatever the number of its flaws. */
export const asOne = (flaws: readonly Finding[]): Finding => ({
  line: flaws[0]?.line ?? null,
  column: flaws[0]?.column ?? null,
  cause: flaws.map(({ cause }) => cause).join(' '),
});
