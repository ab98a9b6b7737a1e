import { notFound, refuse, type Refused, type Result, type UserId } from '@wallet/contracts';
import { atLeastZero, type Minor } from '@wallet/money';
import {
  decideRefund,
  onlyLeft,
  type Payout,
  type RefundTerms,
} from '../order-refunds/order-refund.rules';
import type { Order } from '../orders/order';
import type { ShopState } from '../orders/order.entity';
import type { Assessment } from '../orders/order.rules';
import { isCalledOff, shownStatus } from '../orders/status.rules';

interface RequestTerms extends RefundTerms {
  /** What the order's pending requests ask for. */
  readonly pending: bigint;
  /** Orders that were completed by then are too old. */
  readonly windowStart: Date;
}

export const completionOf = ({ completedAt, paidAt, modifiedAt }: ShopState): Date =>
  completedAt ?? paidAt ?? modifiedAt;

export const leftToRequest = ({ ceilings }: Assessment, pending: bigint): bigint =>
  atLeastZero(ceilings.requests - pending);

export function requestRefusal(
  { shop }: Order,
  { customerIds, amount }: { readonly customerIds: readonly UserId[]; readonly amount: Minor },
  { assessment, pending, currency, windowStart }: RequestTerms,
): Refused | undefined {
  if (!shop?.customerId || !customerIds.includes(shop.customerId)) return notFound('order');
  if (shownStatus(shop) !== 'completed' || !shop.isPaid)
    return refuse('order_not_refundable', 'Only a completed order can be refunded.');
  if (shop.currency !== currency.code)
    return refuse('order_not_refundable', "This order is not in the wallet's currency.");
  if (completionOf(shop) <= windowStart)
    return refuse('refund_window_closed', 'The time to ask for a refund has passed.');
  const left = leftToRequest(assessment, pending);
  if (BigInt(amount) <= left) return undefined;
  return refuse('amount_above_maximum', `${currency.display(left)} is left to ask for.`);
}

export function decideApproval(
  order: Order,
  { userId, requested }: { readonly userId: UserId; readonly requested: Minor },
  amount: Minor,
  terms: RefundTerms,
): Result<Payout> {
  const { currency } = terms;
  if (BigInt(amount) > BigInt(requested))
    return refuse('amount_above_maximum', `${currency.display(requested)} was asked for.`);
  if (order.shop && isCalledOff(order.shop)) return onlyLeft(0n, currency);
  return decideRefund(order, { userId, amount }, terms);
}
