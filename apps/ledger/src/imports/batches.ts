import { Injectable } from '@nestjs/common';
import { PAID_ROWS_IN_A_PAGE, type PaidRow, type RequestOf, type UserId } from '@wallet/contracts';
import { Database, type Migration } from '@wallet/database';
import type { Minor } from '@wallet/money';
import { Clock } from '@wallet/platform';
import { Notes } from '../notes/notes';
import { ReadModel } from '../read-model/read-model';
import { VIEW } from '../read-model/tables';
import { batchIdOf, nameOfId, placeOf } from './keys';

export const createBatchFiles: Migration = {
  name: 'the files and names of batches',
  sql: `
    CREATE TABLE ledger.batch_files (
      file_hash text,
      batch_id text,
      name text NOT NULL,
      imported_at timestamptz NOT NULL,
      PRIMARY KEY (file_hash, batch_id)
    );
    CREATE INDEX ON ledger.batch_files (batch_id);`,
};

interface Entry {
  readonly id: string;
  readonly user_id: UserId;
  readonly batch_key: string;
  readonly amount: Minor;
  readonly reference: string | null;
  readonly note: string | null;
  readonly created_at: Date;
}

/** The batches of credits. What they paid comes from the stream, and only their names from a table. */
@Injectable()
export class Batches {
  constructor(
    private readonly database: Database,
    private readonly readModel: ReadModel,
    private readonly notes: Notes,
    private readonly clock: Clock,
  ) {}

  async remember(fileHash: string, name: string): Promise<void> {
    await this.database.query(
      `INSERT INTO ledger.batch_files VALUES ($1, $2, $3, $4)
       ON CONFLICT (file_hash, batch_id) DO UPDATE SET imported_at = excluded.imported_at`,
      [fileHash, batchIdOf(name), name, this.clock.date()],
    );
  }

  /** The batch as which this very file was last imported. */
  async nameFor(fileHash: string): Promise<string | undefined> {
    const row = await this.database.first<{ name: string }>(
      'SELECT name FROM ledger.batch_files WHERE file_hash = $1 ORDER BY imported_at DESC LIMIT 1',
      [fileHash],
    );
    return row?.name;
  }

  async lastEntryId(): Promise<number> {
    await this.readModel.current();
    const row = await this.database.first<{ id: string | null }>(
      `SELECT max(id) AS id FROM ${VIEW}.entries`,
    );
    return Number(row?.id ?? 0);
  }

  async paidRows({
    userIds,
    batchId,
    afterEntryId,
  }: RequestOf<'ledger.paid_rows'>): Promise<PaidRow[]> {
    await this.readModel.current();
    // OFFSET 0 holds the planner to one index scan for each customer, however stale its statistics.
    const entries = await this.database.query<Entry>(
      `SELECT id, user_id, batch_key, amount, reference, note, created_at
       FROM unnest($1::int[]) AS wanted, LATERAL (
         SELECT * FROM ${VIEW}.entries WHERE user_id = wanted AND batch_key IS NOT NULL OFFSET 0
       ) AS paid
       WHERE id > $2 AND ($3::text IS NULL OR split_part(batch_key, ':', 2) = $3)
       ORDER BY id LIMIT ${PAID_ROWS_IN_A_PAGE}`,
      [[...new Set(userIds)], afterEntryId, batchId ?? null],
    );
    const notes = await this.notes.open(
      entries.map(({ user_id: ownerId, note }) => (note ? { ownerId, sealed: note } : null)),
    );
    const names = await this.namesOf(entries.map((entry) => placeOf(entry.batch_key).batchId));
    return entries.map((entry, index) => {
      const place = placeOf(entry.batch_key);
      return {
        ...place,
        batch: names.get(place.batchId) ?? nameOfId(place.batchId),
        entryId: Number(entry.id),
        userId: entry.user_id,
        amount: entry.amount,
        note: notes[index] ?? undefined,
        reference: entry.reference ?? undefined,
        paidAt: entry.created_at.toISOString(),
      };
    });
  }

  private async namesOf(batchIds: readonly string[]): Promise<Map<string, string>> {
    if (batchIds.length === 0) return new Map();
    const rows = await this.database.query<{ batch_id: string; name: string }>(
      'SELECT batch_id, name FROM ledger.batch_files WHERE batch_id = ANY ($1) ORDER BY imported_at',
      [[...new Set(batchIds)]],
    );
    return new Map(rows.map((row) => [row.batch_id, row.name]));
  }
}
