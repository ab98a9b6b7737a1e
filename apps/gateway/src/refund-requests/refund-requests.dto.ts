import { Type } from '@sinclair/typebox';
import { REFUND_REQUEST_STATUSES, type RefundRequest, type UserId } from '@wallet/contracts';
import type { Minor } from '@wallet/money';
import { Shape } from '@wallet/reports';
import { IsIn, IsOptional } from 'class-validator';
import { NoteDto } from '../common/common.dto';
import { IsAmount, IsId, IsInteger, IsText } from '../input/validators';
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
  approved_amount: Shape.from('approved', Shape.nullable(Shape.amount)),
  currency: Shape.currency,
  reason: Type.String(),
  note: Shape.nullable(Type.String()),
  created_at: Shape.time,
  reviewed_at: Shape.nullable(Shape.time),
});

export class RequestRefundDto {
  @IsInteger() order_id!: number;
  @IsAmount() amount!: Minor;
  @IsText({ max: 1000 }) reason!: string;
}

export const MyOrder = Type.Object({
  order_id: Shape.from('id', Type.Integer()),
  number: Type.String(),
  total: Shape.amount,
  refundable: Shape.amount,
  currency: Shape.currency,
  completed_at: Shape.time,
  refundable_until: Shape.from('closesAt', Shape.time),
});

export class RefundRequestsQuery extends MyRefundRequestsQuery {
  @IsOptional() @IsId() user_id?: UserId;
}

export class ApproveRefundRequestDto extends NoteDto {
  @IsOptional() @IsAmount({ description: 'Less than was asked for.' }) amount?: Minor;
}

export const StaffRefundRequest = Type.Object({
  ...ShownRefundRequest.properties,
  email: Shape.nullable(Type.String()),
});
