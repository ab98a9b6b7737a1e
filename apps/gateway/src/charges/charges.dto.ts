import { Type } from '@sinclair/typebox';
import {
  CHARGE_STATUSES,
  type ChargeStatus,
  LONGEST_HOLD_SECONDS,
  type UserId,
} from '@wallet/contracts';
import type { Minor } from '@wallet/money';
import { Shape } from '@wallet/reports';
import { IsIn, IsOptional } from 'class-validator';
import { IsAmount, IsFlag, IsId, IsInteger, IsOptionalText } from '../input/validators';
import { PeriodPageQuery } from '../lists/list.dto';

export const ShownCharge = Type.Object({
  id: Type.Integer(),
  user_id: Type.Integer(),
  order_id: Type.Integer(),
  status: Shape.choice(CHARGE_STATUSES),
  amount: Shape.amount,
  refunded: Shape.amount,
  borrowed: Shape.amount,
  in_order_total: Shape.from('isInOrderTotal', Type.Boolean()),
  currency: Shape.currency,
  lapses_at: Shape.nullable(Shape.time),
  created_at: Shape.time,
});

export class CreateChargeDto {
  @IsId() user_id!: UserId;
  @IsAmount() amount!: Minor;
  @IsInteger({ description: 'The shop need not have reported the order yet.' }) order_id!: number;
  @IsFlag({ description: 'False holds the money.' }) capture = true;
  @IsFlag({ description: 'Takes what there is.' }) allow_partial = false;
  @IsFlag({ description: 'Lends what is missing.' }) bnpl = false;
  // These have no initial values, which would change the digest of a request that was stored without them.
  @IsFlag({ description: "True, unless the shop lowers the order's total by it." })
  in_order_total?: boolean;
  @IsOptional()
  @IsInteger({ max: LONGEST_HOLD_SECONDS, description: '7 days, unless given.' })
  hold_seconds?: number;
  @IsOptionalText({ description: "Any other than the store's is refused." }) currency?: string;
}

export class CaptureChargeDto {
  @IsOptional() @IsAmount({ description: 'All that is left, unless given.' }) amount?: Minor;
}

export class RefundChargeDto extends CaptureChargeDto {
  @IsOptional()
  @IsInteger({ description: 'It pays once, whatever the Idempotency-Key.' })
  shop_refund_id?: number;
}

export class ChargesQuery extends PeriodPageQuery {
  @IsOptional() @IsInteger() order_id?: number;
  @IsOptional() @IsId() user_id?: UserId;
  @IsOptional() @IsIn(CHARGE_STATUSES) status?: ChargeStatus;
}

export const ListedCharge = Type.Object({
  ...ShownCharge.properties,
  email: Shape.nullable(Type.String()),
});
