import type { Minor } from '@wallet/money';
import type { Call, Page, RequestContext, Result, Search, Timestamp, UserId } from '../common';

/** A `cancellation` returns a payment that bought nothing, and needs no record in the shop. */
export const REFUND_SOURCES = ['order', 'charge', 'request', 'cancellation'] as const;
export type RefundSource = (typeof REFUND_SOURCES)[number];

/** Money that the wallet has paid back for an order, in whichever way. */
export interface OrderRefund {
  readonly id: number;
  readonly orderId: number;
  readonly userId: UserId;
  readonly amount: Minor;
  readonly source: RefundSource;
  readonly shopRefundId: number | null;
  readonly reason: string | null;
  readonly createdAt: Timestamp;
}

/** A refund as the shop reports it, in the order's currency, whichever source paid it. */
export interface ShopRefund {
  readonly id: number | null;
  readonly amount: Minor;
}

export interface NewOrderRefund extends RequestContext, Pick<OrderRefund, 'orderId' | 'amount'> {
  readonly shopRefundId?: number;
  readonly reason?: string;
}

export interface RefundMatch extends RequestContext {
  readonly id: number;
  readonly shopRefundId: number;
}

export interface OrderRefundSearch extends Search<OrderRefund, 'orderId' | 'userId'> {
  readonly shopRefundId?: number;
  /** False gives those that the shop has yet to record. */
  readonly matched?: boolean;
}

export interface OrderRefundsCalls {
  'payments.refund_order': Call<NewOrderRefund, Result<OrderRefund>>;
  'payments.match_order_refund': Call<RefundMatch, Result<OrderRefund>>;
  'payments.order_refunds': Call<OrderRefundSearch, Page<OrderRefund>>;
}
