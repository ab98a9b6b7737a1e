import { Controller } from '@nestjs/common';
import {
  type Actor,
  notFound,
  ok,
  type Outcome,
  refuse,
  type RequestOf,
  type Result,
  type UserId,
} from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus, type Saga, Handles, Outbox, IdempotencyStore, Sagas } from '@wallet/messaging';
import { type Minor, minor, total } from '@wallet/money';
import { digest } from '@wallet/platform';

const NOTHING_OWED = refuse('invalid_state', 'This customer has no shortfall.');

const forgiven = (outcome: Outcome): bigint =>
  outcome.ok && outcome.value.type === 'Posted' ? -total(outcome.value.debts ?? []) : 0n;

/** Forgives what reversed gifts and top-ups could not take back. Loans are left alone. */
@Controller()
export class WriteOffsController {
  private readonly saga: Saga<{ actor: Actor; userId: UserId; debtId: string }>;

  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly idempotencyStore: IdempotencyStore,
    sagas: Sagas,
    outbox: Outbox,
  ) {
    this.saga = sagas.define('write off', (transaction, subject, outcome) => {
      const amount = minor(forgiven(outcome));
      if (outcome.ok)
        outbox.add(transaction, { type: 'shortfall.written_off', ...subject, amount });
      return Promise.resolve();
    });
  }

  @Handles('gifts.write_off')
  async writeOff(request: RequestOf<'gifts.write_off'>): Promise<Result<Minor>> {
    const { actor, idempotency, userId } = request;
    if (!(await this.accounts.find({ id: userId }))) return notFound('customer');
    const { debts } = await this.bus.call('ledger.wallet', { userId });
    const owed = debts.filter(({ kind }) => kind !== 'bnpl').map(({ id }) => id);
    // The key fixes which debts are meant, so a late repeat cannot forgive a newer one.
    const debtIds = await this.idempotencyStore.once<string[]>(request, () =>
      Promise.resolve(owed.length > 0 ? ok(owed) : NOTHING_OWED),
    );
    if (!debtIds.ok) return debtIds;

    let sum = 0n;
    for (const debtId of debtIds.value) {
      const own = idempotency && { ...idempotency, key: digest(`${idempotency.key}:${debtId}`) };
      const move = { instruction: { do: 'write_off', userId, debtId } } as const;
      const outcome = await this.saga.run({ actor, idempotency: own }, () =>
        Promise.resolve(ok({ subject: { actor, userId, debtId }, move })),
      );
      if (!outcome.ok && outcome.refusal.apiKeyId !== undefined) return outcome;
      sum += forgiven(outcome);
    }
    return ok(minor(sum));
  }
}
