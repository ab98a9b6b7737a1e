import { Type } from '@sinclair/typebox';
import {
  LINE_FLAGS,
  LINE_STATUSES,
  type Order,
  ORDER_FLAGS,
  type OrderDetails,
  PRODUCT_KINDS,
} from '@wallet/contracts';
import { Currency } from '@wallet/money';
import { Shape, type Wire } from '../kit';

export const Summary = Type.Object({
  order_id: Type.Integer(),
  number: Type.String(),
  status: Type.String(),
  customer_id: Shape.nullable(Type.Integer()),
  payment_method: Type.String(),
  currency: Shape.currency,
  total: Shape.amount,
  credit_total: Shape.amount,
  refunded: Shape.amount,
  flags: Type.Array(Shape.choice(ORDER_FLAGS)),
  paid_at: Shape.nullable(Shape.time),
  completed_at: Shape.nullable(Shape.time),
  modified_at: Shape.time,
  received_at: Shape.time,
});

export const Listed = Type.Object({ ...Summary.properties, email: Shape.nullable(Type.String()) });

const Line = Type.Object({
  line_id: Type.Integer(),
  product_id: Type.Integer(),
  kind: Shape.choice(PRODUCT_KINDS),
  total: Shape.amount,
  credited: Shape.nullable(Shape.amount),
  status: Shape.choice(LINE_STATUSES),
  flag: Shape.nullable(Shape.choice(LINE_FLAGS)),
  user_id: Shape.nullable(Type.Integer()),
  recipient_email: Shape.nullable(Type.String()),
  message: Shape.nullable(Type.String()),
  delivery_date: Shape.nullable(Type.String()),
});

export const Details = Type.Object({ ...Summary.properties, lines: Type.Array(Line) });

export function summaryOf(order: Order): Wire<typeof Summary> {
  const paidIn = Currency.of(order.currency);
  return {
    order_id: order.id,
    number: order.number,
    status: order.status,
    customer_id: order.customerId,
    payment_method: order.paymentMethod,
    currency: order.currency,
    total: paidIn.toNumber(order.total),
    credit_total: paidIn.toNumber(order.creditTotal),
    refunded: paidIn.toNumber(order.shopRefunds),
    flags: [...order.flags],
    paid_at: order.paidAt,
    completed_at: order.completedAt,
    modified_at: order.modifiedAt,
    received_at: order.receivedAt,
  };
}

export function detailsOf(order: OrderDetails, storeCurrency: Currency): Wire<typeof Details> {
  const lines = order.lines.map((line) => ({
    line_id: line.lineId,
    product_id: line.productId,
    kind: line.kind,
    total: Currency.of(order.currency).toNumber(line.total),
    credited: line.credited && storeCurrency.toNumber(line.credited),
    status: line.status,
    flag: line.flag,
    user_id: line.userId,
    recipient_email: line.recipientEmail,
    message: line.message,
    delivery_date: line.deliveryDate,
  }));
  return { ...summaryOf(order), lines };
}
