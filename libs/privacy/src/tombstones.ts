import type { Person, ServiceName, UserId } from '@wallet/contracts';
import type { Database, Transaction } from '@wallet/database';
import { schemaOf } from '@wallet/messaging';

export interface Tombstone extends Person {
  /** How many writes have mentioned the person since they were erased. */
  readonly lateWrites: number;
  /** Whether a sweep has followed all of them. */
  readonly isSwept: boolean;
}

const COLUMNS = `user_id "userId", coalesce(addresses, '{}') addresses, late_writes "lateWrites",
  late_writes = swept_writes "isSwept"`;

/**
 * The customers whom a service knows to be erased. The id stays for good, and the addresses until the
 * erasure ends. Writes and tombstones both lock the outbox's counter, so a write either commits
 * before the tombstone, and the sweep finds it, or else it sees the tombstone.
 */
export class Tombstones {
  private readonly schema: string;

  constructor(
    private readonly database: Database,
    service: ServiceName,
  ) {
    this.schema = schemaOf(service);
  }

  /** Gives nothing once the erasure has ended, so that a late call brings no address back. */
  put({ userId, addresses }: Person, tags: readonly string[]): Promise<Tombstone | undefined> {
    return this.database.transaction(async (transaction) => {
      await this.lockOutbox(transaction);
      return transaction.first<Tombstone>(
        `INSERT INTO ${this.schema}.tombstones AS known (user_id, addresses, tags) VALUES ($1, $2, $3)
         ON CONFLICT (user_id) DO UPDATE SET addresses = $2, tags = $3
         WHERE known.addresses IS NOT NULL RETURNING ${COLUMNS}`,
        [userId, addresses, tags],
      );
    });
  }

  /** Counts a late write for each erased person among these tags, and gives those people. */
  async noteMentions(transaction: Transaction, tags: readonly string[]): Promise<Person[]> {
    await this.lockOutbox(transaction);
    const row = await transaction.first<{ erased: Person[] }>(
      `SELECT ${this.schema}.note_mentions($1) AS erased`,
      [tags],
    );
    return row?.erased ?? [];
  }

  find(userId: UserId): Promise<Tombstone | undefined> {
    const sql = `SELECT ${COLUMNS} FROM ${this.schema}.tombstones WHERE user_id = $1`;
    return this.database.first(sql, [userId]);
  }

  async markSwept({ userId, lateWrites }: Tombstone): Promise<void> {
    await this.database.query(
      `UPDATE ${this.schema}.tombstones SET swept_writes = greatest(swept_writes, $2) WHERE user_id = $1`,
      [userId, lateWrites],
    );
  }

  /** False while a late write has not been swept, since a sweep may need the addresses to find it. */
  async dropAddresses(transaction: Transaction, userId: UserId): Promise<boolean> {
    const dropped = await transaction.first(
      `UPDATE ${this.schema}.tombstones SET addresses = NULL, tags = ARRAY[user_id::text]
       WHERE user_id = $1 AND late_writes = swept_writes RETURNING 1`,
      [userId],
    );
    return dropped !== undefined;
  }

  private async lockOutbox(transaction: Transaction): Promise<void> {
    await transaction.query(`SELECT FROM ${this.schema}.outbox_head FOR UPDATE`);
  }
}
