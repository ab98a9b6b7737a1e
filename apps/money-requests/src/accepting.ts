import { Controller } from '@nestjs/common';
import {
  type Actor,
  isAllowanceSpent,
  type MoneyRequest,
  ok,
  type Outcome,
  type PlannedMove,
  refuse,
  type Refused,
  type RequestOf,
  type Result,
  type Settings,
  type Transfer,
  transferId,
  transferIn,
  type UserId,
} from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import {
  Bus,
  Directory,
  type Flow,
  Handles,
  payUnderAllowance,
  Settlements,
} from '@wallet/messaging';
import { Clock } from '@wallet/platform';
import { Announcer } from './announcer';
import { HeldRequests } from './held-requests';
import { Records } from './records';
import { actsForPayer, needsPassword, NO_SUCH_REQUEST, obstacle, readyFor } from './rules';
import { REQUESTS } from './table';

const NO_PAYER = refuse('invalid_state', 'No account has the address that this request went to.');
const OTHER_PAYER = refuse('recipient_invalid', 'This request went to another customer.');

type Acceptance = RequestOf<'money-requests.accept'>;

interface Payment extends PlannedMove {
  readonly code?: string;
}

const referenceOf = (id: number): string => `money_request:#${id}`;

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
    const { id, actor, idempotency } = acceptance;
    const settings = await this.directory.settings();
    const planned = obstacle(settings) ?? (await this.plan(acceptance, settings));
    if (!planned.ok) return this.settlements.refuse(acceptance, planned);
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
      refuse: (refused) => this.settlements.refuse(acceptance, refused),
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

  private async plan(acceptance: Acceptance, settings: Settings): Promise<Result<Payment>> {
    const { id, actor, password, code, recipientId } = acceptance;
    await this.held.catchUp();
    const ready = readyFor('accept', actor, await this.records.find(id), this.clock.date());
    if (!ready.ok) return ready;
    const { recipient_id: payerId, requester_id, amount, message } = ready.value;
    if (payerId === null) return NO_PAYER;
    if (recipientId !== undefined && recipientId !== payerId) return OTHER_PAYER;

    const proof = await this.proofFor(actor, payerId, settings);
    if (proof === 'password') {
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
    if (!planned.ok) return this.noteRefusal(acceptance, planned);
    const move = planned.value;
    if (actsForPayer(acceptance, payerId)) return ok({ ...move, unconfirmed: move.instruction });

    const unconfirmed = await this.unlessSpent(move.unconfirmed);
    if (proof !== 'mailed_code') return ok({ ...move, unconfirmed, code });
    // One mailed code is enough: beyond the allowance, the payment's own stands for the password.
    if (!unconfirmed) return ok({ ...move, unconfirmed, code: code ?? password });
    const proven = await this.bus.call('accounts.confirm_password', {
      actor,
      password: password ?? code,
    });
    return proven.ok ? ok(move) : proven;
  }

  /** What `money_requests.step_up` asks of this caller. */
  private async proofFor(
    actor: Actor,
    payerId: UserId,
    settings: Settings,
  ): Promise<'nothing' | 'password' | 'mailed_code'> {
    if (actor.userId !== payerId || !needsPassword(settings)) return 'nothing';
    const account = await this.bus.call('accounts.own_account', { actor });
    return account.ok && !account.value.hasPassword ? 'mailed_code' : 'password';
  }

  /** Spares the request a claim that would be given back. The ledger decides again on posting. */
  private async unlessSpent(unconfirmed: Transfer | null): Promise<Transfer | null> {
    if (!unconfirmed?.allowance) return unconfirmed;
    return isAllowanceSpent(await this.bus.call('ledger.check', unconfirmed)) ? null : unconfirmed;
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
    if (isAllowanceSpent(outcome)) return this.records.unclaim(transaction, claimed.id);
    if (!outcome.ok) return this.records.noteFailure(transaction, claimed.id, outcome.refusal);
    const transfer = transferIn(outcome.value);
    if (!transfer) throw new Error('The outcome of an acceptance holds no transfer');
    const paidBy = transferId(transfer.number);
    const row = await this.records.close(transaction, claimed.id, 'accepted', paidBy);
    this.announcer.accepted(transaction, row, claimed, transfer);
  }
}
