import { Type } from '@sinclair/typebox';
import { type Loan, LOAN_STATUSES, type UserId } from '@wallet/contracts';
import type { Minor } from '@wallet/money';
import { Shape } from '@wallet/reports';
import { IsIn, IsOptional } from 'class-validator';
import { IsAmount, IsId, NeverBlank } from '../input/validators';
import { PeriodPageQuery } from '../lists/list.dto';

export class MyDebtsQuery extends PeriodPageQuery {
  @IsOptional() @IsIn(LOAN_STATUSES) status?: Loan['status'];
}

export class DebtsQuery extends MyDebtsQuery {
  @IsOptional() @IsId() user_id?: UserId;
}

export class BnplRepayDto {
  @IsOptional() @IsAmount({ description: 'All that is owed, unless given.' }) amount?: Minor;
  @IsOptional()
  @NeverBlank()
  @IsId({ description: 'The oldest first, unless given.' })
  debt_id?: number;
}

export class CheckBnplQuery {
  @IsAmount({ description: 'The whole charge, of which the balance pays first.' }) amount!: Minor;
}

export const LoanAnswer = Type.Object({ allowed: Type.Boolean(), due_days: Type.Integer() });

export const Debt = Type.Object({
  id: Type.Integer({ description: 'Also the id of the charge that lent it.' }),
  order_id: Type.Integer(),
  status: Shape.choice(LOAN_STATUSES),
  amount: Shape.from('borrowed', Shape.amount),
  outstanding: Shape.from('owed', Shape.amount),
  currency: Shape.currency,
  due_at: Shape.time,
  created_at: Shape.time,
});

export const CustomerDebt = Type.Object({
  ...Debt.properties,
  user_id: Type.Integer(),
  email: Shape.nullable(Type.String()),
});

export const Totals = Type.Object({ outstanding: Shape.amount, debt_cap: Shape.amount });

export const Repaid = Type.Object({
  success: Type.Boolean(),
  amount: Shape.amount,
  balance_after: Shape.amount,
});
