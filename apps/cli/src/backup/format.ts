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
  /** The ids of all secrets that the store needs. An id does not reveal its secret. */
  readonly secretIds: readonly string[];
  /** The sealed records of retired secrets, with which the events are checked. */
  readonly retirements?: readonly string[];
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
  /** The checksum of all earlier lines, in hex. */
  readonly sha256: string;
  /** A signature of the checksum, so that nobody can change a backup without the store's secret. */
  readonly signature: string;
}

export const SIGNING_PURPOSE = 'backup';
