import { Controller } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import {
  type RequestContext,
  type Adjustment,
  currencyRefusal,
  entriesIn,
  type Instruction,
  type LedgerCommand,
  notFound,
  ok,
  type Outcome,
  type ReplyOf,
  type RequestOf,
  type Result,
} from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Handles, IdempotencyStore } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { randomToken } from '@wallet/platform';
import { ReadModel } from '../read-model/read-model';
import { Journal } from '../stream/journal';
import { outcomeOf, withKnownKeys } from '../stream/outcomes';
import { Post, TryOut } from './postings.commands';

@Controller()
export class Postings {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
    private readonly journal: Journal,
    private readonly readModel: ReadModel,
    private readonly accounts: AccountsClient,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly currency: Currency,
  ) {}

  @Handles('ledger.post')
  post(command: LedgerCommand): Promise<Outcome> {
    return this.commands.execute(new Post(command));
  }

  @Handles('ledger.check')
  check(instruction: Instruction): Promise<Result<null>> {
    return this.queries.execute(new TryOut(instruction));
  }

  @Handles('ledger.recall')
  async recall({ key, ...asker }: RequestOf<'ledger.recall'>): Promise<Outcome | null> {
    await this.journal.sync();
    const record = await withKnownKeys(this.journal, this.readModel, [key], (find) =>
      Promise.resolve(find(key)),
    );
    return record ? outcomeOf(record, asker) : null;
  }

  /** Each row has a key of its own, so the caller may mend the file and send it under the same key. */
  @Handles('ledger.reserve_import_key')
  async reserveImportKey({ actor, idempotency }: RequestContext): Promise<Result<null>> {
    if (!idempotency?.request) return ok(null);
    const anyImport = { actor, idempotency: { key: idempotency.key, request: 'import' } };
    return this.idempotencyStore.once(anyImport, () => Promise.resolve(ok(null)), {
      summary: 'started an import',
    });
  }

  /** A manual credit or debit by staff. */
  @Handles('ledger.adjust')
  async adjust(adjustment: Adjustment): Promise<ReplyOf<'ledger.adjust'>> {
    const { actor, idempotency, note, reference, orderId } = adjustment;
    const instruction = await this.instructionFor(adjustment);
    const outcome = await this.post({
      key: randomToken(16),
      ...idempotency,
      actor,
      instruction,
      note,
      reference,
      orderId,
    });
    if (!outcome.ok) return outcome;
    // A credit may be followed by entries that collect a debt.
    const entries = entriesIn(outcome.value);
    const [first, last] = [entries[0], entries.at(-1)];
    if (!first || !last) throw new Error('An adjustment has no entry');
    return ok({ entryId: first.id, balanceAfter: last.balanceAfter });
  }

  private async instructionFor({
    direction,
    userId,
    amount,
    currency,
    expiresAt,
  }: Adjustment): Promise<Instruction> {
    const foreign = currencyRefusal(currency, this.currency.code);
    if (foreign) return { do: 'refuse', refusal: foreign.refusal };
    const [user, { credit }] = await Promise.all([
      this.accounts.find({ id: userId }),
      this.accounts.settings(),
    ]);
    if (!user) return { do: 'refuse', refusal: notFound('customer').refusal };
    if (direction === 'debit')
      return { do: 'debit', type: 'debit', userId, amount, to: 'promotions' };
    const lifetimeDays = credit.expiry_days ?? undefined;
    return {
      do: 'credit',
      type: 'credit',
      userId,
      amount,
      from: 'promotions',
      expiresAt,
      lifetimeDays,
    };
  }
}
