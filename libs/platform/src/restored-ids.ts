import { SECOND } from './clock';

/** When a backup was taken, and when it was restored. What the store did in between is lost. */
export interface Restore {
  readonly backupTakenAt: Date;
  readonly restoredAt: Date;
}

/** Numbers that count upwards, such as the ids of one table. */
export interface IdSeries {
  readonly first: number;
  /** The last that the backup knows. */
  readonly last: number;
  /** A store gives out no more than this, on average. */
  readonly perSecond: number;
}

/** Earlier than any store. It must never change, or two releases would skip to the same ids. */
const EPOCH_MS = Date.UTC(2026, 0, 1);

/** Leaves room for a burst just after the backup, such as an import. */
const MARGIN = 1_000_000;

/**
 * The id that a restored store counts on from. The old store is gone and cannot say how far it came,
 * so this rises with the clock, faster than a store uses ids. A later restore of the same backup
 * therefore starts beyond all that an earlier one has given out.
 */
export function lastSkippedId(series: IdSeries, { backupTakenAt, restoredAt }: Restore): number {
  const idsBetween = (from: number, to: number): number =>
    Math.ceil((Math.max(to - from, 0) / SECOND) * series.perSecond);
  const takenAt = backupTakenAt.getTime();
  const atBackup = Math.max(series.first + idsBetween(EPOCH_MS, takenAt), series.last + MARGIN);
  return atBackup + idsBetween(takenAt, restoredAt.getTime());
}
