import type { Database } from '@wallet/database';
import { type Clock, HOUR } from '@wallet/platform';

interface ExpiringRows {
  readonly table: string;
  readonly column: string;
  readonly longestLifeMs: number;
  /** SQL that picks some of the table's rows, where their lives differ. */
  readonly among?: string;
}

/** Also deletes rows that would outlast their life: they date from before the clock was set back. */
export async function forgetExpired(
  database: Database,
  clock: Clock,
  { table, column, longestLifeMs, among = 'true' }: ExpiringRows,
): Promise<void> {
  await database.query(
    `DELETE FROM accounts.${table} WHERE ${among} AND (${column} <= $1 OR ${column} > $2)`,
    [
      clock.date(),
      // The margin is for a replica whose clock is a little ahead.
      clock.date(longestLifeMs + HOUR),
    ],
  );
}
