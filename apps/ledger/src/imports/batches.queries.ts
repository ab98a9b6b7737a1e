import { QueryHandler } from '@nestjs/cqrs';
import { PAID_ROWS_IN_A_PAGE, type PaidRow, type ReplyOf } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { In } from 'typeorm';
import { CallQuery } from '../bus-call';
import type { EntryRow } from '../history/history.queries';
import { Notes } from '../notes/notes';
import { ReadModel } from '../read-model/read-model';
import { VIEW } from '../read-model/tables';
import { BatchFileEntity } from './batch-file.entity';
import { batchIdOf, nameOfId, parseBatchKey } from './keys';

export class GetBatch extends CallQuery<'ledger.batch'> {}

@QueryHandler(GetBatch)
export class GetBatchHandler {
  constructor(
    private readonly database: Database,
    private readonly readModel: ReadModel,
  ) {}

  async execute({ request }: GetBatch): Promise<ReplyOf<'ledger.batch'>> {
    const name = request.name ?? (await this.lastNameOf(request.fileHash));
    await this.readModel.current();
    const last = await this.database.first<{ id: string | null }>(
      `SELECT max(id) AS id FROM ${VIEW}.entries`,
    );
    return { name, id: batchIdOf(name), lastEntryId: Number(last?.id ?? 0) };
  }

  private async lastNameOf(fileHash: string): Promise<string> {
    const file = await this.database.manager.findOne(BatchFileEntity, {
      where: { fileHash },
      order: { importedAt: 'DESC' },
    });
    return file?.name ?? fileHash;
  }
}

export class ListPaidRows extends CallQuery<'ledger.paid_rows'> {}

@QueryHandler(ListPaidRows)
export class ListPaidRowsHandler {
  constructor(
    private readonly database: Database,
    private readonly readModel: ReadModel,
    private readonly notes: Notes,
  ) {}

  async execute({ request: { userIds, batchId, afterEntryId } }: ListPaidRows): Promise<PaidRow[]> {
    await this.readModel.current();
    // OFFSET 0 holds the planner to one index scan for each customer, however stale its statistics.
    const entries = await this.database.query<EntryRow & { batch_key: string }>(
      `SELECT paid.* FROM unnest($1::int[]) AS wanted, LATERAL (
         SELECT * FROM ${VIEW}.entries WHERE user_id = wanted AND batch_key IS NOT NULL OFFSET 0
       ) AS paid
       WHERE id > $2 AND ($3::text IS NULL OR split_part(batch_key, ':', 2) = $3)
       ORDER BY id LIMIT ${PAID_ROWS_IN_A_PAGE}`,
      [[...new Set(userIds)], afterEntryId, batchId ?? null],
    );
    const notes = await this.notes.open(
      entries.map(({ user_id: ownerId, note }) => (note ? { ownerId, sealed: note } : null)),
    );
    const names = await this.namesOf(
      entries.map((entry) => parseBatchKey(entry.batch_key).batchId),
    );
    return entries.map((entry, index) => {
      const place = parseBatchKey(entry.batch_key);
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
    const files = await this.database.manager.find(BatchFileEntity, {
      where: { batchId: In([...new Set(batchIds)]) },
      order: { importedAt: 'ASC' },
    });
    return new Map(files.map(({ batchId, name }) => [batchId, name]));
  }
}
