import { Type } from '@sinclair/typebox';
import {
  REFUND_REQUEST_STATUSES,
  type RefundRequest,
  type RefundRequestSearch,
} from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { Field, type ListCall, PeriodPaging, Shape, type Wire } from '../kit';

export class RequestSearch extends PeriodPaging {
  @Field.choice(REFUND_REQUEST_STATUSES, { optional: true }) status?: RefundRequest['status'];
  @Field.integer({ optional: true }) order_id?: number;
}

export const searchOf = ({
  input,
  calendar,
  slice,
}: ListCall<RequestSearch>): RefundRequestSearch => ({
  ...calendar.period(input),
  status: input.status,
  orderId: input.order_id,
  slice,
});

export const Shown = Type.Object({
  id: Type.Integer(),
  user_id: Type.Integer(),
  order_id: Type.Integer(),
  status: Shape.choice(REFUND_REQUEST_STATUSES),
  amount: Shape.amount,
  approved_amount: Shape.nullable(Shape.amount),
  currency: Shape.currency,
  reason: Type.String(),
  note: Shape.nullable(Type.String()),
  created_at: Shape.time,
  reviewed_at: Shape.nullable(Shape.time),
});

export const shownOf = (request: RefundRequest, currency: Currency): Wire<typeof Shown> => ({
  id: request.id,
  user_id: request.userId,
  order_id: request.orderId,
  status: request.status,
  amount: currency.toNumber(request.amount),
  approved_amount: request.approved && currency.toNumber(request.approved),
  currency: currency.code,
  reason: request.reason,
  note: request.note,
  created_at: request.createdAt,
  reviewed_at: request.reviewedAt,
});
