import type { Database } from '@wallet/database';
import { BrokenChain, type Link } from '../stream/chain';
import type { Journal } from '../stream/journal';
import { isStoredSql } from '../stream/stored-events';
import { Sums } from './sums';
import { rowsIn, rowsOf } from './tables';

const BATCH_SIZE = 1000;

/** Writes events into one set of tables. Its checkpoint moves by compare-and-set. */
export class Projection {
  /** Where the checkpoint was last seen. Another process may have moved it on. */
  position = 0;

  constructor(
    readonly schema: string,
    private readonly database: Database,
    private readonly journal: Journal,
  ) {}

  async readCheckpoint(): Promise<Link & { readonly version: number }> {
    const row = await this.database.first<{ position: string; mac: string; version: number }>(
      `SELECT position, mac, version FROM ${this.schema}.checkpoint`,
    );
    if (!row) throw new Error('The read model has lost its checkpoint');
    this.position = Number(row.position);
    return { ...row, position: this.position };
  }

  /** One batch, as one statement, so that no reader sees one leg of a move without the other. */
  async advance(upTo: number): Promise<void> {
    const { schema, position } = this;
    if (position >= upTo) return;
    const records = await this.journal.read(position, Math.min(upTo - position, BATCH_SIZE));
    const last = records.at(-1);
    if (!last) throw new Error(`The stream ends before position ${upTo}`);
    const { keys, entries, wallets, storeLegs } = rowsOf(records);
    const sums = new Sums().add(entries).add(storeLegs);
    const insert = (table: string, parameter: string): string =>
      `INSERT INTO ${schema}.${table} AS stored ${rowsIn(parameter, `${schema}.${table}`)} WHERE EXISTS (SELECT FROM moved)`;

    const result = await this.database.first<{ isMoved: boolean }>(
      `WITH still_stored AS (SELECT WHERE ${isStoredSql('$2', '$3')}),
         moved AS (
           UPDATE ${schema}.checkpoint SET position = $2, mac = $3
           WHERE position = $1 AND EXISTS (SELECT FROM still_stored) RETURNING 1
         ),
         new_keys AS (${insert('keys', '$4')}),
         new_entries AS (${insert('entries', '$5')}),
         new_balances AS (
           ${insert('wallets', '$6')}
           ON CONFLICT (user_id) DO UPDATE SET balance = excluded.balance, last_activity_at = excluded.last_activity_at
         ),
         new_legs AS (${insert('store_legs', '$7')}),
         new_totals AS (
           ${insert('accounts', '$8')}
           ON CONFLICT (account) DO UPDATE SET balance = stored.balance + excluded.balance
         ),
         new_roll_ups AS (
           ${insert('roll_ups', '$9')}
           ON CONFLICT (quarter, account, type) DO UPDATE SET legs = stored.legs + excluded.legs,
             credited = stored.credited + excluded.credited, debited = stored.debited + excluded.debited
         )
       SELECT EXISTS (SELECT FROM moved) AS "isMoved" FROM still_stored`,
      [
        position,
        last.position,
        last.mac,
        ...[keys, entries, wallets, storeLegs, sums.accounts(), sums.rollUps()].map((rows) =>
          JSON.stringify(rows),
        ),
      ],
    );
    if (!result) {
      await this.journal.sync();
      throw new BrokenChain(last.position, 'is no longer in the store');
    }
    if (result.isMoved) this.position = last.position;
    else await this.readCheckpoint();
  }
}
