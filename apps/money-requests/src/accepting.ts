import { Controller } from '@nestjs/common';
import {
  type Actor,
  type MoneyRequest,
  ok,
  type Outcome,
  refuse,
  type Refused,
  type RequestOf,
  type Result,
  type Settings,
  type Transfer,
  transferId,
  transferIn,
} from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { Bus, Directory, type Flow, Handles, Settlements } from '@wallet/messaging';
import { Clock } from '@wallet/platform';
import { Announcer } from './announcer';
import { HeldRequests } from './held-requests';
import { Records } from './records';
import { needsPassword, NO_SUCH_REQUEST, obstacle, readyFor } from './rules';
import { REQUESTS } from './table';

const NO_PAYER = refuse('invalid_state', 'No account has the address that this request went to.');
const OTHER_PAYER = refuse('recipient_invalid', 'This request went to another customer.');

type Acceptance = RequestOf<'money-requests.accept'>;

interface Claimed {
  readonly id: number;
  readonly actor: Actor;
  readonly notifyMerchant: boolean;
}

/** Accepting is a transfer by the request's recipient: claim, post, finish. */
@Controller()
export class Accepting {
  private readonly payments: Flow<Claimed>;

  constructor(
    private readonly bus: Bus,
    private readonly database: Database,
    private readonly directory: Directory,
    private readonly settlements: Settlements,
    private readonly records: Records,
    private readonly held: HeldRequests,
    private readonly announcer: Announcer,
    private readonly clock: Clock,
  ) {
    this.payments = settlements.flow<Claimed>('accept', (...ending) => this.finish(...ending));
  }

  @Handles('money-requests.accept')
  async accept(acceptance: Acceptance): Promise<Result<MoneyRequest>> {
    const outcome = (await this.settlements.recall(acceptance)) ?? (await this.pay(acceptance));
    if (!outcome.ok) return outcome;
    const row = await this.records.find(acceptance.id);
    return row ? ok(this.records.show(acceptance.actor, row)) : NO_SUCH_REQUEST;
  }

  private async pay(acceptance: Acceptance): Promise<Outcome> {
    const { id, actor } = acceptance;
    const settings = await this.directory.settings();
    const planned = obstacle(settings) ?? (await this.plan(acceptance, settings));
    if (!planned.ok) return this.settlements.refuse(acceptance, planned);

    return this.payments.run(acceptance, async (transaction) => {
      const ready = await this.records.lockFor(transaction, 'accept', actor, id);
      if (!ready.ok) return ready;
      await transaction.query(`UPDATE ${REQUESTS} SET is_claimed = true WHERE id = $1`, [id]);
      return ok({
        subject: { id, actor, notifyMerchant: settings.money_requests.notify_merchant },
        move: {
          instruction: planned.value,
          reference: `money_request:#${id}`,
          note: ready.value.message ?? undefined,
          noteOwnerId: ready.value.requester_id,
        },
      });
    });
  }

  private async plan(acceptance: Acceptance, settings: Settings): Promise<Result<Transfer>> {
    const { id, actor, password, recipientId } = acceptance;
    await this.held.catchUp();
    const ready = readyFor('accept', actor, await this.records.find(id), this.clock.date());
    if (!ready.ok) return ready;
    const { recipient_id: payerId, requester_id, amount, message } = ready.value;
    if (payerId === null) return NO_PAYER;
    if (recipientId !== undefined && recipientId !== payerId) return OTHER_PAYER;

    if (actor.userId === payerId && needsPassword(settings)) {
      const proven = await this.bus.call('accounts.confirm_password', { actor, password });
      if (!proven.ok) return proven;
    }
    const planned = await this.bus.call('transfers.plan', {
      type: 'transfer_request',
      senderId: payerId,
      recipientId: requester_id,
      amount,
      note: message ?? undefined,
    });
    return planned.ok ? planned : this.noteRefusal(acceptance, planned);
  }

  private noteRefusal({ id, actor }: Acceptance, refused: Refused): Promise<Refused> {
    return this.database.transaction(async (transaction) => {
      const ready = await this.records.lockFor(transaction, 'accept', actor, id);
      if (!ready.ok) return ready;
      await this.records.noteFailure(transaction, id, refused.refusal);
      return refused;
    });
  }

  private async finish(
    transaction: Transaction,
    claimed: Claimed,
    outcome: Outcome,
  ): Promise<void> {
    if (!outcome.ok) return this.records.noteFailure(transaction, claimed.id, outcome.refusal);
    const transfer = transferIn(outcome.value);
    if (!transfer) throw new Error('The outcome of an acceptance holds no transfer');
    const paidBy = transferId(transfer.number);
    const row = await this.records.close(transaction, claimed.id, 'accepted', paidBy);
    this.announcer.accepted(transaction, row, claimed, transfer);
  }
}
