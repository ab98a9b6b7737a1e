import { Type } from '@sinclair/typebox';
import { type Charge, CHARGE_STATUSES } from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { Shape, type Wire } from '../kit';

export const ShownCharge = Type.Object({
  id: Type.Integer(),
  user_id: Type.Integer(),
  order_id: Type.Integer(),
  status: Shape.choice(CHARGE_STATUSES),
  amount: Shape.amount,
  refunded: Shape.amount,
  borrowed: Shape.amount,
  in_order_total: Type.Boolean(),
  currency: Shape.currency,
  lapses_at: Shape.nullable(Shape.time),
  created_at: Shape.time,
});

export const chargeOf = (charge: Charge, currency: Currency): Wire<typeof ShownCharge> => ({
  id: charge.id,
  user_id: charge.userId,
  order_id: charge.orderId,
  status: charge.status,
  amount: currency.toNumber(charge.amount),
  refunded: currency.toNumber(charge.refunded),
  borrowed: currency.toNumber(charge.borrowed),
  in_order_total: charge.isInOrderTotal,
  currency: currency.code,
  lapses_at: charge.lapsesAt,
  created_at: charge.createdAt,
});
