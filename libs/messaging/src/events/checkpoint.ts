import type { ServiceName } from '@wallet/contracts';
import type { Database, Session } from '@wallet/database';
import type { Checkpoint } from '../network';

export class StoredCheckpoint implements Checkpoint {
  constructor(
    private readonly database: Database,
    private readonly service: ServiceName,
    private readonly name: string,
  ) {}

  async load(): Promise<number> {
    const row = await this.database.first<{ position: string }>(
      `SELECT position FROM ${this.service}.checkpoints WHERE name = $1`,
      [this.name],
    );
    return Number(row?.position ?? 0);
  }

  async move(from: number, to: number, session: Session = this.database): Promise<boolean> {
    const moved = await session.first(
      `INSERT INTO ${this.service}.checkpoints AS checkpoint (name, position) VALUES ($1, $3)
       ON CONFLICT (name) DO UPDATE SET position = $3 WHERE checkpoint.position = $2 RETURNING 1`,
      [this.name, from, to],
    );
    return moved !== undefined;
  }
}
