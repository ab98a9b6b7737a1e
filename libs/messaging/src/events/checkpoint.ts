import type { ServiceName } from '@wallet/contracts';
import type { Database, Session } from '@wallet/database';
import type { Checkpoint } from '../network';
import { schemaOf } from '../service-parts';

export class StoredCheckpoint implements Checkpoint {
  private readonly table: string;
  /** The name of a second row, which exists while an optional consumer is subscribed. */
  private readonly marker: string;

  constructor(
    private readonly database: Database,
    service: ServiceName,
    private readonly name: string,
  ) {
    this.table = `${schemaOf(service)}.checkpoints`;
    this.marker = `${name} in use`;
  }

  async load(): Promise<number> {
    const row = await this.database.first<{ position: string }>(
      `SELECT position FROM ${this.table} WHERE name = $1`,
      [this.name],
    );
    return Number(row?.position ?? 0);
  }

  async move(from: number, to: number, session: Session = this.database): Promise<boolean> {
    const moved = await session.first(
      `INSERT INTO ${this.table} AS checkpoint (name, position) VALUES ($1, $3)
       ON CONFLICT (name) DO UPDATE SET position = $3 WHERE checkpoint.position = $2 RETURNING 1`,
      [this.name, from, to],
    );
    return moved !== undefined;
  }

  /** Skips to the head, unless the consumer was subscribed already. */
  async subscribe(head: () => Promise<number>): Promise<void> {
    const { database, table, marker } = this;
    if (await database.first(`SELECT 1 FROM ${table} WHERE name = $1`, [marker])) return;
    await database.query(
      `WITH marked AS (INSERT INTO ${table} (name, position) VALUES ($1, 0) ON CONFLICT DO NOTHING RETURNING 1)
       INSERT INTO ${table} (name, position) SELECT $2::text, $3::bigint FROM marked
       ON CONFLICT (name) DO UPDATE SET position = excluded.position`,
      [marker, this.name, await head()],
    );
  }

  async unsubscribe(): Promise<void> {
    await this.database.query(`DELETE FROM ${this.table} WHERE name = $1`, [this.marker]);
  }
}
