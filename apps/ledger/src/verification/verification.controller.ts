import { Controller } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import type { ReplyOf, RequestOf } from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { ReadModel } from '../read-model/read-model';
import { Journal } from '../stream/journal';
import { VerifyLedger, VerifyLedgerHandler } from './verification.queries';

@Controller()
export class VerificationController {
  constructor(
    private readonly queries: QueryBus,
    private readonly readModel: ReadModel,
    private readonly journal: Journal,
    private readonly verification: VerifyLedgerHandler,
  ) {}

  @Handles('ledger.verify')
  verify(request: RequestOf<'ledger.verify'>): Promise<ReplyOf<'ledger.verify'>> {
    return this.queries.execute(new VerifyLedger(request));
  }

  @Handles('ledger.signed_head')
  async signedHead(): Promise<ReplyOf<'ledger.signed_head'>> {
    await this.journal.sync();
    const { position, mac } = this.journal.head;
    return { events: position, head: position === 0 ? null : `${position}:${mac}` };
  }

  @Handles('ledger.progress')
  progress(): ReplyOf<'ledger.progress'> {
    return {
      events: this.journal.head.position,
      verify: this.verification.verifiedUpTo,
      rebuild: this.readModel.rebuiltUpTo,
    };
  }

  @Handles('ledger.rebuild')
  async rebuild(): Promise<ReplyOf<'ledger.rebuild'>> {
    return { events: await this.readModel.rebuild() };
  }
}
