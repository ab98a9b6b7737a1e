import { Controller } from '@nestjs/common';
import {
  type Actor,
  isAllowanceSpent,
  type MoneyRequest,
  ok,
  type Outcome,
  type Result,
  type Settings,
  type Transfer,
  transferId,
  transferIn,
} from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus, type Saga, Handles, payUnderAllowance, Sagas } from '@wallet/messaging';
import { Announcer } from '../announcer';
import { type Acceptance, PaymentPlanner } from './acceptances.service';
import { Records } from '../requests/request.repository';
import { NO_SUCH_REQUEST, obstacle } from '../requests/request.rules';
import { REQUESTS } from '../money-requests.migrations';

const referenceOf = (id: number): string => `money_request:#${id}`;

interface Claimed {
  readonly id: number;
  readonly actor: Actor;
  readonly notifyMerchant: boolean;
}

/** Accepting is a transfer by the request's recipient: claim, post, finish. */
@Controller()
export class Accepting {
  private readonly payments: Saga<Claimed>;

  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly sagas: Sagas,
    private readonly records: Records,
    private readonly planner: PaymentPlanner,
    private readonly announcer: Announcer,
  ) {
    this.payments = sagas.define<Claimed>('accept', (...ending) => this.finish(...ending));
  }

  @Handles('money-requests.accept')
  async accept(acceptance: Acceptance): Promise<Result<MoneyRequest>> {
    const outcome = (await this.sagas.recall(acceptance)) ?? (await this.pay(acceptance));
    if (!outcome.ok) return outcome;
    const row = await this.records.find(acceptance.id);
    return row ? ok(this.records.show(acceptance.actor, row)) : NO_SUCH_REQUEST;
  }

  private async pay(acceptance: Acceptance): Promise<Outcome> {
    const { id, actor, idempotency } = acceptance;
    const settings = await this.accounts.settings();
    const planned = obstacle(settings) ?? (await this.planner.plan(acceptance, settings));
    if (!planned.ok) return this.sagas.refuse(acceptance, planned);
    const { instruction, unconfirmed, recipientLabel, code } = planned.value;
    const post = (move: Transfer): Promise<Outcome> => this.post(acceptance, move, settings);

    return payUnderAllowance({
      hasCode: code !== undefined,
      postUnconfirmed: unconfirmed && (() => post(unconfirmed)),
      confirm: () =>
        this.bus.call('transfers.confirm_payment', {
          actor,
          idempotency,
          terms: { ...instruction, subject: referenceOf(id) },
          instruction,
          recipientLabel,
          code,
        }),
      postConfirmed: () => post(instruction),
      refuse: (refused) => this.sagas.refuse(acceptance, refused),
    });
  }

  private post(
    acceptance: Acceptance,
    instruction: Transfer,
    settings: Settings,
  ): Promise<Outcome> {
    const { id, actor } = acceptance;
    return this.payments.run(acceptance, async (transaction) => {
      const ready = await this.records.lockFor(transaction, 'accept', actor, id);
      if (!ready.ok) return ready;
      await transaction.query(`UPDATE ${REQUESTS} SET is_claimed = true WHERE id = $1`, [id]);
      return ok({
        subject: { id, actor, notifyMerchant: settings.money_requests.notify_merchant },
        move: {
          instruction,
          reference: referenceOf(id),
          note: ready.value.message ?? undefined,
          noteOwnerId: ready.value.requester_id,
        },
      });
    });
  }

  private async finish(
    transaction: Transaction,
    claimed: Claimed,
    outcome: Outcome,
  ): Promise<void> {
    if (isAllowanceSpent(outcome)) return this.records.unclaim(transaction, claimed.id);
    if (!outcome.ok) return this.records.noteFailure(transaction, claimed.id, outcome.refusal);
    const transfer = transferIn(outcome.value);
    if (!transfer) throw new Error('The outcome of an acceptance holds no transfer');
    const paidBy = transferId(transfer.number);
    const row = await this.records.close(transaction, claimed.id, 'accepted', paidBy);
    this.announcer.accepted(transaction, row, claimed, transfer);
  }
}
