import { Controller } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import type { ReplyOf, RequestOf } from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { Notes } from '../notes/notes';
import {
  GetBalanceAt,
  GetEntry,
  GetStatement,
  GetTransfer,
  ListContacts,
  ListEntries,
  ListTransfers,
} from './history.queries';

@Controller()
export class HistoryController {
  constructor(
    private readonly queries: QueryBus,
    private readonly notes: Notes,
  ) {}

  @Handles('ledger.entries')
  entries(request: RequestOf<'ledger.entries'>): Promise<ReplyOf<'ledger.entries'>> {
    return this.queries.execute(new ListEntries(request));
  }

  @Handles('ledger.entry')
  entry(request: RequestOf<'ledger.entry'>): Promise<ReplyOf<'ledger.entry'>> {
    return this.queries.execute(new GetEntry(request));
  }

  @Handles('ledger.transfers')
  transfers(request: RequestOf<'ledger.transfers'>): Promise<ReplyOf<'ledger.transfers'>> {
    return this.queries.execute(new ListTransfers(request));
  }

  @Handles('ledger.transfer')
  transfer(request: RequestOf<'ledger.transfer'>): Promise<ReplyOf<'ledger.transfer'>> {
    return this.queries.execute(new GetTransfer(request));
  }

  @Handles('ledger.balance_at')
  balanceAt(request: RequestOf<'ledger.balance_at'>): Promise<ReplyOf<'ledger.balance_at'>> {
    return this.queries.execute(new GetBalanceAt(request));
  }

  @Handles('ledger.statement')
  statement(request: RequestOf<'ledger.statement'>): Promise<ReplyOf<'ledger.statement'>> {
    return this.queries.execute(new GetStatement(request));
  }

  @Handles('ledger.contacts')
  contacts(request: RequestOf<'ledger.contacts'>): Promise<ReplyOf<'ledger.contacts'>> {
    return this.queries.execute(new ListContacts(request));
  }

  @Handles('ledger.open_notes')
  openNotes(notes: RequestOf<'ledger.open_notes'>): Promise<ReplyOf<'ledger.open_notes'>> {
    return this.notes.open(notes);
  }
}
