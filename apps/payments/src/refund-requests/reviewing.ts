import assert from 'node:assert';
import { Controller } from '@nestjs/common';
import {
  type Actor,
  notFound,
  ok,
  type RefundApproval,
  type RefundRequest,
  type RefundReview,
  refuse,
  type Refused,
  type Result,
} from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { type Claim, Directory, Handles, Outbox, Replies, Settlements } from '@wallet/messaging';
import { Currency, type Minor, minor } from '@wallet/money';
import { Clock } from '@wallet/platform';
import { hasHold, recordLoanChanges, STILL_HELD } from '../charges/charge-rows';
import {
  recordRestored,
  refundThrough,
  type Restoration,
  shareOf,
  unrestoredCharges,
} from '../charges/paying-back';
import { leftToApprove, tallyOf } from '../orders/ceiling';
import { lockOrder } from '../orders/order-rows';
import { OrderTurns, type Posting, type Turn } from '../orders/turns';
import {
  findRequest,
  REQUEST_COLUMNS,
  requestOf,
  type RequestRow,
  webhookOf,
} from './request-rows';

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

async function reviewedAlready(transaction: Transaction, id: number): Promise<Refused | undefined> {
  const status = (await findRequest(transaction, id))?.status;
  return status === 'pending' ? undefined : refuse('invalid_state', `This request is ${status}.`);
}

/** The staff's side of refund requests. */
@Controller()
export class RefundReviewing {
  private readonly approval: Turn<Approval>;

  constructor(
    private readonly database: Database,
    private readonly directory: Directory,
    private readonly turns: OrderTurns,
    private readonly settlements: Settlements,
    private readonly replies: Replies,
    private readonly outbox: Outbox,
    private readonly currency: Currency,
    private readonly clock: Clock,
  ) {
    this.approval = turns.flow<Approval>('approve refund', (...end) => this.finish(...end));
  }

  @Handles('payments.approve_refund')
  async approve(review: RefundApproval): Promise<Result<RefundRequest>> {
    const request = await findRequest(this.database, review.id);
    const lifetimeDays = (await this.directory.settings()).credit.expiry_days ?? undefined;
    const outcome = await (request
      ? this.approval(review, request.orderId, this.claimOf(request, review, lifetimeDays))
      : this.settlements.refuse(review, NO_SUCH_REQUEST));
    if (!outcome.ok) return outcome;
    const approved = await findRequest(this.database, review.id);
    return approved ? ok(approved) : NO_SUCH_REQUEST;
  }

  @Handles('payments.reject_refund')
  async reject(review: RefundReview): Promise<Result<RefundRequest>> {
    const { id, note, actor } = review;
    const request = await findRequest(this.database, id);
    if (!request) return NO_SUCH_REQUEST;
    return this.turns.patiently(request.orderId, () =>
      this.replies.once<RefundRequest, string>(review, async (transaction) => {
        await this.turns.enter(transaction, request.orderId);
        const late = await reviewedAlready(transaction, id);
        return late ?? ok(await this.close(transaction, { id, note, amount: null }, actor));
      }),
    );
  }

  private claimOf(
    { id, orderId, userId, amount: asked }: RefundRequest,
    { amount = asked, note }: RefundApproval,
    lifetimeDays?: number,
  ): Claim<Approval> {
    return async (transaction) => {
      const late = await reviewedAlready(transaction, id);
      if (late) return late;
      if (BigInt(amount) > BigInt(asked))
        return refuse('amount_above_maximum', `${this.currency.display(asked)} was asked for.`);
      if (await hasHold(transaction, orderId)) return STILL_HELD;
      const { isReversed } = await lockOrder(transaction, orderId);
      const tally = await tallyOf(transaction, orderId);
      const charges = await unrestoredCharges(transaction, orderId);
      const left = minor(
        tally && !isReversed ? shareOf(userId, leftToApprove(tally), charges) : 0n,
      );
      if (BigInt(amount) > BigInt(left))
        return refuse('amount_above_maximum', `${this.currency.display(left)} is left to refund.`);

      const { instruction, restorations } = refundThrough(charges, {
        userId,
        amount,
        lifetimeDays,
      });
      return ok({
        subject: { id, orderId, amount, note, restorations },
        move: { instruction, orderId, reference: `refund_request:${id}` },
      });
    };
  }

  private async finish(
    transaction: Transaction,
    approval: Approval,
    posting?: Posting,
  ): Promise<void> {
    if (!posting) return;
    const { orderId, amount, restorations } = approval;
    await transaction.query(
      'UPDATE payments.orders SET approved_refunds = approved_refunds + $2 WHERE id = $1',
      [orderId, amount],
    );
    await recordRestored(transaction, restorations);
    await recordLoanChanges(transaction, posting);
    await this.close(transaction, approval, posting.actor);
  }

  private async close(
    transaction: Transaction,
    { id, amount, note }: Verdict,
    actor: Actor,
  ): Promise<RefundRequest> {
    const status = amount === null ? 'rejected' : 'approved';
    const row = await transaction.first<RequestRow>(
      `UPDATE payments.refund_requests SET status = $2, approved = $3, note = $4, reviewed_at = $5
       WHERE id = $1 RETURNING ${REQUEST_COLUMNS}`,
      [id, status, amount, note || null, this.clock.date()],
    );
    assert(row);
    const request = requestOf(row);
    const { userId } = request;
    const order = await lockOrder(transaction, request.orderId);
    this.outbox.add(transaction, webhookOf(request, this.currency));
    this.outbox.add(transaction, {
      type: 'mail.requested',
      template: `refund_${status}`,
      to: { userId },
      facts: { amount: amount ?? request.amount, order: order.number, note: request.note },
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
