import { Type } from '@sinclair/typebox';
import type { Minor } from '@wallet/money';
import { type Moment, Shape, Wallet } from '@wallet/reports';
import { IsIn, IsOptional } from 'class-validator';
import { IsAmount, IsInteger, IsMoment, IsOptionalText } from '../input/validators';
import { PageQuery } from '../lists/list.dto';

const SORTS = ['balance_desc', 'recent_activity_desc'] as const;

export class WalletsQuery extends PageQuery {
  @IsOptional() @IsAmount({ allowZero: true }) min_balance?: Minor;
  @IsOptional() @IsAmount({ allowZero: true }) max_balance?: Minor;
  @IsOptional() @IsIn(SORTS) sort?: (typeof SORTS)[number];
}

export class WalletQuery {
  @IsOptional()
  @IsMoment({ description: 'Gives the balance alone, as it stood then or at the end of that day.' })
  at?: Moment;
}

export class DebitWalletDto {
  @IsAmount() amount!: Minor;
  @IsOptionalText({ description: "Any other than the store's is refused." }) currency?: string;
  @IsOptionalText({ max: 1000, description: 'The customer sees it.' }) note?: string;
  @IsOptionalText({ description: 'Can never be erased, so keep personal data out of it.' })
  reference?: string;
  @IsOptional() @IsInteger() order_id?: number;
}

export class CreditWalletDto extends DebitWalletDto {
  @IsOptional()
  @IsMoment({ description: 'With a bare date, the credit lasts through that day.' })
  expires_at?: Moment;
}

export const WalletAt = Type.Union([
  Wallet,
  Type.Composite([
    Type.Pick(Wallet, ['user_id', 'email', 'balance', 'currency']),
    Type.Object({ at: Type.String() }),
  ]),
]);

export const Adjusted = Type.Object({ balance_after: Shape.amount, ledger_id: Type.Integer() });

export const Standing = Type.Object({
  currency: Shape.currency,
  bnpl_debt: Shape.amount,
  shortfall: { ...Shape.amount, description: 'What reversed gifts and top-ups left owing.' },
  sent_in_last_day: { ...Shape.amount, description: 'What counts towards the daily limit.' },
  daily_limit: Shape.nullable(Shape.amount),
  caps: Type.Array(
    Type.Object({
      window_seconds: Type.Integer(),
      amount: Shape.amount,
      max_amount: Shape.nullable(Shape.amount),
      count: Type.Integer(),
      max_count: Shape.nullable(Type.Integer()),
    }),
  ),
});
