import assert from 'node:assert';
import { Injectable } from '@nestjs/common';
import {
  mapPage,
  type NewRefundRequest,
  ok,
  type Page,
  type RefundableOrder,
  type RefundRequest,
  refuse,
  type Refused,
  type Result,
  type Slice,
  type UserId,
} from '@wallet/contracts';
import { Database, pageOfEntities, type Session } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { IdempotencyStore, Outbox } from '@wallet/messaging';
import { Currency, minor, sumOf } from '@wallet/money';
import { Clock, DAY } from '@wallet/platform';
import { In } from 'typeorm';
import { OrderReconciler } from '../orders/order-reconciler';
import { OrderEntity } from '../orders/order.entity';
import { loadOrders, lockOrder } from '../orders/orders.repository';
import { RefundRequestEntity, requestView } from './refund-request.entity';
import { completionOf, leftToRequest, requestRefusal } from './refund-request.rules';

/** Returns a lookup of what an order's pending requests ask for in all. */
async function loadPending(
  { manager }: Session,
  orderIds: readonly number[],
): Promise<(orderId: number) => bigint> {
  const where = { orderId: In(orderIds), status: 'pending' } as const;
  const requests = await manager.findBy(RefundRequestEntity, where);
  return (id) => sumOf(requests, ({ orderId, requested }) => (orderId === id ? requested : 0n));
}

/** Creates and reads refund requests. */
@Injectable()
export class RefundRequestsService {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly reconciler: OrderReconciler,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly outbox: Outbox,
    private readonly currency: Currency,
    private readonly clock: Clock,
  ) {}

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

  async create(asked: NewRefundRequest): Promise<Result<RefundRequest>> {
    const { userId, orderId, amount, reason } = asked;
    const denied = await this.refusalFor(userId);
    const windowStart = this.clock.date(-(await this.windowMs()));
    const customer = (await this.accounts.find({ id: userId }))?.email ?? String(userId);
    const customerIds = await this.accounts.idsOf(userId);

    return this.idempotencyStore.once<RefundRequest>(asked, async (transaction) => {
      if (denied) return denied;
      const order = await lockOrder(transaction, orderId);
      const pending = (await loadPending(transaction, [orderId]))(orderId);
      const terms = { ...this.reconciler.refundTerms(order), pending, windowStart };
      const refused = requestRefusal(order, { customerIds, amount }, terms);
      if (refused) return refused;
      assert(order.shop);
      const stored = transaction.manager.create(RefundRequestEntity, {
        ...{ orderId, userId, reason, requested: amount, createdAt: this.clock.date() },
        ...{ status: 'pending', approved: null, note: null, reviewedAt: null },
      });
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

  private async windowMs(): Promise<number> {
    return (await this.accounts.settings()).refund_requests.window_days * DAY;
  }
}
