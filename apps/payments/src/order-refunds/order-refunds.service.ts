import { Injectable } from '@nestjs/common';
import {
  isAudited,
  type NewOrderRefund,
  notFound,
  ok,
  type OrderRefund,
  type RefundMatch,
  refuse,
  type Result,
  type UserId,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { type ClaimResult, Outbox, Sagas } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { type Locked, OrderLock, type OrderSaga, type Posting } from '../orders/order-lock';
import { OrderReconciler } from '../orders/order-reconciler';
import { OrderRefundEntity } from '../orders/order-refund.entity';
import { OrderEntity } from '../orders/order.entity';
import { refundView } from '../orders/order.views';
import { ALREADY_PAID, decideRefund, matchRefusal, type Restoration } from './order-refund.rules';
import { recordRefund } from './order-refunds.repository';

const NO_WALLET = refuse('order_not_refundable', "This order's customer has no wallet.");
const NO_SUCH_REFUND = notFound('refund');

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
    this.saga = orderLock.defineSaga('refund order', {
      claim: this.claim.bind(this),
      finish: this.finish.bind(this),
    });
  }

  async create(request: NewOrderRefund): Promise<Result<OrderRefund>> {
    const { orderId, amount, shopRefundId, reason } = request;
    const { manager } = this.database;
    const seen = await manager.findOneBy(OrderEntity, { id: orderId });
    const buyer = seen?.customerId ? await this.accounts.find({ id: seen.customerId }) : null;
    const lifetimeDays = (await this.accounts.settings()).credit.expiry_days ?? undefined;
    const refund = { amount, shopRefundId, reason, lifetimeDays };

    const outcome = await (buyer
      ? this.saga.run(request, orderId, { ...refund, userId: buyer.id })
      : this.sagas.refuse(request, seen ? NO_WALLET : notFound('order')));
    if (!outcome.ok && outcome.refusal.code !== ALREADY_PAID.refusal.code) return outcome;
    const paid = await manager.findOne(OrderRefundEntity, {
      where: outcome.ok ? { position: outcome.value.position } : { orderId, shopRefundId },
      order: { id: 'ASC' },
    });
    return paid ? ok(refundView(paid)) : NO_SUCH_REFUND;
  }

  async match(request: RefundMatch): Promise<Result<OrderRefund>> {
    const { id, shopRefundId, actor } = request;
    const seen = await this.database.manager.findOneBy(OrderRefundEntity, { id });
    if (!seen) return NO_SUCH_REFUND;
    const matched = await this.orderLock.runExclusive(request, seen.orderId, async (locked) => {
      const { transaction, order } = locked;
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
    });
    return matched.ok ? ok({ ...refundView(seen), shopRefundId }) : matched;
  }

  private claim({ order }: Locked, command: RefundCommand): ClaimResult<ClaimedRefund> {
    const { lifetimeDays, ...refund } = command;
    const payout = decideRefund(order, refund, this.reconciler.refundTerms(order, lifetimeDays));
    if (!payout.ok) return payout;
    const { instruction, restorations } = payout.value;
    const move = { instruction, orderId: order.id, reference: `order:${order.id}` };
    return ok({ subject: { ...refund, orderId: order.id, restorations }, move });
  }

  private async finish(locked: Locked, refund: ClaimedRefund, posting?: Posting): Promise<void> {
    if (!posting) return;
    const { transaction } = locked;
    await recordRefund(transaction, { ...refund, source: 'order' }, posting);
    const { userId, orderId, amount, shopRefundId = null } = refund;
    const facts = { actor: posting.actor, userId, orderId, amount, shopRefundId };
    if (isAudited(posting.actor))
      this.outbox.add(transaction, { type: 'order.refunded', ...facts });
  }
}
