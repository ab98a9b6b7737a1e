import { Controller } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import type { ReplyOf, RequestOf } from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { GetBatch, ListPaidRows } from './batches.queries';
import { ImportMoves, ReserveImportKey } from './imports.commands';

@Controller()
export class ImportsController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @Handles('ledger.import')
  import(request: RequestOf<'ledger.import'>): Promise<ReplyOf<'ledger.import'>> {
    return this.commands.execute(new ImportMoves(request));
  }

  @Handles('ledger.reserve_import_key')
  reserveKey(
    request: RequestOf<'ledger.reserve_import_key'>,
  ): Promise<ReplyOf<'ledger.reserve_import_key'>> {
    return this.commands.execute(new ReserveImportKey(request));
  }

  @Handles('ledger.batch')
  batch(request: RequestOf<'ledger.batch'>): Promise<ReplyOf<'ledger.batch'>> {
    return this.queries.execute(new GetBatch(request));
  }

  @Handles('ledger.paid_rows')
  paidRows(request: RequestOf<'ledger.paid_rows'>): Promise<ReplyOf<'ledger.paid_rows'>> {
    return this.queries.execute(new ListPaidRows(request));
  }
}
