import { Query, QueryHandler } from '@nestjs/cqrs';
import type {
  EntryFilter,
  EntryType,
  EntryView,
  NotedTransfer,
  Page,
  Period,
  Slice,
  UserId,
} from '@wallet/contracts';
import { Conditions, Database, pageOfRows } from '@wallet/database';
import { type Minor, minor } from '@wallet/money';
import { CallQuery } from '../bus-call';
import { Notes } from '../notes/notes';
import { ReadModel } from '../read-model/read-model';
import { VIEW } from '../read-model/tables';
import { Journal } from '../stream/journal';

export interface EntryRow {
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

export const entryOf = (row: EntryRow): EntryView => ({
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
export const transferOf = (sent: EntryRow): NotedTransfer => ({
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

export const entriesMatching = (filter: EntryFilter, upToId?: string): Conditions =>
  new Conditions()
    .and('user_id = ?', filter.userId)
    .and('type = ANY (?)', filter.types)
    .and('reference = ?', filter.reference)
    .and('order_id = ?', filter.orderId)
    .and('id <= ?', upToId)
    .within('created_at', filter);

/** A received transfer is found through its pair, which is the entry before it. */
const HAS_PARTY = `id IN (SELECT least(id, pair_id) FROM ${VIEW}.entries WHERE user_id = ? AND pair_id IS NOT NULL)`;

export const transfersMatching = (period: Period, partyId?: UserId): Conditions =>
  new Conditions('transfer_fee IS NOT NULL').and(HAS_PARTY, partyId).within('created_at', period);

/** Entries of the read model, newest first, with their notes decrypted. */
export class FindEntries extends Query<Page<EntryRow>> {
  constructor(
    readonly where: Conditions,
    readonly slice: Slice,
    /** A column that only a restore leaves gaps in among these rows, which spares counting them. */
    readonly numberedBy?: 'id' | 'transfer_number',
  ) {
    super();
  }
}

@QueryHandler(FindEntries)
export class FindEntriesHandler {
  constructor(
    private readonly database: Database,
    private readonly readModel: ReadModel,
    private readonly notes: Notes,
    private readonly journal: Journal,
  ) {}

  async execute({ where, slice, numberedBy }: FindEntries): Promise<Page<EntryRow>> {
    await this.readModel.current();
    const { wasSetBack, idGaps = [] } = this.journal.book.totals;
    const gaps = idGaps.map((gap) => (numberedBy === 'id' ? gap.entries : gap.transfers));
    const dense =
      numberedBy && !wasSetBack ? { column: numberedBy, risesWith: 'created_at', gaps } : undefined;
    const list = { select: '*', from: `${VIEW}.entries`, where, key: 'id', dense } as const;
    const page = await pageOfRows<EntryRow>(this.database, list, slice);
    const notes = await this.notes.open(
      page.items.map(({ note, note_owner_id: ownerId }) =>
        note && ownerId ? { ownerId, sealed: note } : null,
      ),
    );
    const items = page.items.map((row, index) => ({ ...row, note: notes[index] ?? null }));
    return { ...page, items };
  }
}

export class ListContacts extends CallQuery<'ledger.contacts'> {}

@QueryHandler(ListContacts)
export class ListContactsHandler {
  constructor(
    private readonly database: Database,
    private readonly readModel: ReadModel,
  ) {}

  async execute({ request: { userId } }: ListContacts): Promise<UserId[]> {
    await this.readModel.current();
    const rows = await this.database.query<{ counterparty_id: UserId }>(
      `SELECT counterparty_id FROM ${VIEW}.entries WHERE user_id = $1 AND counterparty_id IS NOT NULL
       GROUP BY counterparty_id ORDER BY max(id) DESC LIMIT 500`,
      [userId],
    );
    return rows.map((row) => row.counterparty_id);
  }
}
