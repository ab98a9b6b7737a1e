import { QueryHandler } from '@nestjs/cqrs';
import type { Outcome } from '@wallet/contracts';
import { CallQuery } from '../bus-call';
import { ReadModel } from '../read-model/read-model';
import { Journal } from '../stream/journal';
import { outcomeOf, withKnownKeys } from '../stream/outcomes';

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
