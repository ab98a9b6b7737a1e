import type { Timestamp } from './actor';

/** A restored store holds back what it may have sent between these two times. */
export interface Pause {
  readonly backupTakenAt: Timestamp;
  readonly restoredAt: Timestamp;
}

/** How many withdrawals a review lists, and one call may record as paid. */
export const MOST_WITHDRAWALS_IN_DOUBT = 1000;
