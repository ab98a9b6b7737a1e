import type { ServiceName } from '@wallet/contracts';
import type { Database, Session } from '@wallet/database';
import { type Clock, SECOND } from '@wallet/platform';
import { schemaOf } from '../service-parts';

export interface NewWork {
  /** Names the record to work on. A queue holds each key once. */
  readonly key: string | number;
  readonly partition?: string;
  /** The latest time to start. Now, unless given. */
  readonly at?: Date;
}

export interface WorkItem {
  readonly key: string;
  readonly partition: string;
  /** Includes the attempt that is being made. */
  readonly attempts: number;
}

export interface LeasedWork extends WorkItem {
  readonly lease: string;
}

/** Without `dueAt` the work ends: it is done, or with an `error` it is a dead letter. */
export interface WorkResult extends LeasedWork {
  readonly endedAt: Date;
  readonly dueAt?: Date;
  readonly error?: string;
}

/** Replicas' clocks may differ by this much. */
export const CLOCK_TOLERANCE_MS = 30 * SECOND;

const LEASED = 'key, partition, attempts, lease';

/** The table rows of one queue. */
export class WorkItems {
  private readonly table: string;

  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    service: ServiceName,
    private readonly queue: string,
  ) {
    this.table = `${schemaOf(service)}.work_items`;
  }

  /** If the key is being handled at this moment, `again_at` makes it run once more afterwards. */
  async add(session: Session, work: readonly NewWork[]): Promise<void> {
    const now = this.clock.date();
    const rows = work.map(({ key, partition = '', at = now }) => ({ key, partition, at }));
    await session.query(
      `INSERT INTO ${this.table} AS item (queue, key, partition, due_at, written_at)
       SELECT $1, key, min(partition), min(at), $2
       FROM ROWS FROM (json_to_recordset($3) AS (key text, partition text, at timestamptz))
         WITH ORDINALITY AS work (key, partition, at, place)
       GROUP BY key ORDER BY min(place)
       ON CONFLICT (queue, key) DO UPDATE SET attempts = 0, due_at = least(item.due_at, excluded.due_at),
         again_at = least(item.again_at, excluded.due_at)`,
      [this.queue, now, JSON.stringify(rows)],
    );
  }

  async remove(session: Session, keys: readonly (string | number)[]): Promise<void> {
    await session.query(`DELETE FROM ${this.table} WHERE queue = $1 AND key = ANY ($2::text[])`, [
      this.queue,
      keys.map(String),
    ]);
  }

  async removePartitions(session: Session, partitions: readonly string[]): Promise<void> {
    await session.query(`DELETE FROM ${this.table} WHERE queue = $1 AND partition = ANY ($2)`, [
      this.queue,
      partitions,
    ]);
  }

  async dueKeys(limit: number): Promise<string[]> {
    const rows = await this.database.query<{ key: string }>(
      `SELECT key FROM ${this.table} WHERE queue = $1 AND due_at <= $2 ORDER BY due_at, id LIMIT $3`,
      [this.queue, this.clock.date(), limit],
    );
    return rows.map(({ key }) => key);
  }

  /** Leases due work, up to each partition's free slots. */
  lease(
    free: readonly { readonly partition: string; readonly slots: number }[],
    except: readonly string[],
    until: Date,
  ): Promise<LeasedWork[]> {
    return this.database.query(
      `WITH due AS MATERIALIZED (
         SELECT next.id FROM json_to_recordset($2) AS free (partition text, slots int), LATERAL (
           SELECT id FROM ${this.table}
           WHERE queue = $1 AND partition = free.partition AND due_at <= $3
             AND (leased_until > $3) IS NOT TRUE AND key <> ALL ($4::text[])
           ORDER BY due_at, id LIMIT free.slots FOR UPDATE SKIP LOCKED
         ) AS next
       )
       UPDATE ${this.table} SET lease = gen_random_uuid(), leased_until = $5, written_at = $3,
         again_at = NULL, attempts = attempts + 1
       WHERE id = ANY (ARRAY(SELECT id FROM due)) RETURNING ${LEASED}`,
      [this.queue, JSON.stringify(free), this.clock.date(), except, until],
    );
  }

  async extendLease({ key, lease }: LeasedWork, until: Date): Promise<void> {
    await this.database.query(
      `UPDATE ${this.table} SET leased_until = $4 WHERE queue = $1 AND key = $2 AND lease = $3`,
      [this.queue, key, lease, until],
    );
  }

  leaseDeadLetters(until: Date): Promise<LeasedWork[]> {
    return this.database.query(
      `UPDATE ${this.table} SET lease = gen_random_uuid(), leased_until = $2, again_at = NULL
       WHERE queue = $1 AND due_at IS NULL RETURNING ${LEASED}`,
      [this.queue, until],
    );
  }

  /**
   * Stores results, and ignores those whose lease has passed to another worker. Waiting for a locked
   * row could deadlock with the transaction that holds it, so its key is returned for a later try.
   */
  async record(results: readonly WorkResult[]): Promise<string[]> {
    const locked = await this.database.query<{ key: string }>(
      `WITH ours AS (
         SELECT item.id, result.* FROM ${this.table} item JOIN json_to_recordset($2)
           AS result (key text, lease uuid, attempts int, "endedAt" timestamptz, "dueAt" timestamptz, error text)
           USING (key, lease)
         WHERE queue = $1 AND item.key = ANY ($3)
       ), held AS MATERIALIZED (
         SELECT ours.*, again_at, least(again_at, "dueAt") AS next_at
         FROM ${this.table} item JOIN ours USING (id, lease) FOR UPDATE OF item SKIP LOCKED
       ), done AS (
         DELETE FROM ${this.table} WHERE id IN (SELECT id FROM held WHERE next_at IS NULL AND error IS NULL)
       ), kept AS (
         UPDATE ${this.table} item SET due_at = next_at, error = held.error, written_at = "endedAt",
           attempts = CASE WHEN held.again_at IS NULL THEN held.attempts ELSE 0 END,
           waiting_since = CASE WHEN held.error IS NOT NULL OR held.again_at IS NULL AND held.attempts > 0
             THEN coalesce(item.waiting_since, item.due_at) END,
           lease = NULL, leased_until = NULL
         FROM held WHERE item.id = held.id AND (next_at IS NOT NULL OR held.error IS NOT NULL)
       )
       SELECT key FROM ours WHERE id NOT IN (SELECT id FROM held)`,
      // The list of keys keeps the planner from scanning a backlog of which it has no statistics.
      [this.queue, JSON.stringify(results), results.map(({ key }) => key)],
    );
    return locked.map(({ key }) => key);
  }

  /** A row that was written "in the future" dates from before the clock was set back. */
  async rescheduleAfterClockChange(): Promise<void> {
    await this.database.query(
      `UPDATE ${this.table} SET due_at = $2, leased_until = NULL, written_at = $2
       WHERE queue = $1 AND due_at IS NOT NULL AND written_at > $3`,
      [this.queue, this.clock.date(), this.clock.date(CLOCK_TOLERANCE_MS)],
    );
  }
}
