import type { Database } from '@wallet/database';
import type { Jobs } from '@wallet/messaging';
import { type Clock, HOUR } from '@wallet/platform';

interface ExpiringRows {
  /** The name of the hourly job. */
  readonly job: string;
  readonly table: string;
  readonly column: string;
  /** The longest life of the rows that each SQL condition picks. */
  readonly livesMs: Readonly<Record<string, number>>;
}

/** Deletes rows when they have expired, and when a clock that was set back would prolong their life. */
export function forgetExpired(
  { database, clock, jobs }: { database: Database; clock: Clock; jobs: Jobs },
  { job, table, column, livesMs }: ExpiringRows,
): void {
  const forget = `DELETE FROM accounts.${table} WHERE ${column}`;
  jobs.every(job, HOUR, () => database.query(`${forget} <= $1`, [clock.date()]));
  for (const [among, lifeMs] of Object.entries(livesMs)) {
    // The margin is for a replica whose clock is a little ahead.
    jobs.afterClockSetBack(() =>
      database.query(`${forget} > $1 AND ${among}`, [clock.date(lifeMs + HOUR)]),
    );
  }
}
