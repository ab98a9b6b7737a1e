import { Controller } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { ok, refusedAgain, type ReplyOf, type RequestOf, SYSTEM } from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { decide } from '../core/decide';
import { Journal } from '../stream/journal';
import { ReadBook } from '../wallets/wallets.queries';
import { Adjust } from './adjust';
import { RecallOutcome } from './postings.queries';

@Controller()
export class PostingsController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
    private readonly journal: Journal,
    private readonly currency: Currency,
  ) {}

  @Handles('ledger.adjust')
  adjust(request: RequestOf<'ledger.adjust'>): Promise<ReplyOf<'ledger.adjust'>> {
    return this.commands.execute(new Adjust(request));
  }

  /** A dry run: the instruction is decided on the current book, and its event is thrown away. */
  @Handles('ledger.check')
  async check(instruction: RequestOf<'ledger.check'>): Promise<ReplyOf<'ledger.check'>> {
    const command = { key: '', actor: SYSTEM, currency: this.currency.code, instruction };
    const event = await this.queries.execute(
      new ReadBook((book, now) => decide(book, command, now)),
    );
    return event.type === 'Refused' ? refusedAgain(event.refusal) : ok(null);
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
