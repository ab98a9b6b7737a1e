import { Injectable } from '@nestjs/common';
import type {
  EntryFilter,
  EntryType,
  EntryView,
  NotedTransfer,
  Page,
  Slice,
  Timestamp,
  UserId,
} from '@wallet/contracts';
import { Conditions, Database, pageOfRows } from '@wallet/database';
import { type Minor, minor } from '@wallet/money';
import { Notes } from '../notes/notes';
import { ReadModel } from '../read-model/read-model';
import { VIEW } from '../read-model/tables';

interface Row {
  readonly id: string;
  readonly created_at: Date;
  readonly user_id: UserId;
  readonly type: EntryType;
  readonly amount: Minor;
  readonly balance_after: Minor;
  readonly pair_id: string | null;
  readonly counterparty_id: UserId | null;
  readonly transfer_number: string | null;
  readonly transfer_fee: Minor | null;
  readonly order_id: string | null;
  readonly reference: string | null;
  readonly note_owner_id: UserId | null;
  readonly note: string | null;
}

const numberOrNull = (text: string | null): number | null => (text === null ? null : Number(text));

export const entryOf = (row: Row): EntryView => ({
  id: Number(row.id),
  userId: row.user_id,
  type: row.type,
  amount: row.amount,
  balanceAfter: row.balance_after,
  pairId: numberOrNull(row.pair_id),
  counterpartyId: row.counterparty_id,
  transferNumber: numberOrNull(row.transfer_number),
  orderId: numberOrNull(row.order_id),
  reference: row.reference,
  note: row.note,
  createdAt: row.created_at.toISOString(),
});

/** The sender's entry stands for the whole transfer. */
export const transferOf = (sent: Row): NotedTransfer => ({
  number: Number(sent.transfer_number),
  type: sent.type,
  senderId: sent.user_id,
  recipientId: Number(sent.counterparty_id),
  amount: minor(-BigInt(sent.amount)),
  fee: sent.transfer_fee ?? '0',
  senderBalanceAfter: minor(BigInt(sent.balance_after) - BigInt(sent.transfer_fee ?? 0)),
  senderEntryId: Number(sent.id),
  recipientEntryId: Number(sent.pair_id),
  reference: sent.reference,
  note: sent.note,
  createdAt: sent.created_at.toISOString(),
});

export const matching = (filter: EntryFilter): Conditions =>
  new Conditions()
    .and('user_id = ?', filter.userId)
    .and('type = ANY (?)', filter.types)
    .and('reference = ?', filter.reference)
    .and('order_id = ?', filter.orderId)
    .within('created_at', filter);

/** Reads the read model's entries, once it holds all that was committed before the call. */
@Injectable()
export class EntriesRepository {
  constructor(
    private readonly database: Database,
    private readonly readModel: ReadModel,
    private readonly notes: Notes,
  ) {}

  async first(where: Conditions): Promise<Row | undefined> {
    return (await this.page(where, { after: null, limit: 1 })).items[0];
  }

  async last(
    userId: UserId,
    before: Timestamp | undefined,
    upToId?: string,
  ): Promise<Pick<Row, 'id' | 'balance_after'>> {
    await this.readModel.current();
    const where = matching({ userId, before }).and('id <= ?', upToId);
    const row = await this.database.first<Row>(
      `SELECT id, balance_after FROM ${VIEW}.entries WHERE ${where.sql} ORDER BY id DESC LIMIT 1`,
      where.values,
    );
    return row ?? { id: '0', balance_after: '0' };
  }

  /** Notes are decrypted. `numberedBy` names a column without gaps, which spares counting rows. */
  async page(where: Conditions, slice: Slice, numberedBy?: keyof Row): Promise<Page<Row>> {
    await this.readModel.current();
    const dense = numberedBy && { column: numberedBy, risesWith: 'created_at' };
    const page = await pageOfRows<Row>(
      this.database,
      { select: '*', from: `${VIEW}.entries`, where, key: 'id', dense },
      slice,
    );
    const notes = await this.notes.open(
      page.items.map(({ note, note_owner_id: ownerId }) =>
        note && ownerId ? { ownerId, sealed: note } : null,
      ),
    );
    return {
      ...page,
      items: page.items.map((row, index) => ({ ...row, note: notes[index] ?? null })),
    };
  }
}
