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
import { Outbox, Sagas } from '@wallet/messaging';
import { Currency, type Minor } from '@wallet/money';
import { Clock } from '@wallet/platform';
import type { Restoration } from '../order-refunds/order-refund.rules';
import { recordRefund } from '../order-refunds/order-refunds.repository';
import type { Order } from '../orders/order';
import { type ClaimResult, OrderLock, type OrderSaga, type Posting } from '../orders/order-lock';
import { OrderReconciler } from '../orders/order-reconciler';
import { RefundRequestEntity, requestView } from './refund-request.entity';
import { decideApproval } from './refund-request.rules';
import { RefundRequestsService } from './refund-requests.service';

interface Review {
  readonly id: number;
  /** Null for a rejection. */
  readonly amount: Minor | null;
  readonly note?: string;
}

interface ApproveCommand extends Review {
  readonly amount: Minor;
  readonly lifetimeDays?: number;
}

interface ClaimedApproval extends Omit<ApproveCommand, 'lifetimeDays'> {
  readonly orderId: number;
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
  private readonly saga: OrderSaga<ApproveCommand>;

  constructor(
    private readonly requests: RefundRequestsService,
    private readonly accounts: AccountsClient,
    private readonly orderLock: OrderLock,
    private readonly reconciler: OrderReconciler,
    private readonly sagas: Sagas,
    private readonly outbox: Outbox,
    private readonly currency: Currency,
    private readonly clock: Clock,
  ) {
    this.saga = orderLock.defineSaga('approve refund', {
      claim: this.claim.bind(this),
      finish: this.finish.bind(this),
    });
  }

  async approve(review: RefundApproval): Promise<Result<RefundRequest>> {
    const { id, note } = review;
    const seen = await this.requests.find(id);
    const lifetimeDays = (await this.accounts.settings()).credit.expiry_days ?? undefined;
    const outcome = await (seen
      ? this.saga.run(review, seen.orderId, {
          id,
          note,
          amount: review.amount ?? seen.amount,
          lifetimeDays,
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
    return this.orderLock.runExclusive(review, seen.orderId, async (transaction, order) => {
      const request = await findPending(transaction, id);
      if (!request.ok) return request;
      return ok(await this.close(transaction, order, { id, note, amount: null }, actor));
    });
  }

  private async claim(
    transaction: Transaction,
    order: Order,
    { lifetimeDays, ...approval }: ApproveCommand,
  ): Promise<ClaimResult<ClaimedApproval>> {
    const request = await findPending(transaction, approval.id);
    if (!request.ok) return request;
    const terms = {
      assessment: this.reconciler.assess(order),
      currency: this.currency,
      lifetimeDays,
    };
    const payout = decideApproval(order, request.value, approval.amount, terms);
    if (!payout.ok) return payout;
    const { instruction, restorations } = payout.value;
    const move = { instruction, orderId: order.id, reference: `refund_request:${approval.id}` };
    return ok({ subject: { ...approval, orderId: order.id, restorations }, move });
  }

  private async finish(
    transaction: Transaction,
    order: Order,
    approval: ClaimedApproval,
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
    { id, amount, note }: Review,
    actor: Actor,
  ): Promise<RefundRequest> {
    const { manager } = transaction;
    const status = amount === null ? 'rejected' : 'approved';
    const review = { approved: amount, note: note || null, reviewedAt: this.clock.date() };
    await manager.update(RefundRequestEntity, { id }, { status, ...review });
    const reviewed = requestView(await manager.findOneByOrFail(RefundRequestEntity, { id }));
    const { reason, ...request } = reviewed;
    const orderNumber = order.shop?.number ?? String(order.id);
    this.outbox.add(transaction, { type: `refund_request.${status}`, actor, request, orderNumber });
    return reviewed;
  }
}
