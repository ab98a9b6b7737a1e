import { QueryHandler } from '@nestjs/cqrs';
import { ok, type Outcome, refusedAgain, type Result, SYSTEM } from '@wallet/contracts';
import { Currency } from '@wallet/money';
import { Clock } from '@wallet/platform';
import { CallQuery } from '../bus-call';
import { decide } from '../core/decide';
import { ReadModel } from '../read-model/read-model';
import { Journal } from '../stream/journal';
import { outcomeOf, withKnownKeys } from '../stream/outcomes';

/** A dry run: the instruction is decided on the current book, and its event is thrown away. */
export class CheckInstruction extends CallQuery<'ledger.check'> {}

@QueryHandler(CheckInstruction)
export class CheckInstructionHandler {
  constructor(
    private readonly journal: Journal,
    private readonly clock: Clock,
    private readonly currency: Currency,
  ) {}

  async execute({ request: instruction }: CheckInstruction): Promise<Result<null>> {
    await this.journal.sync();
    const command = { key: '', actor: SYSTEM, currency: this.currency.code, instruction };
    const event = decide(this.journal.book, command, this.clock.now());
    return event.type === 'Refused' ? refusedAgain(event.refusal) : ok(null);
  }
}

export class RecallOutcome extends CallQuery<'ledger.recall'> {}

@QueryHandler(RecallOutcome)
export class RecallOutcomeHandler {
  constructor(
    private readonly journal: Journal,
    private readonly readModel: ReadModel,
  ) {}

  async execute({ request: { key, ...caller } }: RecallOutcome): Promise<Outcome | null> {
    await this.journal.sync();
    const record = await withKnownKeys(this.journal, this.readModel, [key], (find) =>
      Promise.resolve(find(key)),
    );
    return record ? outcomeOf(record, caller) : null;
  }
}
