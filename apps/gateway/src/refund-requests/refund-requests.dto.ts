import { Type } from '@sinclair/typebox';
import { REFUND_REQUEST_STATUSES, type RefundRequest, type UserId } from '@wallet/contracts';
import { Currency, type Minor } from '@wallet/money';
import { Shape, type Wire } from '@wallet/reports';
import { IsIn, IsOptional } from 'class-validator';
import { IsAmount, IsId, IsInteger, IsOptionalText, IsText } from '../input/validators';
import { PeriodPageQuery } from '../lists/list.dto';

export class MyRefundRequestsQuery extends PeriodPageQuery {
  @IsOptional() @IsIn(REFUND_REQUEST_STATUSES) status?: RefundRequest['status'];
  @IsOptional() @IsInteger() order_id?: number;
}

export const ShownRefundRequest = Type.Object({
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

export const refundRequestOf = (
  request: RefundRequest,
  currency: Currency,
): Wire<typeof ShownRefundRequest> => ({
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

export class RequestRefundDto {
  @IsInteger() order_id!: number;
  @IsAmount() amount!: Minor;
  @IsText({ max: 1000 }) reason!: string;
}

export const MyOrder = Type.Object({
  order_id: Type.Integer(),
  number: Type.String(),
  total: Shape.amount,
  refundable: Shape.amount,
  currency: Shape.currency,
  completed_at: Shape.time,
  refundable_until: Shape.time,
});

export class RefundRequestsQuery extends MyRefundRequestsQuery {
  @IsOptional() @IsId() user_id?: UserId;
}

export class RejectRefundRequestDto {
  @IsOptionalText({ max: 1000, description: 'The customer sees it.' }) note?: string;
}

export class ApproveRefundRequestDto extends RejectRefundRequestDto {
  @IsOptional() @IsAmount({ description: 'Less than was asked for.' }) amount?: Minor;
}

export const StaffRefundRequest = Type.Object({
  ...ShownRefundRequest.properties,
  email: Shape.nullable(Type.String()),
});
