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
import { AccountsClient } from '@wallet/accounts-client';
import { type ClaimResult, Outbox, Sagas } from '@wallet/messaging';
import type { Minor } from '@wallet/money';
import { Clock } from '@wallet/platform';
import type { Restoration } from '../order-refunds/order-refund.rules';
import { recordRefund } from '../order-refunds/order-refunds.repository';
import { type Locked, OrderLock, type OrderSaga, type Posting } from '../orders/order-lock';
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

/** It is stored in a claim, so a new field must be optional. */
interface Approval extends Omit<ApproveCommand, 'lifetimeDays'> {
  readonly orderId: number;
  readonly restorations: readonly Restoration[];
}

const NO_SUCH_REQUEST = notFound('refund request');

async function findPending(locked: Locked, id: number): Promise<Result<RefundRequestEntity>> {
  const request = await locked.transaction.manager.findOneByOrFail(RefundRequestEntity, { id });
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
    const command = { id, note, lifetimeDays };
    const outcome = await (seen
      ? this.saga.run(review, seen.orderId, { ...command, amount: review.amount ?? seen.amount })
      : this.sagas.refuse(review, NO_SUCH_REQUEST));
    if (!outcome.ok) return outcome;
    const approved = await this.requests.find(id);
    return approved ? ok(approved) : NO_SUCH_REQUEST;
  }

  async reject(review: RefundReview): Promise<Result<RefundRequest>> {
    const { id, note, actor } = review;
    const seen = await this.requests.find(id);
    if (!seen) return NO_SUCH_REQUEST;
    return this.orderLock.runExclusive(review, seen.orderId, async (locked) => {
      const request = await findPending(locked, id);
      if (!request.ok) return request;
      return ok(await this.close(locked, { id, note, amount: null }, actor));
    });
  }

  private async claim(locked: Locked, command: ApproveCommand): Promise<ClaimResult<Approval>> {
    const { order } = locked;
    const { lifetimeDays, ...approval } = command;
    const request = await findPending(locked, approval.id);
    if (!request.ok) return request;
    const terms = this.reconciler.refundTerms(order, lifetimeDays);
    const payout = decideApproval(order, request.value, approval.amount, terms);
    if (!payout.ok) return payout;
    const { instruction, restorations } = payout.value;
    const move = { instruction, orderId: order.id, reference: `refund_request:${approval.id}` };
    return ok({ subject: { ...approval, orderId: order.id, restorations }, move });
  }

  private async finish(locked: Locked, approval: Approval, posting?: Posting): Promise<void> {
    if (!posting) return;
    const { orderId, amount, restorations } = approval;
    const { userId } = await this.close(locked, approval, posting.actor);
    const refund = { orderId, userId, amount, restorations, source: 'request' } as const;
    await recordRefund(locked.transaction, refund, posting);
  }

  private async close(
    locked: Locked,
    { id, amount, note }: Review,
    actor: Actor,
  ): Promise<RefundRequest> {
    const { transaction, order } = locked;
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
