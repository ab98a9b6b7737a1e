import type { Minor } from '@wallet/money';
import type { RequestContext, Timestamp, UserId } from '../common/actor';
import type { Call, NoArguments } from '../common/call';
import type { Page, Search, Slice } from '../common/lists';
import type { Refusal, Result } from '../common/results';
import type { Order } from './orders';

export const REFUND_REQUEST_STATUSES = ['pending', 'approved', 'rejected'] as const;

/** A customer's request to have a part of an order paid back into their wallet. */
export interface RefundRequest {
  readonly id: number;
  readonly userId: UserId;
  readonly orderId: number;
  readonly status: (typeof REFUND_REQUEST_STATUSES)[number];
  readonly amount: Minor;
  readonly approved: Minor | null;
  readonly reason: string;
  /** From the reviewer to the customer. */
  readonly note: string | null;
  readonly createdAt: Timestamp;
  readonly reviewedAt: Timestamp | null;
}

export type NewRefundRequest = RequestContext &
  Pick<RefundRequest, 'userId' | 'orderId' | 'amount' | 'reason'>;

export interface RefundReview extends RequestContext {
  readonly id: number;
  readonly note?: string;
}

export type RefundApproval = RefundReview & { readonly amount?: Minor };

export type RefundRequestSearch = Search<RefundRequest, 'userId' | 'orderId' | 'status'>;

/** An order for which its customer can still request a refund. */
export interface RefundableOrder extends Pick<Order, 'id' | 'number' | 'total'> {
  /** The most that a new request may ask for. */
  readonly refundable: Minor;
  readonly completedAt: Timestamp;
  readonly closesAt: Timestamp;
}

export interface RefundRequestsCalls {
  'payments.request_refund': Call<NewRefundRequest, Result<RefundRequest>>;
  'payments.approve_refund': Call<RefundApproval, Result<RefundRequest>>;
  'payments.reject_refund': Call<RefundReview, Result<RefundRequest>>;
  'payments.refund_request': Call<{ readonly id: number }, RefundRequest | null>;
  'payments.refund_requests': Call<RefundRequestSearch, Page<RefundRequest>>;
  'payments.pending_refund_requests': Call<NoArguments, number>;
  'payments.refundable_orders': Call<
    { readonly userId: UserId; readonly slice: Slice },
    Page<RefundableOrder>
  >;
  /** Why the customer may not ask for a refund, or null. */
  'payments.refund_refusal': Call<{ readonly userId: UserId }, Refusal | null>;
}
