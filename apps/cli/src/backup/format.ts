import type { Sequence, TextRow } from '@wallet/database';

/**
 * A backup is gzip around lines of JSON: a header, the ledger's events, the tables' rows and a seal.
 * Version 2 encrypts that gzip, and version 1 does not. Every later release must read both, so
 * nothing here may change its meaning.
 */
export const FORMAT = 'wallet-ledger-backup';
export const VERSION = 2;

export interface Header {
  readonly format: typeof FORMAT;
  readonly version: number;
  readonly takenAt: string;
  readonly currency: string | null;
  readonly head: { readonly position: number; readonly mac: string };
  /** Of every secret that the store has used. An id does not give its secret away. */
  readonly secretIds: readonly string[];
  readonly migrations: readonly string[];
  /** Each table's columns, in the order of a row's values. */
  readonly tables: Readonly<Record<string, readonly string[]>>;
  readonly sequences: readonly Sequence[];
}

export type PackedEvent = readonly [position: number, id: string, type: string, data: string];

export type Batch =
  | { readonly events: readonly PackedEvent[] }
  | { readonly table: string; readonly rows: readonly TextRow[] };

/** The last line. */
export interface Seal {
  /** Of all the lines before it, in hex. */
  readonly sha256: string;
  /** Of that sum, so that only who has the store's secret can change a backup. */
  readonly signature: string;
}

export const SIGNING_PURPOSE = 'backup';
