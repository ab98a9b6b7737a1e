import { Injectable } from '@nestjs/common';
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
import { AccountsClient } from '@wallet/accounts-client';
import { Bus, payWithOrWithoutCode, type Saga, Sagas } from '@wallet/messaging';
import { Clock } from '@wallet/platform';
import { HeldRequestsService } from '../held-requests/held-requests.service';
import { RequestRepository } from '../requests/request.repository';
import {
  actsForPayer,
  checkAction,
  featureRefusal,
  needsPassword,
  NO_SUCH_REQUEST,
  viewFor,
} from '../requests/request.rules';

const NO_PAYER = refuse('invalid_state', 'No account has the address that this request went to.');
const OTHER_PAYER = refuse('recipient_invalid', 'This request went to another customer.');

type Acceptance = RequestOf<'money-requests.accept'>;
type Payment = PlannedMove & { readonly code?: string };

interface ClaimedRequest {
  readonly id: number;
  readonly actor: Actor;
  readonly notifyMerchant: boolean;
}

const referenceOf = (id: number): string => `money_request:#${id}`;

/** To accept a request is to transfer its amount from its recipient to its requester. */
@Injectable()
export class AcceptancesService {
  private readonly saga: Saga<ClaimedRequest>;

  constructor(
    private readonly bus: Bus,
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly sagas: Sagas,
    private readonly requests: RequestRepository,
    private readonly held: HeldRequestsService,
    private readonly clock: Clock,
  ) {
    this.saga = sagas.define('accept', this.finish.bind(this));
  }

  async accept(acceptance: Acceptance): Promise<Result<MoneyRequest>> {
    const outcome = (await this.sagas.recall(acceptance)) ?? (await this.pay(acceptance));
    if (!outcome.ok) return outcome;
    const request = await this.requests.find(acceptance.id);
    return request ? ok(viewFor(acceptance.actor, request, this.clock.date())) : NO_SUCH_REQUEST;
  }

  private async pay(acceptance: Acceptance): Promise<Outcome> {
    const { id, actor, idempotency } = acceptance;
    const settings = await this.accounts.settings();
    const planned = featureRefusal(settings) ?? (await this.plan(acceptance, settings));
    if (!planned.ok) return this.sagas.refuse(acceptance, planned);
    const { instruction, withoutCode, recipientLabel, code } = planned.value;
    const post = (move: Transfer): Promise<Outcome> => this.post(acceptance, move, settings);

    return payWithOrWithoutCode({
      hasCode: code !== undefined,
      postWithoutCode: withoutCode && (() => post(withoutCode)),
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
    return this.saga.run(acceptance, async (transaction) => {
      const locked = await this.requests.lockFor(transaction, 'accept', actor, id);
      if (!locked.ok) return locked;
      await this.requests.update(transaction, [{ id }], { isClaimed: true });
      const { message, requesterId: noteOwnerId } = locked.value;
      return ok({
        subject: { id, actor, notifyMerchant: settings.money_requests.notify_merchant },
        move: { instruction, reference: referenceOf(id), note: message ?? undefined, noteOwnerId },
      });
    });
  }

  private async finish(
    transaction: Transaction,
    { id, actor, notifyMerchant }: ClaimedRequest,
    outcome: Outcome,
  ): Promise<void> {
    // A spent allowance is no failure: the payer is asked for a code next.
    if (isAllowanceSpent(outcome))
      return this.requests.update(transaction, [{ id }], { isClaimed: false });
    if (!outcome.ok) return this.requests.recordFailure(transaction, id, outcome.refusal);
    const transfer = transferIn(outcome.value);
    if (!transfer) throw new Error('The outcome of an acceptance holds no transfer');
    const paidBy = transferId(transfer.number);
    const paid = await this.requests.close(transaction, id, 'accepted', paidBy);
    const change = { type: 'money_request.accepted', transfer, notifyMerchant } as const;
    this.requests.publish(transaction, change, paid, actor);
  }

  /** Everything that is decided about the payment before the request is claimed. */
  private async plan(acceptance: Acceptance, settings: Settings): Promise<Result<Payment>> {
    const { id, actor, password, code, recipientId } = acceptance;
    await this.held.catchUp();
    const ready = checkAction('accept', actor, await this.requests.find(id), this.clock.date());
    if (!ready.ok) return ready;
    const { recipientId: payerId, requesterId, amount, message } = ready.value;
    if (payerId === null) return NO_PAYER;
    if (recipientId !== undefined && recipientId !== payerId) return OTHER_PAYER;

    const stepUp = await this.stepUpFor(actor, payerId, settings);
    if (stepUp === 'password') {
      const confirmed = await this.bus.call('accounts.confirm_password', { actor, password });
      if (!confirmed.ok) return confirmed;
    }
    const planned = await this.bus.call('transfers.plan', {
      type: 'transfer_request',
      senderId: payerId,
      recipientId: requesterId,
      amount,
      note: message ?? undefined,
    });
    if (!planned.ok) return this.recordRefusal(acceptance, planned);
    const move = planned.value;
    const withoutCode = actsForPayer(acceptance, payerId)
      ? move.instruction
      : await this.unlessSpent(move.withoutCode);
    if (stepUp !== 'mailed_code') return ok({ ...move, withoutCode, code });
    // A payment above the allowance needs a mailed code anyway, which then serves as the password.
    if (!withoutCode) return ok({ ...move, withoutCode, code: code ?? password });
    const mailedCode = { actor, password: password ?? code };
    const confirmed = await this.bus.call('accounts.confirm_password', mailedCode);
    return confirmed.ok ? ok({ ...move, withoutCode }) : confirmed;
  }

  /** What `money_requests.step_up` asks of this caller. */
  private async stepUpFor(
    actor: Actor,
    payerId: UserId,
    settings: Settings,
  ): Promise<'nothing' | 'password' | 'mailed_code'> {
    if (actor.userId !== payerId || !needsPassword(settings)) return 'nothing';
    const account = await this.bus.call('accounts.own_account', { actor });
    return account.ok && !account.value.hasPassword ? 'mailed_code' : 'password';
  }

  /** Avoids a claim that a spent allowance would undo. The ledger checks again when it posts. */
  private async unlessSpent(withoutCode: Transfer | null): Promise<Transfer | null> {
    if (!withoutCode?.allowance) return withoutCode;
    return isAllowanceSpent(await this.bus.call('ledger.check', withoutCode)) ? null : withoutCode;
  }

  private recordRefusal({ id, actor }: Acceptance, refused: Refused): Promise<Refused> {
    return this.database.transaction(async (transaction) => {
      const ready = await this.requests.lockFor(transaction, 'accept', actor, id);
      if (!ready.ok) return ready;
      await this.requests.recordFailure(transaction, id, refused.refusal);
      return refused;
    });
  }
}
