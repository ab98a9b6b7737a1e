import type { ServiceName } from '@wallet/contracts';
import type { Database, Session } from '@wallet/database';
import type { Checkpoint } from '../network';
import { schemaOf } from '../service-parts';

export class StoredCheckpoint implements Checkpoint {
  private readonly table: string;

  constructor(
    private readonly database: Database,
    service: ServiceName,
    private readonly name: string,
  ) {
    this.table = `${schemaOf(service)}.checkpoints`;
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
      `INSERT INTO ${this.table} AS checkpoint (name, position) SELECT $1::text, $3::bigint
       WHERE $2::bigint = 0 OR EXISTS (SELECT FROM ${this.table} WHERE name = $1)
       ON CONFLICT (name) DO UPDATE SET position = $3 WHERE checkpoint.position = $2 RETURNING 1`,
      [this.name, from, to],
    );
    return moved !== undefined;
  }
}
