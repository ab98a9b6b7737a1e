import assert from 'node:assert';
import { Injectable } from '@nestjs/common';
import {
  type Actor,
  mapPage,
  type NewRefundRequest,
  notFound,
  ok,
  type Page,
  type RefundableOrder,
  type RefundApproval,
  type RefundRequest,
  type RefundReview,
  refuse,
  type Refused,
  type Result,
  type Slice,
  type UserId,
} from '@wallet/contracts';
import { Database, pageOfEntities, type Session } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { type ClaimResult, IdempotencyStore, Outbox, Sagas } from '@wallet/messaging';
import { Currency, minor, type Minor, sumOf } from '@wallet/money';
import { Clock, DAY } from '@wallet/platform';
import { In } from 'typeorm';
import type { Restoration } from '../order-refunds/order-refund.rules';
import { recordRefund } from '../order-refunds/order-refunds.repository';
import { type Locked, OrderLock, type OrderSaga, type Posting } from '../orders/order-lock';
import { OrderReconciler } from '../orders/order-reconciler';
import { OrderEntity } from '../orders/order.entity';
import { loadOrders, lockOrder } from '../orders/orders.repository';
import { RefundRequestEntity, requestView } from './refund-request.entity';
import {
  completionOf,
  decideApproval,
  leftToRequest,
  requestRefusal,
} from './refund-request.rules';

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
const UNREVIEWED = { status: 'pending', approved: null, note: null, reviewedAt: null } as const;

/** Returns a lookup of what an order's pending requests ask for in all. */
async function loadPending(
  { manager }: Session,
  orderIds: readonly number[],
): Promise<(orderId: number) => bigint> {
  const where = { orderId: In(orderIds), status: 'pending' } as const;
  const requests = await manager.findBy(RefundRequestEntity, where);
  return (id) => sumOf(requests, ({ orderId, requested }) => (orderId === id ? requested : 0n));
}

async function findPending(locked: Locked, id: number): Promise<Result<RefundRequestEntity>> {
  const request = await locked.transaction.manager.findOneByOrFail(RefundRequestEntity, { id });
  const { status } = request;
  return status === 'pending' ? ok(request) : refuse('invalid_state', `This request is ${status}.`);
}

/** A customer requests a refund of an order, and staff approve or reject it. */
@Injectable()
export class RefundRequestsService {
  private readonly saga: OrderSaga<ApproveCommand>;

  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly reconciler: OrderReconciler,
    private readonly orderLock: OrderLock,
    private readonly sagas: Sagas,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly outbox: Outbox,
    private readonly currency: Currency,
    private readonly clock: Clock,
  ) {
    this.saga = orderLock.defineSaga('approve refund', {
      claim: this.claim.bind(this),
      finish: this.finish.bind(this),
    });
  }

  /** Why the customer may not ask for a refund. */
  async refusalFor(userId: UserId): Promise<Refused | undefined> {
    if (!(await this.accounts.settings()).refund_requests.enabled)
      return refuse('feature_disabled', 'This store does not take refund requests.');
    return this.accounts.kycRefusal('refund_request', [{ userId, party: 'customer' }]);
  }

  async refundableOrders(userId: UserId, slice: Slice): Promise<Page<RefundableOrder>> {
    const windowMs = await this.windowMs();
    const customerId = In(await this.accounts.idsOf(userId));
    const query = this.database.manager
      .createQueryBuilder(OrderEntity, 'orders')
      .where({ customerId, currency: this.currency.code })
      .andWhere({ status: 'completed', isPaid: true, isTrashed: false })
      .andWhere('coalesce(orders.completedAt, orders.paidAt) > :windowStart', {
        windowStart: this.clock.date(-windowMs),
      });
    const page = await pageOfEntities(query, slice);
    const ids = page.items.map(({ id }) => id);
    const orderOf = await loadOrders(this.database, page.items);
    const pendingFor = await loadPending(this.database, ids);
    return mapPage(page, (row) => ({
      id: row.id,
      number: row.number,
      total: row.total,
      refundable: minor(leftToRequest(this.reconciler.assess(orderOf(row.id)), pendingFor(row.id))),
      completedAt: completionOf(row).toISOString(),
      closesAt: new Date(completionOf(row).getTime() + windowMs).toISOString(),
    }));
  }

  async create(call: NewRefundRequest): Promise<Result<RefundRequest>> {
    const { userId, orderId, amount, reason } = call;
    const denied = await this.refusalFor(userId);
    const windowStart = this.clock.date(-(await this.windowMs()));
    const customer = (await this.accounts.find({ id: userId }))?.email ?? String(userId);
    const customerIds = await this.accounts.idsOf(userId);

    return this.idempotencyStore.once<RefundRequest>(call, async (transaction) => {
      if (denied) return denied;
      const order = await lockOrder(transaction, orderId);
      const pending = (await loadPending(transaction, [orderId]))(orderId);
      const terms = { ...this.reconciler.refundTerms(order), pending, windowStart };
      const refused = requestRefusal(order, { customerIds, amount }, terms);
      if (refused) return refused;
      assert(order.shop);
      const asked = { orderId, userId, reason, requested: amount, createdAt: this.clock.date() };
      const stored = transaction.manager.create(RefundRequestEntity, { ...asked, ...UNREVIEWED });
      await transaction.manager.insert(RefundRequestEntity, stored);
      const request = requestView(stored);
      const facts = { request, orderNumber: order.shop.number, customer, about: [userId] };
      this.outbox.add(transaction, { type: 'refund_request.created', ...facts });
      return ok(request);
    });
  }

  async find(id: number): Promise<RefundRequest | null> {
    const request = await this.database.manager.findOneBy(RefundRequestEntity, { id });
    return request && requestView(request);
  }

  async approve(review: RefundApproval): Promise<Result<RefundRequest>> {
    const { id, note } = review;
    const seen = await this.find(id);
    const lifetimeDays = (await this.accounts.settings()).credit.expiry_days ?? undefined;
    const command = { id, note, lifetimeDays };
    const outcome = await (seen
      ? this.saga.run(review, seen.orderId, { ...command, amount: review.amount ?? seen.amount })
      : this.sagas.refuse(review, NO_SUCH_REQUEST));
    if (!outcome.ok) return outcome;
    const approved = await this.find(id);
    return approved ? ok(approved) : NO_SUCH_REQUEST;
  }

  async reject(review: RefundReview): Promise<Result<RefundRequest>> {
    const { id, note, actor } = review;
    const seen = await this.find(id);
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

  private async windowMs(): Promise<number> {
    return (await this.accounts.settings()).refund_requests.window_days * DAY;
  }
}
