import { Type } from '@sinclair/typebox';
import {
  EARLIER_DIRECTIONS,
  MOVE_IN_CUSTOMERS_IN_A_CALL,
  MOVE_IN_STATUSES,
} from '@wallet/contracts';
import { Shape } from '@wallet/reports';
import { IsObject } from 'class-validator';
import { IsFlag, IsList } from '../input/validators';

export class MoveCustomersInDto {
  @IsObject({ each: true })
  @IsList({
    max: MOVE_IN_CUSTOMERS_IN_A_CALL,
    description:
      'Each is `{shop_user_id, email, amount, history}`. A history lists `{at, direction, amount, currency, note}`, oldest first.',
  })
  customers!: object[];
  @IsFlag({ description: 'Only say what would happen, which needs no permission.' })
  dry_run = false;
}

export const MoveInWindow = Type.Object({
  allowed_until: Shape.nullable(Shape.time),
  ended_at: Shape.nullable(Shape.time),
});

export const Outcomes = Type.Object({
  customers: Type.Array(
    Type.Object({
      shop_user_id: Type.Integer(),
      status: Shape.choice(MOVE_IN_STATUSES),
      cause: Shape.nullable(Type.String()),
      opening_balance: Shape.nullable(Shape.amount),
    }),
  ),
  currency: Shape.currency,
});

export const EarlierTransaction = Type.Object({
  id: Type.Integer(),
  at: Shape.nullable(Shape.time),
  direction: Shape.nullable(Shape.choice(EARLIER_DIRECTIONS)),
  amount: Type.Number({ description: 'Without a sign, and as exact as it was recorded.' }),
  currency: Type.String(),
  note: Type.String(),
});
