import type { ServiceName } from '@wallet/contracts';
import type { Database, Transaction } from '@wallet/database';
import { schemaOf } from '../service-parts';

export interface StoredClaim {
  readonly request: string | null;
  /** The sealed command. Null once the claim is finished. */
  readonly pending: string | null;
}

/** A service's table of claims, by key. A claim is open while it has something pending. */
export class Claims {
  private readonly table: string;

  constructor(
    private readonly database: Database,
    service: ServiceName,
  ) {
    this.table = `${schemaOf(service)}.claims`;
  }

  /** False if the key is taken. A repeat at the same moment waits here for the first to commit. */
  async reserve(transaction: Transaction, key: string, request?: string): Promise<boolean> {
    const reserved = await transaction.first(
      `INSERT INTO ${this.table} (key, request) VALUES ($1, $2) ON CONFLICT DO NOTHING RETURNING 1`,
      [key, request],
    );
    return reserved !== undefined;
  }

  async release(transaction: Transaction, key: string): Promise<void> {
    await transaction.query(`DELETE FROM ${this.table} WHERE key = $1`, [key]);
  }

  async open(transaction: Transaction, key: string, pending: string): Promise<void> {
    await transaction.query(`UPDATE ${this.table} SET pending = $2 WHERE key = $1`, [key, pending]);
  }

  /** True for the one transaction that closes it. */
  async close(
    transaction: Transaction,
    key: string,
    { keepKey }: { keepKey: boolean },
  ): Promise<boolean> {
    const close = keepKey ? `UPDATE ${this.table} SET pending = NULL` : `DELETE FROM ${this.table}`;
    const closed = await transaction.first(
      `${close} WHERE key = $1 AND pending IS NOT NULL RETURNING 1`,
      [key],
    );
    return closed !== undefined;
  }

  /** Locks the key's open claim, and gives what it has pending. */
  async lockPending(transaction: Transaction, key: string): Promise<string | undefined> {
    const claim = await transaction.first<{ pending: string }>(
      `SELECT pending FROM ${this.table} WHERE key = $1 AND pending IS NOT NULL FOR UPDATE`,
      [key],
    );
    return claim?.pending;
  }

  find(key: string): Promise<StoredClaim | undefined> {
    return this.database.first(`SELECT request, pending FROM ${this.table} WHERE key = $1`, [key]);
  }

  /** What every open claim has pending. */
  async allPending(): Promise<string[]> {
    const rows = await this.database.query<{ pending: string }>(
      `SELECT pending FROM ${this.table} WHERE pending IS NOT NULL ORDER BY key`,
    );
    return rows.map(({ pending }) => pending);
  }
}
