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
import { Outbox, IdempotencyStore, Sagas } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { type OrderSaga, OrderLock, type Posting } from '../orders/order-lock';
import { OrderEntity } from '../orders/order.entity';
import { refundView } from '../orders/order.views';
import { OrderReconciler } from '../orders/order-reconciler';
import { OrderRefundEntity } from '../orders/order-refund.entity';
import { ALREADY_PAID, decideRefund, matchRefusal, type Restoration } from './order-refund.rules';
import { recordRefund } from './order-refunds.repository';

const NO_WALLET = refuse('order_not_refundable', "This order's customer has no wallet.");
const NO_SUCH_REFUND = notFound('refund');

/** What the shop has yet to record. It has nothing to record of an order that was never paid. */
const UNMATCHED = `refunds.shopRefundId IS NULL AND refunds.source <> 'cancellation'
  AND NOT refunds.isPresumedRecorded
  AND EXISTS (
    SELECT FROM payments.orders WHERE id = refunds.order_id AND (is_paid OR status = 'refunded'))`;

interface Claimed extends Pick<NewOrderRefund, 'orderId' | 'amount' | 'shopRefundId' | 'reason'> {
  readonly userId: UserId;
  readonly restorations: readonly Restoration[];
}

@Injectable()
export class OrderRefundsService {
  private readonly saga: OrderSaga<Claimed>;

  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly orderLock: OrderLock,
    private readonly reconciler: OrderReconciler,
    private readonly sagas: Sagas,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly outbox: Outbox,
    private readonly currency: Currency,
  ) {
    this.saga = orderLock.flow<Claimed>('refund order', (transaction, _, claimed, posting) =>
      this.finish(transaction, claimed, posting),
    );
  }

  async create(request: NewOrderRefund): Promise<Result<OrderRefund>> {
    const { orderId, amount, shopRefundId, reason } = request;
    const { manager } = this.database;
    const seen = await manager.findOneBy(OrderEntity, { id: orderId });
    const buyer = seen?.customerId ? await this.accounts.find({ id: seen.customerId }) : null;
    const lifetimeDays = (await this.accounts.settings()).credit.expiry_days ?? undefined;

    const outcome = await (buyer
      ? this.saga(request, orderId, (_, order) => {
          const asked = { userId: buyer.id, amount, shopRefundId };
          const assessment = this.reconciler.assess(order);
          const payout = decideRefund(order, asked, {
            assessment,
            currency: this.currency,
            lifetimeDays,
          });
          if (!payout.ok) return Promise.resolve(payout);
          const { instruction, restorations } = payout.value;
          const move = { instruction, orderId, reference: `order:${orderId}` };
          return Promise.resolve(
            ok({ subject: { ...asked, orderId, reason, restorations }, move }),
          );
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
    const match = async (transaction: Transaction): Promise<Result<null>> => {
      const order = await this.orderLock.enter(transaction, seen.orderId);
      const refund = order.refunds.find((one) => one.id === id) ?? seen;
      if (refund.shopRefundId === shopRefundId) return ok(null);
      const refused = matchRefusal(order, refund, shopRefundId, this.currency);
      if (refused) return refused;
      await transaction.manager.update(OrderRefundEntity, { id }, { shopRefundId });
      await this.reconciler.reconcile(transaction, order.id);
      this.outbox.audit(transaction, {
        actor,
        action: 'order.refund_matched',
        userId: refund.userId,
        subject: `order:${order.id}`,
        before: { refund_id: id, shop_refund_id: refund.shopRefundId },
        after: { refund_id: id, shop_refund_id: shopRefundId },
      });
      return ok(null);
    };
    const matched = await this.orderLock.whenFree(seen.orderId, () =>
      this.idempotencyStore.once(request, match),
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

  private async finish(
    transaction: Transaction,
    claimed: Claimed,
    posting?: Posting,
  ): Promise<void> {
    if (!posting) return;
    await recordRefund(transaction, { ...claimed, source: 'order' }, posting);
    if (!isAudited(posting.actor)) return;
    this.outbox.audit(transaction, {
      actor: posting.actor,
      action: 'order.refunded',
      userId: claimed.userId,
      subject: `order:${claimed.orderId}`,
      after: {
        amount: this.currency.format(claimed.amount),
        shop_refund_id: claimed.shopRefundId ?? null,
      },
    });
  }
}
