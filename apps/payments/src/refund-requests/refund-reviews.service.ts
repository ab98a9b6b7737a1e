import { Injectable } from '@nestjs/common';
import {
  type Actor,
  notFound,
  ok,
  type RefundApproval,
  type RefundRequest,
  type RefundReview,
  refuse,
  type Result,
} from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Outbox, IdempotencyStore, Sagas } from '@wallet/messaging';
import { Currency, type Minor } from '@wallet/money';
import { Clock } from '@wallet/platform';
import type { Restoration } from '../order-refunds/order-refund.rules';
import { recordRefund } from '../order-refunds/order-refunds.repository';
import type { Order } from '../orders/order';
import { OrderLock, type OrderSaga, type Posting } from '../orders/order-lock';
import { OrderReconciler } from '../orders/order-reconciler';
import { RefundRequestEntity } from './refund-request.entity';
import { decideApproval } from './refund-request.rules';
import { requestView, webhookOf } from './refund-request.views';
import { RefundRequestsService } from './refund-requests.service';

interface Verdict {
  readonly id: number;
  /** Null rejects. */
  readonly amount: Minor | null;
  readonly note?: string;
}

interface Approval extends Verdict {
  readonly orderId: number;
  readonly amount: Minor;
  readonly restorations: readonly Restoration[];
}

const NO_SUCH_REQUEST = notFound('refund request');

async function findPending(
  { manager }: Transaction,
  id: number,
): Promise<Result<RefundRequestEntity>> {
  const request = await manager.findOneByOrFail(RefundRequestEntity, { id });
  const { status } = request;
  return status === 'pending' ? ok(request) : refuse('invalid_state', `This request is ${status}.`);
}

/** The staff's side of refund requests. */
@Injectable()
export class RefundReviewsService {
  private readonly saga: OrderSaga<Approval>;

  constructor(
    private readonly requests: RefundRequestsService,
    private readonly accounts: AccountsClient,
    private readonly orderLock: OrderLock,
    private readonly reconciler: OrderReconciler,
    private readonly sagas: Sagas,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly outbox: Outbox,
    private readonly currency: Currency,
    private readonly clock: Clock,
  ) {
    this.saga = orderLock.flow<Approval>('approve refund', (...end) => this.finish(...end));
  }

  async approve(review: RefundApproval): Promise<Result<RefundRequest>> {
    const { id, note } = review;
    const seen = await this.requests.find(id);
    const lifetimeDays = (await this.accounts.settings()).credit.expiry_days ?? undefined;
    const outcome = await (seen
      ? this.saga(review, seen.orderId, async (transaction, order) => {
          const request = await findPending(transaction, id);
          if (!request.ok) return request;
          const { amount = seen.amount } = review;
          const assessment = this.reconciler.assess(order);
          const terms = { assessment, currency: this.currency, lifetimeDays };
          const payout = decideApproval(order, request.value, amount, terms);
          if (!payout.ok) return payout;
          const { instruction, restorations } = payout.value;
          return ok({
            subject: { id, orderId: order.id, amount, note, restorations },
            move: { instruction, orderId: order.id, reference: `refund_request:${id}` },
          });
        })
      : this.sagas.refuse(review, NO_SUCH_REQUEST));
    if (!outcome.ok) return outcome;
    const approved = await this.requests.find(id);
    return approved ? ok(approved) : NO_SUCH_REQUEST;
  }

  async reject(review: RefundReview): Promise<Result<RefundRequest>> {
    const { id, note, actor } = review;
    const seen = await this.requests.find(id);
    if (!seen) return NO_SUCH_REQUEST;
    return this.orderLock.whenFree(seen.orderId, () =>
      this.idempotencyStore.once<RefundRequest>(review, async (transaction) => {
        const order = await this.orderLock.enter(transaction, seen.orderId);
        const request = await findPending(transaction, id);
        if (!request.ok) return request;
        return ok(await this.close(transaction, order, { id, note, amount: null }, actor));
      }),
    );
  }

  private async finish(
    transaction: Transaction,
    order: Order,
    approval: Approval,
    posting?: Posting,
  ): Promise<void> {
    if (!posting) return;
    const { orderId, amount, restorations } = approval;
    const { userId } = await this.close(transaction, order, approval, posting.actor);
    const refund = { orderId, userId, amount, restorations, source: 'request' } as const;
    await recordRefund(transaction, refund, posting);
  }

  private async close(
    transaction: Transaction,
    order: Order,
    { id, amount, note }: Verdict,
    actor: Actor,
  ): Promise<RefundRequest> {
    const { manager } = transaction;
    const status = amount === null ? 'rejected' : 'approved';
    const verdict = { approved: amount, note: note || null, reviewedAt: this.clock.date() };
    await manager.update(RefundRequestEntity, { id }, { status, ...verdict });
    const request = requestView(await manager.findOneByOrFail(RefundRequestEntity, { id }));
    const { userId } = request;
    const number = order.shop?.number ?? String(order.id);
    this.outbox.add(transaction, webhookOf(request, this.currency));
    this.outbox.add(transaction, {
      type: 'mail.requested',
      template: `refund_${status}`,
      to: { userId },
      facts: { amount: amount ?? request.amount, order: number, note: request.note },
    });
    this.outbox.audit(transaction, {
      actor,
      action: `refund_request.${status}`,
      userId,
      subject: `refund_request:${id}`,
      before: { status: 'pending', amount: this.currency.format(request.amount) },
      after: { status, approved_amount: amount && this.currency.format(amount) },
    });
    return request;
  }
}
