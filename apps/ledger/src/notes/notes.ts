import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { SealedNote, UserId } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { decrypt, encrypt, Keyring, MINUTE } from '@wallet/platform';
import DataLoader from 'dataloader';
import { LRUCache } from 'lru-cache';

/** Each customer's notes are encrypted under a key of their own. Deleting the key erases them. */
@Injectable()
export class Notes {
  private readonly sealingKeys = new DataLoader(
    (owners: readonly UserId[]) => this.createKeys(owners),
    {
      // Another process may destroy a key, so none stays in memory for long.
      cacheMap: new LRUCache<UserId, Promise<Buffer>>({
        max: 20_000,
        ttl: MINUTE,
        ttlAutopurge: true,
      }),
    },
  );

  constructor(
    private readonly database: Database,
    private readonly keyring: Keyring,
  ) {}

  async seal(ownerId: UserId, text: string): Promise<SealedNote> {
    const key = await this.sealingKeys.load(ownerId);
    return { ownerId, sealed: encrypt(key, Buffer.from(text)).toString('base64') };
  }

  /** Keys are read afresh, so that an erasure takes effect at once in every process. */
  async open(notes: readonly (SealedNote | null)[]): Promise<(string | null)[]> {
    const keys = await this.readKeys(notes.flatMap((note) => (note ? [note.ownerId] : [])));
    return notes.map((note) => {
      const key = note && keys.get(note.ownerId);
      try {
        return key ? decrypt(key, Buffer.from(note.sealed, 'base64')).toString() : null;
      } catch {
        // Sealed under a key that was destroyed; the owner has been given another since.
        return null;
      }
    });
  }

  async destroyKey(ownerId: UserId): Promise<void> {
    await this.database.query('DELETE FROM ledger.note_keys WHERE user_id = $1', [ownerId]);
    this.sealingKeys.clear(ownerId);
  }

  private async createKeys(owners: readonly UserId[]): Promise<(Buffer | Error)[]> {
    await this.database.query(
      `INSERT INTO ledger.note_keys (user_id, sealed_key)
       SELECT * FROM unnest($1::int[], $2::bytea[]) ORDER BY 1 ON CONFLICT DO NOTHING`,
      [owners, owners.map(() => this.keyring.sealBytes(randomBytes(32)))],
    );
    const keys = await this.readKeys(owners);
    return owners.map(
      (owner) => keys.get(owner) ?? new Error('A note key was destroyed while in use'),
    );
  }

  private async readKeys(owners: readonly UserId[]): Promise<Map<UserId, Buffer>> {
    if (owners.length === 0) return new Map();
    const rows = await this.database.query<{ user_id: UserId; sealed_key: Buffer }>(
      'SELECT user_id, sealed_key FROM ledger.note_keys WHERE user_id = ANY ($1)',
      [owners],
    );
    return new Map(rows.map((row) => [row.user_id, this.keyring.openBytes(row.sealed_key)]));
  }
}
