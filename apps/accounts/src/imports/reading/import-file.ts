import type {
  FileColumn,
  Finding,
  ImportKind,
  ImportOptions,
  KycOutcome,
  Timestamp,
  UserId,
} from '@wallet/contracts';
import type { Currency } from '@wallet/money';

export interface ReadOptions extends ImportOptions {
  readonly currency: Currency;
  readonly timezone: string;
}

/** Whom a row of a file is about. It has at least an id, an external id or an address. */
export interface ImportedCustomer {
  readonly userId?: UserId;
  /** Another system's id, which need not be a number. */
  readonly externalId?: string;
  readonly email?: string;
  readonly username?: string;
  readonly firstName?: string;
  readonly lastName?: string;
  readonly phone?: string;
  readonly billingEmail?: string;
  readonly roles?: readonly string[];
  readonly kyc?: KycOutcome;
  readonly locked?: true;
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
