import { ApiProperty } from '@nestjs/swagger';
import { Type } from '@sinclair/typebox';
import {
  LINE_FLAGS,
  LINE_STATUSES,
  type Order,
  ORDER_ACTIONS,
  ORDER_FLAGS,
  type OrderDetails,
  type OrderFlag,
  PRODUCT_KINDS,
  REFUND_SOURCES,
  type UserId,
} from '@wallet/contracts';
import { Currency, type Minor } from '@wallet/money';
import { present, Shape, type Wire } from '@wallet/reports';
import { IsIn, IsOptional } from 'class-validator';
import { ShownCharge } from '../charges/charges.dto';
import {
  IsAmount,
  IsDay,
  IsEmailAddress,
  IsFlag,
  IsId,
  IsInteger,
  IsOptionalText,
  NeverBlank,
} from '../input/validators';
import { PeriodPageQuery } from '../lists/list.dto';

export const OrderSummary = Type.Object({
  order_id: Shape.from('id', Type.Integer()),
  number: Type.String(),
  status: Type.String(),
  customer_id: Shape.nullable(Type.Integer()),
  payment_method: Type.String(),
  currency: Shape.currency,
  total: Shape.amount,
  credit_total: Shape.amount,
  refunded: Shape.from('shopRefunded', Shape.amount),
  flags: Type.Array(Shape.choice(ORDER_FLAGS)),
  paid_at: Shape.nullable(Shape.time),
  completed_at: Shape.nullable(Shape.time),
  modified_at: Shape.time,
  received_at: Shape.time,
});

export const ListedOrder = Type.Object({
  ...OrderSummary.properties,
  email: Shape.nullable(Type.String()),
});

const Line = Type.Object({
  line_id: Type.Integer(),
  product_id: Type.Integer(),
  kind: Shape.choice(PRODUCT_KINDS),
  total: Shape.amount,
  credited: Shape.nullable(Shape.amount),
  taken_back: Shape.amount,
  status: Shape.choice(LINE_STATUSES),
  flag: Shape.nullable(Shape.choice(LINE_FLAGS)),
  user_id: Shape.nullable(Type.Integer()),
  recipient_email: Shape.nullable(Type.String()),
  message: Shape.nullable(Type.String()),
  delivery_date: Shape.nullable(Type.String()),
});

export const Refund = Type.Object({
  id: Type.Integer(),
  order_id: Type.Integer(),
  user_id: Type.Integer(),
  amount: Shape.amount,
  currency: Shape.currency,
  source: Shape.choice(REFUND_SOURCES),
  shop_refund_id: Shape.nullable(Type.Integer()),
  reason: Shape.nullable(Type.String()),
  created_at: Shape.time,
});

const Action = Type.Object({
  action: Shape.choice(ORDER_ACTIONS),
  line_id: Type.Optional(Type.Integer()),
  charge_id: Type.Optional(Type.Integer()),
  refund_id: Type.Optional(Type.Integer()),
  shop_refund_id: Type.Optional(Type.Integer()),
  amount: Type.Optional(Shape.amount),
});

const Problem = Type.Object({
  flag: Shape.choice(ORDER_FLAGS),
  message: Type.String(),
  actions: Type.Array(Action),
});

const ShopRefunds = Type.Array(
  Type.Object({ id: Shape.nullable(Type.Integer()), amount: Shape.amount }),
);

export const FullOrder = Type.Object({
  ...OrderSummary.properties,
  worth: Shape.amount,
  refundable: Shape.amount,
  wallet_refundable: Shape.amount,
  problems: Type.Array(Problem),
  lines: Type.Array(Line),
  charges: Type.Array(ShownCharge),
  refunds: Type.Array(Refund),
  shop_refunds: ShopRefunds,
});

/** An order is shown in the currency that it was paid in. */
export const summaryOf = (order: Order): Wire<typeof OrderSummary> =>
  present(OrderSummary, order, Currency.of(order.currency));

/** What concerns the wallet is in the store's currency, and the shop's own sums in the order's. */
export function fullOrderOf(order: OrderDetails, storeCurrency: Currency): Wire<typeof FullOrder> {
  const paidIn = Currency.of(order.currency);
  const lines = order.lines.map((line) => ({
    ...present(Line, line, storeCurrency),
    total: paidIn.toNumber(line.total),
  }));
  return {
    ...present(FullOrder, order, storeCurrency),
    ...summaryOf(order),
    lines,
    shop_refunds: present(ShopRefunds, order.shopRefunds, paidIn),
  };
}

export class OrderParams {
  @IsInteger() order_id!: number;
}

export class OrderLineParams extends OrderParams {
  @IsInteger() line_id!: number;
}

export class OrdersQuery extends PeriodPageQuery {
  @IsFlag({ description: 'Whether it waits for staff.' }) flagged?: boolean;
  @IsOptional() @IsIn(ORDER_FLAGS) flag?: OrderFlag;
  @IsOptionalText() status?: string;
  @IsOptional() @IsId() customer_id?: UserId;
}

export class FundOrderLineDto {
  @IsOptional() @IsEmailAddress({ description: 'For a gift.' }) recipient_email?: string;
  @IsOptional() @IsId({ description: 'For a top-up.' }) user_id?: UserId;
  @IsOptional() @IsAmount({ description: "In the store's currency." }) amount?: Minor;
  @IsOptional() @IsDay({ description: 'For a gift.' }) delivery_date?: string;
}

export class TakeBackOrderLineDto {
  @IsOptional() @IsAmount({ description: 'All that is left, unless given.' }) amount?: Minor;
  @IsOptional()
  @IsInteger({ description: 'It takes back once from each line.' })
  shop_refund_id?: number;
}

export class DismissOrderDto {
  @IsOptional()
  @NeverBlank()
  @IsIn(ORDER_FLAGS)
  @ApiProperty({ description: 'All, unless given.' })
  flag?: OrderFlag;
}

export class RefundOrderDto {
  @IsAmount() amount!: Minor;
  @IsOptional()
  @IsInteger({ description: 'It pays once, whatever the Idempotency-Key.' })
  shop_refund_id?: number;
  @IsOptionalText({ max: 1000 }) reason?: string;
}

export class OrderRefundsQuery extends PeriodPageQuery {
  @IsOptional() @IsInteger() order_id?: number;
  @IsOptional() @IsId() user_id?: UserId;
  @IsOptional() @IsInteger() shop_refund_id?: number;
  @IsFlag({ description: 'False gives those that the shop has yet to record.' }) matched?: boolean;
}

export class MatchOrderRefundDto {
  @IsInteger() shop_refund_id!: number;
}

export const ListedRefund = Type.Object({
  ...Refund.properties,
  shop_user_id: Shape.nullable(Type.Integer()),
});
