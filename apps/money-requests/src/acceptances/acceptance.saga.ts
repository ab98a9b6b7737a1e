import { Injectable } from '@nestjs/common';
import {
  type Actor,
  isAllowanceSpent,
  ok,
  type Outcome,
  type RequestOf,
  type Settings,
  type Transfer,
  transferId,
  transferIn,
} from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { type Saga, Sagas } from '@wallet/messaging';
import { RequestRepository } from '../requests/request.repository';

export type Acceptance = RequestOf<'money-requests.accept'>;

export const referenceOf = (id: number): string => `money_request:#${id}`;

interface ClaimedRequest {
  readonly id: number;
  readonly actor: Actor;
  readonly notifyMerchant: boolean;
}

/** Claims the request, posts its transfer, and closes it or records why the ledger refused. */
@Injectable()
export class AcceptanceSaga {
  private readonly saga: Saga<ClaimedRequest>;

  constructor(
    private readonly requests: RequestRepository,
    sagas: Sagas,
  ) {
    this.saga = sagas.define<ClaimedRequest>('accept', (...posted) => this.finish(...posted));
  }

  run(acceptance: Acceptance, instruction: Transfer, settings: Settings): Promise<Outcome> {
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
    const paid = await this.requests.close(
      transaction,
      id,
      'accepted',
      transferId(transfer.number),
    );
    const change = { type: 'money_request.accepted', transfer, notifyMerchant } as const;
    this.requests.publish(transaction, change, paid, actor);
  }
}
