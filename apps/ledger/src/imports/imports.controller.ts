import { Controller } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { isGeneratedKey, ok, type ReplyOf, type RequestOf, type Result } from '@wallet/contracts';
import { Handles, IdempotencyStore } from '@wallet/messaging';
import { GetBatch, ListPaidRows } from './batches.queries';
import { ImportMoves } from './imports.commands';

@Controller()
export class ImportsController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
    private readonly idempotencyStore: IdempotencyStore,
  ) {}

  @Handles('ledger.import')
  import(request: RequestOf<'ledger.import'>): Promise<ReplyOf<'ledger.import'>> {
    return this.commands.execute(new ImportMoves(request));
  }

  /** Each row has a key of its own, so the caller may mend the file and send it under the same key. */
  @Handles('ledger.reserve_import_key')
  async reserveKey(request: RequestOf<'ledger.reserve_import_key'>): Promise<Result<null>> {
    const { actor, idempotency } = request;
    if (!idempotency || isGeneratedKey(idempotency)) return ok(null);
    const anyImport = { actor, idempotency: { key: idempotency.key, request: 'import' } };
    return this.idempotencyStore.once(anyImport, () => Promise.resolve(ok(null)), {
      summary: 'started an import',
    });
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
