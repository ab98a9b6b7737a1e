import { CommandBus, CommandHandler } from '@nestjs/cqrs';
import { AccountsClient } from '@wallet/accounts-client';
import {
  type Adjustment,
  currencyRefusal,
  entriesIn,
  type Instruction,
  notFound,
  ok,
  type ReplyOf,
} from '@wallet/contracts';
import { Currency } from '@wallet/money';
import { randomToken } from '@wallet/platform';
import { CallCommand } from '../bus-call';
import { Post } from './post';

/** A manual credit or debit by staff. */
export class Adjust extends CallCommand<'ledger.adjust'> {}

@CommandHandler(Adjust)
export class AdjustHandler {
  constructor(
    private readonly commands: CommandBus,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
  ) {}

  async execute({ request }: Adjust): Promise<ReplyOf<'ledger.adjust'>> {
    const { actor, idempotency, note, reference, orderId } = request;
    const instruction = await this.instructionFor(request);
    const command = { actor, instruction, note, reference, orderId };
    const outcome = await this.commands.execute(
      new Post({ key: randomToken(16), ...idempotency, ...command }),
    );
    if (!outcome.ok) return outcome;
    // A credit may be followed by entries that collect a debt.
    const entries = entriesIn(outcome.value);
    const [first, last] = [entries[0], entries.at(-1)];
    if (!first || !last) throw new Error('An adjustment has no entry');
    return ok({ entryId: first.id, balanceAfter: last.balanceAfter });
  }

  /** A refusal is posted too, so that it becomes the final outcome of the caller's key. */
  private async instructionFor(adjustment: Adjustment): Promise<Instruction> {
    const { direction, userId, amount, expiresAt } = adjustment;
    const foreign = currencyRefusal(adjustment.currency, this.currency.code);
    if (foreign) return { do: 'refuse', refusal: foreign.refusal };
    const [user, { credit }] = await Promise.all([
      this.accounts.find({ id: userId }),
      this.accounts.settings(),
    ]);
    if (!user) return { do: 'refuse', refusal: notFound('customer').refusal };
    const expiry = { expiresAt, lifetimeDays: credit.expiry_days ?? undefined };
    return direction === 'debit'
      ? { do: 'debit', type: 'debit', userId, amount, to: 'promotions' }
      : { do: 'credit', type: 'credit', userId, amount, from: 'promotions', ...expiry };
  }
}
