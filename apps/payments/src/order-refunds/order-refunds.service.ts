import { Injectable } from '@nestjs/common';
import {
  isAudited,
  mapPage,
  type NewOrderRefund,
  notFound,
  ok,
  type OrderRefund,
  type OrderRefundSearch,
  type Page,
  type RefundMatch,
  refuse,
  type Result,
  type UserId,
} from '@wallet/contracts';
import { Database, pageOfEntities, type Transaction, withinPeriod } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Outbox, Sagas } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { type ClaimResult, OrderLock, type OrderSaga, type Posting } from '../orders/order-lock';
import type { Order } from '../orders/order';
import { OrderEntity } from '../orders/order.entity';
import { refundView } from '../orders/order.views';
import { OrderReconciler } from '../orders/order-reconciler';
import { OrderRefundEntity } from '../orders/order-refund.entity';
import { ALREADY_PAID, decideRefund, matchRefusal, type Restoration } from './order-refund.rules';
import { recordRefund } from './order-refunds.repository';

const NO_WALLET = refuse('order_not_refundable', "This order's customer has no wallet.");
const NO_SUCH_REFUND = notFound('refund');

/** The refunds that the shop has yet to record. It records none for an order that was never paid. */
const UNMATCHED = `refunds.shopRefundId IS NULL AND refunds.source <> 'cancellation'
  AND NOT refunds.isPresumedRecorded
  AND EXISTS (
    SELECT FROM payments.orders WHERE id = refunds.order_id AND (is_paid OR status = 'refunded'))`;

interface RefundCommand extends Pick<NewOrderRefund, 'amount' | 'shopRefundId' | 'reason'> {
  readonly userId: UserId;
  readonly lifetimeDays?: number;
}

interface ClaimedRefund extends Omit<RefundCommand, 'lifetimeDays'> {
  readonly orderId: number;
  readonly restorations: readonly Restoration[];
}

@Injectable()
export class OrderRefundsService {
  private readonly saga: OrderSaga<RefundCommand>;

  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly orderLock: OrderLock,
    private readonly reconciler: OrderReconciler,
    private readonly sagas: Sagas,
    private readonly outbox: Outbox,
    private readonly currency: Currency,
  ) {
    this.saga = orderLock.defineSaga<RefundCommand, ClaimedRefund>('refund order', {
      claim: (_, order, command) => this.claim(order, command),
      finish: (transaction, _, refund, posting) => this.finish(transaction, refund, posting),
    });
  }

  async create(request: NewOrderRefund): Promise<Result<OrderRefund>> {
    const { orderId, amount, shopRefundId, reason } = request;
    const { manager } = this.database;
    const seen = await manager.findOneBy(OrderEntity, { id: orderId });
    const buyer = seen?.customerId ? await this.accounts.find({ id: seen.customerId }) : null;
    const lifetimeDays = (await this.accounts.settings()).credit.expiry_days ?? undefined;

    const outcome = await (buyer
      ? this.saga.run(request, orderId, {
          userId: buyer.id,
          amount,
          shopRefundId,
          reason,
          lifetimeDays,
        })
      : this.sagas.refuse(request, seen ? NO_WALLET : notFound('order')));
    if (!outcome.ok && outcome.refusal.code !== ALREADY_PAID.refusal.code) return outcome;
    const refund = await manager.findOne(OrderRefundEntity, {
      where: outcome.ok ? { position: outcome.value.position } : { orderId, shopRefundId },
      order: { id: 'ASC' },
    });
    return refund ? ok(refundView(refund)) : NO_SUCH_REFUND;
  }

  async match(request: RefundMatch): Promise<Result<OrderRefund>> {
    const { id, shopRefundId, actor } = request;
    const seen = await this.database.manager.findOneBy(OrderRefundEntity, { id });
    if (!seen) return NO_SUCH_REFUND;
    const matched = await this.orderLock.runExclusive(
      request,
      seen.orderId,
      async (transaction, order) => {
        const refund = order.refunds.find((one) => one.id === id) ?? seen;
        if (refund.shopRefundId === shopRefundId) return ok(null);
        const refused = matchRefusal(order, refund, shopRefundId, this.currency);
        if (refused) return refused;
        await transaction.manager.update(OrderRefundEntity, { id }, { shopRefundId });
        await this.reconciler.reconcile(transaction, order.id);
        this.outbox.add(transaction, {
          type: 'order.refund_matched',
          actor,
          userId: refund.userId,
          orderId: order.id,
          refundId: id,
          shopRefundId,
          previousShopRefundId: refund.shopRefundId,
        });
        return ok(null);
      },
    );
    return matched.ok ? ok({ ...refundView(seen), shopRefundId }) : matched;
  }

  async list(search: OrderRefundSearch): Promise<Page<OrderRefund>> {
    const { orderId, userId, shopRefundId, matched, slice } = search;
    const query = this.database.manager.createQueryBuilder(OrderRefundEntity, 'refunds');
    if (orderId !== undefined) query.andWhere({ orderId });
    if (userId !== undefined) query.andWhere({ userId });
    if (shopRefundId !== undefined) query.andWhere({ shopRefundId });
    if (matched !== undefined)
      query.andWhere(matched ? 'refunds.shopRefundId IS NOT NULL' : UNMATCHED);
    const page = await pageOfEntities(withinPeriod(query, 'createdAt', search), slice);
    return mapPage(page, refundView);
  }

  private claim(
    order: Order,
    { lifetimeDays, ...refund }: RefundCommand,
  ): ClaimResult<ClaimedRefund> {
    const assessment = this.reconciler.assess(order);
    const payout = decideRefund(order, refund, {
      assessment,
      currency: this.currency,
      lifetimeDays,
    });
    if (!payout.ok) return payout;
    const { instruction, restorations } = payout.value;
    const move = { instruction, orderId: order.id, reference: `order:${order.id}` };
    return ok({ subject: { ...refund, orderId: order.id, restorations }, move });
  }

  private async finish(
    transaction: Transaction,
    refund: ClaimedRefund,
    posting?: Posting,
  ): Promise<void> {
    if (!posting) return;
    await recordRefund(transaction, { ...refund, source: 'order' }, posting);
    const { actor } = posting;
    const { userId, orderId, amount, shopRefundId = null } = refund;
    if (isAudited(actor))
      this.outbox.add(transaction, {
        type: 'order.refunded',
        actor,
        userId,
        orderId,
        amount,
        shopRefundId,
      });
  }
}
