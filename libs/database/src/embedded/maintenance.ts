import { type Clock, type Log, Loop, MINUTE } from '@wallet/platform';
import type { Database } from '../database';

const MEGABYTE = 1024 * 1024;
const WAL_BETWEEN_ROUNDS = 32 * MEGABYTE;

/** The thresholds are close to autovacuum's. */
const TABLES_TO_VACUUM = `
  SELECT relid::regclass::text AS name FROM pg_stat_all_tables
  WHERE schemaname <> 'pg_toast' AND relname <> 'pg_statistic'
    AND greatest(n_dead_tup, n_mod_since_analyze) > 500 + n_live_tup / 5`;

/**
 * PGlite has no background processes, so nothing else ever vacuums or checkpoints. A round comes
 * when enough has been written, or else within a minute of any write. Idle, it sends no statement.
 */
export class Maintenance {
  private walBytes = 0;
  private loop: Loop | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  wroteWal(bytes: number): void {
    this.walBytes += bytes;
    if (this.walBytes >= WAL_BETWEEN_ROUNDS) this.loop?.wake();
  }

  start(database: Database): Loop {
    const options = {
      name: 'Database maintenance',
      intervalMs: MINUTE,
      clock: this.clock,
      log: this.log,
    };
    this.loop = new Loop(options, () => this.round(database));
    this.loop.start();
    return this.loop;
  }

  /** One statement for each table, so that requests can run in between. */
  private async round(database: Database): Promise<void> {
    if (this.walBytes === 0) return;
    await database.query('SELECT pg_stat_force_next_flush()');
    const tables = await database.query<{ name: string }>(TABLES_TO_VACUUM);
    for (const { name } of tables) await database.query(`VACUUM ANALYZE ${name}`);
    await database.query('CHECKPOINT');
    this.walBytes = 0;
    this.log.debug('The embedded database was vacuumed and checkpointed', {
      vacuumed: tables.length,
    });
  }
}
