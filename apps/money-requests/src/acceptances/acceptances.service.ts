import { Injectable } from '@nestjs/common';
import {
  type Actor,
  isAllowanceSpent,
  ok,
  type PlannedMove,
  refuse,
  type Refused,
  type RequestOf,
  type Result,
  type Settings,
  type Transfer,
  type UserId,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Bus } from '@wallet/messaging';
import { Clock } from '@wallet/platform';
import { HeldRequests } from '../held-requests/held-requests.service';
import { Records } from '../requests/request.repository';
import { actsForPayer, needsPassword, readyFor } from '../requests/request.rules';

const NO_PAYER = refuse('invalid_state', 'No account has the address that this request went to.');
const OTHER_PAYER = refuse('recipient_invalid', 'This request went to another customer.');

export type Acceptance = RequestOf<'money-requests.accept'>;

interface Payment extends PlannedMove {
  readonly code?: string;
}

/** Everything that is decided about paying a request before it is claimed. */
@Injectable()
export class PaymentPlanner {
  constructor(
    private readonly bus: Bus,
    private readonly database: Database,
    private readonly records: Records,
    private readonly held: HeldRequests,
    private readonly clock: Clock,
  ) {}

  async plan(acceptance: Acceptance, settings: Settings): Promise<Result<Payment>> {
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
    const unconfirmed = actsForPayer(acceptance, payerId)
      ? move.instruction
      : await this.unlessSpent(move.unconfirmed);
    if (proof !== 'mailed_code') return ok({ ...move, unconfirmed, code });
    // One mailed code is enough: beyond the allowance, the payment's own stands for the password.
    if (!unconfirmed) return ok({ ...move, unconfirmed, code: code ?? password });
    const proven = await this.bus.call('accounts.confirm_password', {
      actor,
      password: password ?? code,
    });
    return proven.ok ? ok({ ...move, unconfirmed }) : proven;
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
}
