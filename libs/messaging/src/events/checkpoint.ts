import type { ServiceName } from '@wallet/contracts';
import type { Database, Session } from '@wallet/database';
import type { Checkpoint } from '../network';
import { schemaOf } from '../schema';

export class StoredCheckpoint implements Checkpoint {
  constructor(
    private readonly database: Database,
    private readonly service: ServiceName,
    private readonly name: string,
  ) {}

  async load(): Promise<number> {
    const row = await this.database.first<{ position: string }>(
      `SELECT position FROM ${schemaOf(this.service)}.checkpoints WHERE name = $1`,
      [this.name],
    );
    return Number(row?.position ?? 0);
  }

  async move(from: number, to: number, session: Session = this.database): Promise<boolean> {
    const moved = await session.first(
      `INSERT INTO ${schemaOf(this.service)}.checkpoints AS checkpoint (name, position) VALUES ($1, $3)
       ON CONFLICT (name) DO UPDATE SET position = $3 WHERE checkpoint.position = $2 RETURNING 1`,
      [this.name, from, to],
    );
    return moved !== undefined;
  }

  /** Skips to the head, unless the consumer was subscribed already. A second row records that it is. */
  async subscribe(head: () => Promise<number>): Promise<void> {
    const table = `${schemaOf(this.service)}.checkpoints`;
    if (
      await this.database.first(`SELECT 1 FROM ${table} WHERE name = $1`, [this.subscribedMarker])
    )
      return;
    await this.database.query(
      `WITH marked AS (INSERT INTO ${table} (name, position) VALUES ($1, 0) ON CONFLICT DO NOTHING RETURNING 1)
       INSERT INTO ${table} (name, position) SELECT $2::text, $3::bigint FROM marked
       ON CONFLICT (name) DO UPDATE SET position = excluded.position`,
      [this.subscribedMarker, this.name, await head()],
    );
  }

  async unsubscribe(): Promise<void> {
    await this.database.query(`DELETE FROM ${schemaOf(this.service)}.checkpoints WHERE name = $1`, [
      this.subscribedMarker,
    ]);
  }

  private get subscribedMarker(): string {
    return `${this.name} in use`;
  }
}
