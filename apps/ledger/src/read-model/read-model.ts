import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Database } from '@wallet/database';
import { singleFlight } from '@wallet/platform';
import { Mutex } from 'async-mutex';
import type { Link } from '../stream/chain';
import { Journal } from '../stream/journal';
import type { KeyIndex } from '../stream/outcomes';
import { Projection } from './projection';
import { createTables, VIEW, VIEW_VERSION } from './tables';

/** The disposable tables that answer history and list queries, and index the keys. */
@Injectable()
export class ReadModel implements KeyIndex {
  private readonly live: Projection;
  private readonly writes = new Mutex();
  private fresh: Projection | undefined;
  private readonly rebuilds = new Mutex();
  private readonly advance = singleFlight(() =>
    this.writes.runExclusive(() => this.live.advance(this.journal.head.position)),
  );
  /** After a database failover the checkpoint may have gone back. */
  private readonly rereadCheckpoint = singleFlight(() =>
    this.writes.runExclusive(() => this.live.readCheckpoint()),
  );

  constructor(
    private readonly database: Database,
    private readonly journal: Journal,
  ) {
    this.live = new Projection(VIEW, database, journal);
  }

  get position(): number {
    return this.live.position;
  }

  /** Creates the tables if there are none. Gives the last event that they hold. */
  async open(): Promise<{ readonly checkpoint: Link; readonly isOutdated: boolean }> {
    await this.database.transaction(async (transaction) => {
      await transaction.query('LOCK TABLE ledger.home');
      const exists = await transaction.first('SELECT FROM pg_namespace WHERE nspname = $1', [VIEW]);
      if (!exists) await transaction.query(createTables(VIEW));
    });
    const { version, ...checkpoint } = await this.live.readCheckpoint();
    return { checkpoint, isOutdated: version !== VIEW_VERSION };
  }

  /** Waits until the tables hold all that was committed before this call. */
  async current(): Promise<void> {
    const [head] = await Promise.all([this.journal.sync(), this.rereadCheckpoint()]);
    await this.reach(head);
  }

  async reach(position: number): Promise<void> {
    while (this.live.position < position) await this.advance();
  }

  async lookUp(keys: readonly string[]): Promise<{ checkpoint: number; positions: number[] }> {
    const row = await this.database.first<{ checkpoint: string; positions: string[] }>(
      `SELECT position AS checkpoint, ARRAY (SELECT position FROM ${VIEW}.keys WHERE key = ANY ($1)) AS positions
       FROM ${VIEW}.checkpoint`,
      [keys],
    );
    if (!row) throw new Error('The read model has lost its checkpoint');
    const checkpoint = Number(row.checkpoint);
    if (checkpoint < this.journal.rememberedAfter) await this.rereadCheckpoint();
    return { checkpoint, positions: row.positions.map(Number) };
  }

  /** Null unless a rebuild is running. */
  get rebuiltUpTo(): number | null {
    return this.fresh?.position ?? null;
  }

  /** Projects the whole stream into new tables, then swaps them in. Reads and writes go on meanwhile. */
  rebuild(): Promise<number> {
    return this.rebuilds.runExclusive(() =>
      this.projectFromStart().finally(() => (this.fresh = undefined)),
    );
  }

  private async projectFromStart(): Promise<number> {
    await this.dropLeftoverSchemas();
    const fresh = new Projection(
      `${VIEW}_${randomBytes(4).toString('hex')}`,
      this.database,
      this.journal,
    );
    this.fresh = fresh;
    await this.database.query(createTables(fresh.schema));
    const catchUp = async (): Promise<void> => {
      const { position } = await new Projection(VIEW, this.database, this.journal).readCheckpoint();
      while (fresh.position < position) await fresh.advance(position);
    };
    await catchUp();
    await this.database.query(
      `ANALYZE ${fresh.schema}.entries, ${fresh.schema}.keys, ${fresh.schema}.wallets,
           ${fresh.schema}.store_legs, ${fresh.schema}.roll_ups`,
    );
    await this.writes.runExclusive(async () => {
      do await catchUp();
      while (!(await this.swapIn(fresh)));
    });
    await this.dropLeftoverSchemas();
    return fresh.position;
  }

  /** Only at the very same position, so that no reader's view goes back in time. */
  private swapIn(fresh: Projection): Promise<boolean> {
    return this.database.transaction(async (transaction) => {
      // A write that is already waiting for the old checkpoint then fails its compare-and-set.
      const isCaughtUp = await transaction.first(
        `UPDATE ${VIEW}.checkpoint SET position = -1 WHERE position = $1 RETURNING 1`,
        [fresh.position],
      );
      if (!isCaughtUp) return false;
      await transaction.query(
        `ALTER SCHEMA ${VIEW} RENAME TO ${fresh.schema}_old; ALTER SCHEMA ${fresh.schema} RENAME TO ${VIEW}`,
      );
      return true;
    });
  }

  private async dropLeftoverSchemas(): Promise<void> {
    const leftovers = await this.database.query<{ name: string }>(
      `SELECT nspname AS name FROM pg_namespace WHERE nspname ~ '^${VIEW}_[0-9a-f]{8}(_old)?$'`,
    );
    for (const { name } of leftovers)
      await this.database.query(`DROP SCHEMA IF EXISTS ${name} CASCADE`);
  }
}
