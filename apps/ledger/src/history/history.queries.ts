import { Controller } from '@nestjs/common';
import {
  type EntryFilter,
  type EntryType,
  type EntryView,
  mapPage,
  type NotedTransfer,
  type Page,
  type ReplyOf,
  type RequestOf,
  type Slice,
  type Timestamp,
  type UserId,
} from '@wallet/contracts';
import { Conditions, Database, pageOfRows } from '@wallet/database';
import { Handles } from '@wallet/messaging';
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

const ONE: Slice = { after: null, limit: 1 };
const IS_TRANSFER = 'transfer_fee IS NOT NULL';

const numberOrNull = (text: string | null): number | null => (text === null ? null : Number(text));

const entryOf = (row: Row): EntryView => ({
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

const transferOf = (sent: Row): NotedTransfer => ({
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

const matching = (filter: EntryFilter): Conditions =>
  new Conditions()
    .and('user_id = ?', filter.userId)
    .and('type = ANY (?)', filter.types)
    .and('reference = ?', filter.reference)
    .and('order_id = ?', filter.orderId)
    .within('created_at', filter);

@Controller()
export class History {
  constructor(
    private readonly database: Database,
    private readonly readModel: ReadModel,
    private readonly notes: Notes,
  ) {}

  @Handles('ledger.entries')
  async entries({ slice, ...filter }: RequestOf<'ledger.entries'>): Promise<Page<EntryView>> {
    const { userId, types, reference, orderId } = filter;
    const isWholePeriod = (userId ?? types ?? reference ?? orderId) === undefined;
    const numberedBy = isWholePeriod ? 'id' : undefined;
    return mapPage(await this.rows(matching(filter), slice, numberedBy), entryOf);
  }

  @Handles('ledger.entry')
  async entry({ id }: RequestOf<'ledger.entry'>): Promise<EntryView | null> {
    const [row] = (await this.rows(new Conditions().and('id = ?', id), ONE)).items;
    return row ? entryOf(row) : null;
  }

  @Handles('ledger.transfers')
  async transfers({
    slice,
    userId,
    ...period
  }: RequestOf<'ledger.transfers'>): Promise<Page<NotedTransfer>> {
    // A received transfer is found through its pair, which is the entry before it.
    const ofUser = `id IN (SELECT least(id, pair_id) FROM ${VIEW}.entries WHERE user_id = ? AND pair_id IS NOT NULL)`;
    const where = new Conditions(IS_TRANSFER).and(ofUser, userId).within('created_at', period);
    const numberedBy = userId === undefined ? 'transfer_number' : undefined;
    return mapPage(await this.rows(where, slice, numberedBy), transferOf);
  }

  @Handles('ledger.transfer')
  async transfer({ number, viewer }: RequestOf<'ledger.transfer'>): Promise<NotedTransfer | null> {
    const [row] = (
      await this.rows(new Conditions(IS_TRANSFER).and('transfer_number = ?', number), ONE)
    ).items;
    const maySee =
      row &&
      (viewer.staff || viewer.userId === row.user_id || viewer.userId === row.counterparty_id);
    return maySee ? transferOf(row) : null;
  }

  @Handles('ledger.balance_at')
  async balanceAt({ userId, before }: RequestOf<'ledger.balance_at'>): Promise<Minor> {
    await this.readModel.current();
    return (await this.lastEntry(userId, before)).balance_after;
  }

  @Handles('ledger.statement')
  async statement({
    userId,
    from,
    before,
    slice,
  }: RequestOf<'ledger.statement'>): Promise<ReplyOf<'ledger.statement'>> {
    await this.readModel.current();
    // Bounding the rest by the closing entry keeps it adding up while new entries arrive.
    const closing = await this.lastEntry(userId, before);
    const opening = from ? (await this.lastEntry(userId, from, closing.id)).balance_after : '0';
    const rows = await this.rows(matching({ userId, from }).and('id <= ?', closing.id), slice);
    return { opening, closing: closing.balance_after, entries: mapPage(rows, entryOf) };
  }

  @Handles('ledger.open_notes')
  openNotes(notes: RequestOf<'ledger.open_notes'>): Promise<(string | null)[]> {
    return this.notes.open(notes);
  }

  @Handles('ledger.contacts')
  async contacts({ userId }: RequestOf<'ledger.contacts'>): Promise<UserId[]> {
    await this.readModel.current();
    const rows = await this.database.query<{ counterparty_id: UserId }>(
      `SELECT counterparty_id FROM ${VIEW}.entries WHERE user_id = $1 AND counterparty_id IS NOT NULL
       GROUP BY counterparty_id ORDER BY max(id) DESC LIMIT 500`,
      [userId],
    );
    return rows.map((row) => row.counterparty_id);
  }

  private async lastEntry(
    userId: UserId,
    before: Timestamp | undefined,
    upToId?: string,
  ): Promise<Pick<Row, 'id' | 'balance_after'>> {
    const where = matching({ userId, before }).and('id <= ?', upToId);
    const row = await this.database.first<Row>(
      `SELECT id, balance_after FROM ${VIEW}.entries WHERE ${where.sql} ORDER BY id DESC LIMIT 1`,
      where.values,
    );
    return row ?? { id: '0', balance_after: '0' };
  }

  /** With their notes opened. The ledger numbers entries and transfers in time, without gaps. */
  private async rows(where: Conditions, slice: Slice, numberedBy?: keyof Row): Promise<Page<Row>> {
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
