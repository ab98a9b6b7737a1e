import { Injectable } from '@nestjs/common';
import { Database, type Storage, type Transaction } from '@wallet/database';
import { Caches } from '@wallet/accounts-client';
import { type Edit, UNEDITED } from './template-edit.rules';

export const editsStorage: Storage = {
  owner: 'notifications-templates',
  migrations: [
    {
      name: 'template-edits',
      sql: `
        CREATE TABLE notifications.template_edits (
          id text PRIMARY KEY,
          subject text,
          body text,
          enabled boolean NOT NULL DEFAULT true
        );`,
    },
  ],
};

type Edits = ReadonlyMap<string, Edit>;

@Injectable()
export class StoredEdits {
  private readonly cached: (key: string, load: () => Promise<Edits>) => Promise<Edits>;

  constructor(
    private readonly database: Database,
    private readonly caches: Caches,
  ) {
    this.cached = caches.create<Edits>();
  }

  async all(): Promise<Edits> {
    const rows = await this.database.query<Edit & { id: string }>(
      'SELECT id, subject, body, enabled FROM notifications.template_edits',
    );
    return new Map(rows.map(({ id, ...edit }) => [id, edit]));
  }

  /** For sending. It may trail another replica's change as a setting does. */
  async inForce(id: string): Promise<Edit> {
    return (await this.cached('', () => this.all())).get(id) ?? UNEDITED;
  }

  async lock(transaction: Transaction, id: string): Promise<Edit> {
    const edit = await transaction.first<Edit>(
      `INSERT INTO notifications.template_edits (id) VALUES ($1)
       ON CONFLICT (id) DO UPDATE SET id = $1 RETURNING subject, body, enabled`,
      [id],
    );
    return edit ?? UNEDITED;
  }

  async save(transaction: Transaction, id: string, edit: Edit): Promise<void> {
    await transaction.query(
      'UPDATE notifications.template_edits SET subject = $2, body = $3, enabled = $4 WHERE id = $1',
      [id, edit.subject, edit.body, edit.enabled],
    );
    transaction.afterCommit.push(() => this.caches.invalidate());
  }
}
