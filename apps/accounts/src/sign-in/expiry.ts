import type { Database } from '@wallet/database';
import { type Clock, HOUR } from '@wallet/platform';

interface ExpiringRows {
  readonly table: string;
  readonly column: string;
  readonly longestLifeMs: number;
}

/** Also deletes rows that would outlast their life: they date from before the clock was set back. */
export async function forgetExpired(
  database: Database,
  clock: Clock,
  { table, column, longestLifeMs }: ExpiringRows,
): Promise<void> {
  await database.query(`DELETE FROM accounts.${table} WHERE ${column} <= $1 OR ${column} > $2`, [
    clock.date(),
    // The margin is for a replica whose clock is a little ahead.
    clock.date(longestLifeMs + HOUR),
  ]);
}
