import { Controller } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import type { ReplyOf, RequestOf } from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { ReadModel } from '../read-model/read-model';
import { GetProgress, VerifyLedger } from './verification.queries';

@Controller()
export class VerificationController {
  constructor(
    private readonly queries: QueryBus,
    private readonly readModel: ReadModel,
  ) {}

  @Handles('ledger.verify')
  verify(request: RequestOf<'ledger.verify'>): Promise<ReplyOf<'ledger.verify'>> {
    return this.queries.execute(new VerifyLedger(request));
  }

  @Handles('ledger.progress')
  progress(request: RequestOf<'ledger.progress'>): Promise<ReplyOf<'ledger.progress'>> {
    return this.queries.execute(new GetProgress(request));
  }

  @Handles('ledger.rebuild')
  async rebuild(): Promise<ReplyOf<'ledger.rebuild'>> {
    return { events: await this.readModel.rebuild() };
  }
}
