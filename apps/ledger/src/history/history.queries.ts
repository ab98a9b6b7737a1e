import { QueryHandler } from '@nestjs/cqrs';
import {
  type EntryView,
  mapPage,
  type NotedTransfer,
  type Page,
  type ReplyOf,
  type UserId,
} from '@wallet/contracts';
import { Conditions, Database } from '@wallet/database';
import type { Minor } from '@wallet/money';
import { CallQuery } from '../bus-call';
import { ReadModel } from '../read-model/read-model';
import { VIEW } from '../read-model/tables';
import { EntriesRepository, entryOf, matching, transferOf } from './entries.repository';

const IS_TRANSFER = 'transfer_fee IS NOT NULL';

export class ListEntries extends CallQuery<'ledger.entries'> {}

@QueryHandler(ListEntries)
export class ListEntriesHandler {
  constructor(private readonly entries: EntriesRepository) {}

  async execute({ request: { slice, ...filter } }: ListEntries): Promise<Page<EntryView>> {
    const { userId, types, reference, orderId } = filter;
    const isWholePeriod = (userId ?? types ?? reference ?? orderId) === undefined;
    const numberedBy = isWholePeriod ? 'id' : undefined;
    return mapPage(await this.entries.page(matching(filter), slice, numberedBy), entryOf);
  }
}

export class GetEntry extends CallQuery<'ledger.entry'> {}

@QueryHandler(GetEntry)
export class GetEntryHandler {
  constructor(private readonly entries: EntriesRepository) {}

  async execute({ request: { id } }: GetEntry): Promise<EntryView | null> {
    const row = await this.entries.first(new Conditions().and('id = ?', id));
    return row ? entryOf(row) : null;
  }
}

export class ListTransfers extends CallQuery<'ledger.transfers'> {}

@QueryHandler(ListTransfers)
export class ListTransfersHandler {
  constructor(private readonly entries: EntriesRepository) {}

  async execute({ request }: ListTransfers): Promise<Page<NotedTransfer>> {
    const { slice, userId, ...period } = request;
    // A received transfer is found through its pair, which is the entry before it.
    const ofUser = `id IN (SELECT least(id, pair_id) FROM ${VIEW}.entries WHERE user_id = ? AND pair_id IS NOT NULL)`;
    const where = new Conditions(IS_TRANSFER).and(ofUser, userId).within('created_at', period);
    const numberedBy = userId === undefined ? 'transfer_number' : undefined;
    return mapPage(await this.entries.page(where, slice, numberedBy), transferOf);
  }
}

export class GetTransfer extends CallQuery<'ledger.transfer'> {}

@QueryHandler(GetTransfer)
export class GetTransferHandler {
  constructor(private readonly entries: EntriesRepository) {}

  async execute({ request: { number, viewer } }: GetTransfer): Promise<NotedTransfer | null> {
    const where = new Conditions(IS_TRANSFER).and('transfer_number = ?', number);
    const row = await this.entries.first(where);
    const maySee =
      row &&
      (viewer.staff || viewer.userId === row.user_id || viewer.userId === row.counterparty_id);
    return maySee ? transferOf(row) : null;
  }
}

export class GetBalanceAt extends CallQuery<'ledger.balance_at'> {}

@QueryHandler(GetBalanceAt)
export class GetBalanceAtHandler {
  constructor(private readonly entries: EntriesRepository) {}

  async execute({ request: { userId, before } }: GetBalanceAt): Promise<Minor> {
    return (await this.entries.last(userId, before)).balance_after;
  }
}

export class GetStatement extends CallQuery<'ledger.statement'> {}

@QueryHandler(GetStatement)
export class GetStatementHandler {
  constructor(private readonly entries: EntriesRepository) {}

  async execute({ request }: GetStatement): Promise<ReplyOf<'ledger.statement'>> {
    const { userId, from, before, slice } = request;
    // Nothing later than the closing entry is read, so the statement adds up while new entries arrive.
    const closing = await this.entries.last(userId, before);
    const opening = from ? (await this.entries.last(userId, from, closing.id)).balance_after : '0';
    const rows = await this.entries.page(
      matching({ userId, from }).and('id <= ?', closing.id),
      slice,
    );
    return { opening, closing: closing.balance_after, entries: mapPage(rows, entryOf) };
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

export const HISTORY_HANDLERS = [
  ListEntriesHandler,
  GetEntryHandler,
  ListTransfersHandler,
  GetTransferHandler,
  GetBalanceAtHandler,
  GetStatementHandler,
  ListContactsHandler,
];
