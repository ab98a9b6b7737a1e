import type {
  Charge,
  ChargeChanged,
  OrderDecided,
  OrderSnapshot,
  Product,
  ProductChanged,
  RefundRequestReviewed,
  RuleContext,
  WithdrawalEvent,
} from '@wallet/contracts';
import type { AuditDetails, AuditRules } from './audit-action';

function orderDecided(event: OrderDecided, { currency }: RuleContext): AuditDetails {
  const shown = ({ flags, lines }: OrderSnapshot): object => ({
    flags,
    lines: lines.map(({ lineId, status, credited, takenBack, userId }) => ({
      line_id: lineId,
      status,
      credited: credited && currency.format(credited),
      taken_back: currency.format(takenBack),
      user_id: userId,
    })),
  });
  return {
    userId: event.buyerId ?? undefined,
    subject: `order:${event.orderId}`,
    before: shown(event.before),
    after: shown(event.after),
  };
}

function chargeChanged(event: ChargeChanged, { currency }: RuleContext): AuditDetails {
  const shown = ({ orderId, status, amount, refunded }: Charge): object => ({
    order_id: orderId,
    status,
    amount: currency.format(amount),
    refunded: currency.format(refunded),
  });
  return {
    userId: event.charge.userId,
    subject: `charge:${event.charge.id}`,
    before: event.before && shown(event.before),
    after: shown(event.charge),
  };
}

function productChanged(event: ProductChanged, { currency }: RuleContext): AuditDetails {
  const shown = (product: Product): object => ({
    kind: product.kind,
    min_amount: product.minAmount && currency.format(product.minAmount),
    max_amount: product.maxAmount && currency.format(product.maxAmount),
    url: product.url,
    meta_keys: [product.recipientKey, product.messageKey, product.deliveryDateKey],
  });
  return {
    subject: `product:${event.productId}`,
    before: event.before && shown(event.before),
    after: event.after && shown(event.after),
  };
}

function withdrawalDecided(
  { actor, withdrawal, alreadyPaid }: WithdrawalEvent,
  { currency }: RuleContext,
): AuditDetails | undefined {
  if (!actor?.staff) return undefined;
  return {
    userId: withdrawal.userId,
    subject: `withdrawal:${withdrawal.id}`,
    before: { status: 'pending' },
    after: {
      status: withdrawal.status,
      amount: currency.format(withdrawal.amount),
      fee: currency.format(withdrawal.fee),
      payout: currency.format(withdrawal.payout),
      payout_reference: withdrawal.payoutReference,
      ...(alreadyPaid && { already_paid: true }),
    },
  };
}

function requestReviewed(event: RefundRequestReviewed, { currency }: RuleContext): AuditDetails {
  const { id, userId, status, amount, approved } = event.request;
  return {
    userId,
    subject: `refund_request:${id}`,
    before: { status: 'pending', amount: currency.format(amount) },
    after: { status, approved_amount: approved && currency.format(approved) },
  };
}

export const paymentsRules: AuditRules = {
  'order.reprocessed': orderDecided,
  'order.dismissed': orderDecided,
  'order.line_dismissed': orderDecided,
  'order.line_funded': orderDecided,
  'order.line_taken_back': orderDecided,
  'order.refunded': ({ orderId, amount, shopRefundId }, { currency }) => ({
    subject: `order:${orderId}`,
    after: { amount: currency.format(amount), shop_refund_id: shopRefundId },
  }),
  'order.refund_matched': (event) => ({
    subject: `order:${event.orderId}`,
    before: { refund_id: event.refundId, shop_refund_id: event.previousShopRefundId },
    after: { refund_id: event.refundId, shop_refund_id: event.shopRefundId },
  }),
  'charge.created': chargeChanged,
  'charge.captured': chargeChanged,
  'charge.voided': chargeChanged,
  'charge.refunded': chargeChanged,
  'product.marked': productChanged,
  'product.unmarked': productChanged,
  'withdrawal.approved': withdrawalDecided,
  'withdrawal.rejected': withdrawalDecided,
  'withdrawal.cancelled': withdrawalDecided,
  'restore.payouts_resumed': ({ paid }) => ({ after: { paid_withdrawals: paid } }),
  'refund_request.approved': requestReviewed,
  'refund_request.rejected': requestReviewed,
};
