import assert from 'node:assert';
import { Controller } from '@nestjs/common';
import {
  mapPage,
  type NewRefundRequest,
  notFound,
  ok,
  type Page,
  type RefundableOrder,
  type RefundRequest,
  type Refusal,
  refuse,
  type Refused,
  type RequestOf,
  type Result,
  type UserId,
} from '@wallet/contracts';
import { Conditions, Database, pageOfRows, type Transaction } from '@wallet/database';
import { Directory, Handles, Outbox, Replies } from '@wallet/messaging';
import { Currency, minor } from '@wallet/money';
import { Clock, DAY } from '@wallet/platform';
import { leftToRequest, type Tally, TALLY_COLUMNS } from '../orders/ceiling';
import { lockOrderId } from '../orders/order-rows';
import { REQUEST_COLUMNS, requestOf, type RequestRow, webhookOf } from './request-rows';

type Candidate = Tally &
  Pick<RefundableOrder, 'id' | 'number' | 'total'> & {
    readonly completedAt: Date;
    readonly isCompleted: boolean;
    readonly currency: string;
  };

const IS_COMPLETED = "status = 'completed' AND is_paid AND NOT is_reversed";
const COMPLETED_AT = 'coalesce(completed_at, paid_at)';
const CANDIDATE_COLUMNS = `id::float8 id, number, currency, total::text total, ${TALLY_COLUMNS},
  ${COMPLETED_AT} "completedAt", ${IS_COMPLETED} "isCompleted"`;

/** The customer's side of refund requests. */
@Controller()
export class RefundAsking {
  constructor(
    private readonly database: Database,
    private readonly directory: Directory,
    private readonly replies: Replies,
    private readonly outbox: Outbox,
    private readonly currency: Currency,
    private readonly clock: Clock,
  ) {}

  @Handles('payments.refund_obstacle')
  async obstacle({ userId }: RequestOf<'payments.refund_obstacle'>): Promise<Refusal | null> {
    return (await this.gate(userId))?.refusal ?? null;
  }

  @Handles('payments.refundable_orders')
  async orders(search: RequestOf<'payments.refundable_orders'>): Promise<Page<RefundableOrder>> {
    const windowMs = await this.windowMs();
    const where = new Conditions(IS_COMPLETED)
      .and('customer_id = ?', search.userId)
      .and('currency = ?', this.currency.code)
      .and(`${COMPLETED_AT} > ?`, this.clock.date(-windowMs));
    const list = { select: CANDIDATE_COLUMNS, from: 'payments.orders', where, key: 'id' } as const;
    return mapPage(await pageOfRows<Candidate>(this.database, list, search.slice), (order) => ({
      id: order.id,
      number: order.number,
      total: order.total,
      refundable: minor(leftToRequest(order)),
      completedAt: order.completedAt.toISOString(),
      closesAt: new Date(order.completedAt.getTime() + windowMs).toISOString(),
    }));
  }

  @Handles('payments.request_refund')
  async ask(asked: NewRefundRequest): Promise<Result<RefundRequest>> {
    const { userId, orderId, amount, reason } = asked;
    const closed = await this.gate(userId);
    const windowMs = await this.windowMs();
    const customer = (await this.directory.find({ id: userId }))?.email ?? String(userId);

    return this.replies.once<RefundRequest, string>(asked, async (transaction) => {
      const order = closed ?? (await this.admit(transaction, asked, windowMs));
      if (!order.ok) return order;
      const row = await transaction.first<RequestRow>(
        `INSERT INTO payments.refund_requests (order_id, user_id, requested, reason, created_at)
         VALUES ($1, $2, $3, $4, $5) RETURNING ${REQUEST_COLUMNS}`,
        [orderId, userId, amount, reason, this.clock.date()],
      );
      assert(row);
      const request = requestOf(row);
      const requestId = String(row.id);
      this.outbox.add(transaction, webhookOf(request, this.currency));
      this.outbox.add(transaction, {
        type: 'mail.requested',
        template: 'refund_requested',
        to: 'store',
        about: [userId],
        facts: { customer, requestId, amount, order: order.value.number, note: reason },
      });
      return ok(request);
    });
  }

  private async admit(
    transaction: Transaction,
    { userId, orderId, amount }: NewRefundRequest,
    windowMs: number,
  ): Promise<Result<Candidate>> {
    await lockOrderId(transaction, orderId);
    const order = await transaction.first<Candidate>(
      `SELECT ${CANDIDATE_COLUMNS} FROM payments.orders WHERE id = $1 AND customer_id = $2`,
      [orderId, userId],
    );
    if (!order) return notFound('order');
    if (!order.isCompleted)
      return refuse('order_not_refundable', 'Only a completed order can be refunded.');
    if (order.currency !== this.currency.code)
      return refuse('order_not_refundable', "This order is not in the wallet's currency.");
    if (order.completedAt <= this.clock.date(-windowMs))
      return refuse('refund_window_closed', 'The time to ask for a refund has passed.');
    const left = leftToRequest(order);
    if (BigInt(amount) <= left) return ok(order);
    return refuse(
      'amount_above_maximum',
      `${this.currency.display(minor(left))} is left to ask for.`,
    );
  }

  private async gate(userId: UserId): Promise<Refused | undefined> {
    if (!(await this.directory.settings()).refund_requests.enabled)
      return refuse('feature_disabled', 'This store does not take refund requests.');
    return this.directory.kycRefusal('refund_request', [{ userId, party: 'customer' }]);
  }

  private async windowMs(): Promise<number> {
    return (await this.directory.settings()).refund_requests.window_days * DAY;
  }
}
