import { Controller } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { mapPage, type ReplyOf, type RequestOf } from '@wallet/contracts';
import { Conditions } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { Notes } from '../notes/notes';
import {
  entriesMatching,
  entryOf,
  type EntryRow,
  FindEntries,
  ListContacts,
  transferOf,
  transfersMatching,
} from './history.queries';

@Controller()
export class HistoryController {
  constructor(
    private readonly queries: QueryBus,
    private readonly notes: Notes,
  ) {}

  @Handles('ledger.entries')
  async entries(request: RequestOf<'ledger.entries'>): Promise<ReplyOf<'ledger.entries'>> {
    const { userId, types, reference, orderId, slice } = request;
    const isWholePeriod = (userId ?? types ?? reference ?? orderId) === undefined;
    const query = new FindEntries(
      entriesMatching(request),
      slice,
      isWholePeriod ? 'id' : undefined,
    );
    return mapPage(await this.queries.execute(query), entryOf);
  }

  @Handles('ledger.entry')
  async entry({ id }: RequestOf<'ledger.entry'>): Promise<ReplyOf<'ledger.entry'>> {
    const row = await this.newest(new Conditions().and('id = ?', id));
    return row ? entryOf(row) : null;
  }

  @Handles('ledger.transfers')
  async transfers(request: RequestOf<'ledger.transfers'>): Promise<ReplyOf<'ledger.transfers'>> {
    const { userId, slice } = request;
    const numberedBy = userId === undefined ? 'transfer_number' : undefined;
    const query = new FindEntries(transfersMatching(request, userId), slice, numberedBy);
    return mapPage(await this.queries.execute(query), transferOf);
  }

  @Handles('ledger.transfer')
  async transfer(request: RequestOf<'ledger.transfer'>): Promise<ReplyOf<'ledger.transfer'>> {
    const { staff, userId } = request.viewer;
    const row = await this.newest(transfersMatching({}).and('transfer_number = ?', request.number));
    const maySee = row && (staff || userId === row.user_id || userId === row.counterparty_id);
    return maySee ? transferOf(row) : null;
  }

  @Handles('ledger.balance_at')
  async balanceAt(request: RequestOf<'ledger.balance_at'>): Promise<ReplyOf<'ledger.balance_at'>> {
    const { userId, before } = request;
    return (await this.newest(entriesMatching({ userId, before })))?.balance_after ?? '0';
  }

  @Handles('ledger.statement')
  async statement(request: RequestOf<'ledger.statement'>): Promise<ReplyOf<'ledger.statement'>> {
    const { userId, from, before, slice } = request;
    const closing = await this.newest(entriesMatching({ userId, before }));
    // Nothing later than the closing entry is read, so the statement adds up while new entries arrive.
    const lastId = closing?.id ?? '0';
    const opening = from
      ? await this.newest(entriesMatching({ userId, before: from }, lastId))
      : null;
    // By id, since dates are out of order where the ledger's time was set back.
    const sinceOpening = entriesMatching({ userId }, lastId).and('id > ?', opening?.id);
    const between = new FindEntries(sinceOpening, slice);
    return {
      opening: opening?.balance_after ?? '0',
      closing: closing?.balance_after ?? '0',
      entries: mapPage(await this.queries.execute(between), entryOf),
    };
  }

  @Handles('ledger.contacts')
  contacts(request: RequestOf<'ledger.contacts'>): Promise<ReplyOf<'ledger.contacts'>> {
    return this.queries.execute(new ListContacts(request));
  }

  @Handles('ledger.open_notes')
  openNotes(notes: RequestOf<'ledger.open_notes'>): Promise<ReplyOf<'ledger.open_notes'>> {
    return this.notes.open(notes);
  }

  private async newest(where: Conditions): Promise<EntryRow | undefined> {
    return (await this.queries.execute(new FindEntries(where, { after: null, limit: 1 }))).items[0];
  }
}
