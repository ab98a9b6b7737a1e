// An order and its parts as other services see them.
import assert from 'node:assert';
import type {
  Charge,
  Order,
  OrderDetails,
  OrderRefund,
  OrderSnapshot,
  UserId,
} from '@wallet/contracts';
import { minor, sumOf, total } from '@wallet/money';
import type { Order as StoredOrder, OrderCharge, WalletRefund } from './order';
import { type Assessment, refundableOf } from './order.rules';
import { shownStatus } from './status.rules';

export function chargeView(charge: OrderCharge): Charge {
  const { id, userId, orderId, status, amount, refunded, borrowed, isInOrderTotal } = charge;
  assert(status !== 'opening', 'The ledger has not answered for this charge');
  return {
    ...{ id, userId, orderId, status, amount, refunded, borrowed, isInOrderTotal },
    lapsesAt: charge.lapsesAt?.toISOString() ?? null,
    createdAt: charge.createdAt.toISOString(),
  };
}

export function refundView(refund: WalletRefund): OrderRefund {
  const { id, orderId, userId, amount, source, shopRefundId, reason } = refund;
  const createdAt = refund.createdAt.toISOString();
  return { id, orderId, userId, amount, source, shopRefundId, reason, createdAt };
}

export function orderView({ id, shop, lines }: StoredOrder, { flags }: Assessment): Order {
  assert(shop, 'The shop has not reported this order');
  const { number, currency, customerId, paymentMethod } = shop;
  return {
    ...{ id, number, currency, customerId, paymentMethod, flags },
    status: shownStatus(shop),
    total: shop.total,
    creditTotal: minor(sumOf(lines, (line) => line.total)),
    shopRefunded: minor(total(shop.refunds)),
    paidAt: shop.paidAt?.toISOString() ?? null,
    completedAt: shop.completedAt?.toISOString() ?? null,
    modifiedAt: shop.modifiedAt.toISOString(),
    receivedAt: shop.receivedAt.toISOString(),
  };
}

export const snapshotView = ({ lines }: StoredOrder, { flags }: Assessment): OrderSnapshot => ({
  flags,
  lines: lines.map(({ lineId, status, credited, takenBack, userId }) => ({
    lineId,
    status,
    credited,
    takenBack,
    userId,
  })),
});

export function detailsView(
  order: StoredOrder,
  assessment: Assessment,
  buyerId: UserId | null,
): OrderDetails {
  return {
    ...orderView(order, assessment),
    worth: minor(assessment.totals.worth),
    refundable: minor(refundableOf(order, assessment, buyerId)),
    walletRefundable: minor(assessment.totals.unrestored),
    problems: assessment.problems.map(({ flag, message, actions }) => ({ flag, message, actions })),
    lines: order.lines.map(
      ({ reportedTotal, unreadableDate, takeBacks, clawedBack, isReversalAwaited, ...line }) =>
        line,
    ),
    charges: order.charges.filter(({ status }) => status !== 'opening').map(chargeView),
    refunds: order.refunds.map(refundView),
    shopRefunds: order.shop?.refunds ?? [],
  };
}
