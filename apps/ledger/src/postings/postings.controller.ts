import { Controller } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import type { ReplyOf, RequestOf } from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { Journal } from '../stream/journal';
import { Adjust, Post } from './postings.commands';
import { CheckInstruction, RecallOutcome } from './postings.queries';

@Controller()
export class PostingsController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
    private readonly journal: Journal,
  ) {}

  @Handles('ledger.post')
  post(request: RequestOf<'ledger.post'>): Promise<ReplyOf<'ledger.post'>> {
    return this.commands.execute(new Post(request));
  }

  @Handles('ledger.adjust')
  adjust(request: RequestOf<'ledger.adjust'>): Promise<ReplyOf<'ledger.adjust'>> {
    return this.commands.execute(new Adjust(request));
  }

  @Handles('ledger.check')
  check(request: RequestOf<'ledger.check'>): Promise<ReplyOf<'ledger.check'>> {
    return this.queries.execute(new CheckInstruction(request));
  }

  @Handles('ledger.recall')
  recall(request: RequestOf<'ledger.recall'>): Promise<ReplyOf<'ledger.recall'>> {
    return this.queries.execute(new RecallOutcome(request));
  }

  @Handles('ledger.head')
  head(): Promise<number> {
    return this.journal.sync();
  }
}
