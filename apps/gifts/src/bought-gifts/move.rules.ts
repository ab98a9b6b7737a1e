import { Injectable } from '@nestjs/common';
import {
  type RequestContext,
  type Actor,
  type Instruction,
  ok,
  type Outcome,
  type Result,
} from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { type Saga, Outbox, Sagas } from '@wallet/messaging';
import { minor } from '@wallet/money';
import { Clock, SECOND } from '@wallet/platform';
import { change, type Changes, type Gift, referenceOf } from './gift.entity';
import { News } from '../bought/news';
import type { MoneyStep } from './gift.rules';

export const RETRY_AFTER_MS = 5 * SECOND;

interface Claimed {
  readonly id: number;
  readonly step: MoneyStep;
  readonly actor: Actor;
}

function instructionFor(gift: Gift, step: MoneyStep, lifetimeDays?: number): Instruction {
  const { amount } = gift;
  const unclaimed = 'unclaimed_gifts';
  switch (step.do) {
    case 'book':
      return { do: 'reclassify', type: 'gift', from: 'funding', to: unclaimed, amount };
    case 'void':
      return { do: 'reclassify', type: 'gift_reversal', from: unclaimed, to: 'funding', amount };
    case 'deliver': {
      const { userId } = step;
      return { do: 'credit', type: 'gift', from: unclaimed, userId, amount, lifetimeDays };
    }
    case 'reverse': {
      const debtId = referenceOf(gift);
      return { do: 'claw_back', type: 'gift_reversal', userId: step.userId, amount, debtId };
    }
    case 'reduce': {
      const { userId } = step;
      const part = { type: 'gift_reversal', amount: step.amount } as const;
      return userId === null
        ? { do: 'reclassify', ...part, from: unclaimed, to: 'funding' }
        : { do: 'claw_back', ...part, userId, debtId: referenceOf(gift), isPart: true };
    }
  }
}

/** Every move of a bought gift's money: claim, post, finish. */
@Injectable()
export class Moves {
  private readonly flow: Saga<Claimed>;

  constructor(
    private readonly accounts: AccountsClient,
    private readonly outbox: Outbox,
    private readonly news: News,
    private readonly clock: Clock,
    sagas: Sagas,
  ) {
    this.flow = sagas.define('move gift', (...finished) => this.finish(...finished));
  }

  /** `choose` locks a gift that is not claimed and is fit for the step, or refuses. */
  async run(
    acting: RequestContext,
    step: MoneyStep,
    choose: (transaction: Transaction) => Promise<Result<Gift>>,
  ): Promise<Outcome> {
    const { credit } = await this.accounts.settings();
    return this.flow.run(acting, async (transaction) => {
      const chosen = await choose(transaction);
      if (!chosen.ok) return chosen;
      const gift = await change(transaction, chosen.value.id, { is_claimed: true });
      return ok({
        subject: { id: gift.id, step, actor: acting.actor },
        move: {
          instruction: instructionFor(gift, step, credit.expiry_days ?? undefined),
          reference: referenceOf(gift),
          orderId: Number(gift.order_id),
        },
      });
    });
  }

  private async finish(
    transaction: Transaction,
    { id, step, actor }: Claimed,
    outcome: Outcome,
  ): Promise<void> {
    // The courier always looks again, since a refund may have arrived during the move.
    const attendAt = this.clock.date(outcome.ok ? 0 : RETRY_AFTER_MS);
    const before = await change(transaction, id, { is_claimed: false, attend_at: attendAt });
    if (!outcome.ok) return;
    const record = (changes: Changes): Promise<Gift> => change(transaction, id, changes);

    switch (step.do) {
      case 'book':
        return this.news.status(transaction, await record({ is_booked: true }));
      case 'deliver': {
        const arrival = { recipient_id: step.userId, delivered_at: new Date(outcome.value.at) };
        const gift = await record({ status: 'delivered', ...arrival });
        return this.news.delivered(transaction, gift, step.userId);
      }
      case 'reverse': {
        const gift = await record({ status: 'reversed' });
        return this.news.reversed(transaction, gift, step.userId, outcome.value);
      }
      case 'reduce': {
        const gift = await record({ amount: minor(BigInt(before.amount) - BigInt(step.amount)) });
        if (step.userId === null) return;
        return this.news.takenBack(transaction, gift, step.userId, step.amount, outcome.value);
      }
      case 'void':
        this.news.status(transaction, await record({ status: 'voided' }));
        if (!actor.staff) return;
        this.outbox.audit(transaction, {
          actor,
          action: 'gift.voided',
          subject: referenceOf(before),
          before: { status: before.status },
          after: { status: 'voided' },
        });
    }
  }
}
