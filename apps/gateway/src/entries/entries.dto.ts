import { Type } from '@sinclair/typebox';
import { ENTRY_TYPES, type EntryType, type UserId } from '@wallet/contracts';
import { Shape } from '@wallet/reports';
import { IsIn, IsOptional, Matches } from 'class-validator';
import { IsId, IsInteger, IsList, IsOptionalText } from '../input/validators';
import { PeriodPageQuery } from '../lists/list.dto';

export class EntryParams {
  @IsInteger() id!: number;
}

export class HistoryQuery extends PeriodPageQuery {
  @IsOptional() @IsIn(ENTRY_TYPES, { each: true }) @IsList() type?: EntryType[];
}

/** An empty list is no filter. */
export const typesOf = (type?: EntryType[]): EntryType[] | undefined =>
  type?.length ? type : undefined;

export const Balances = Type.Object({
  opening_balance: Shape.from('opening', Shape.amount),
  closing_balance: Shape.from('closing', Shape.amount),
  currency: Shape.currency,
});

export class TransactionsQuery extends HistoryQuery {
  @IsOptional() @IsId() user_id?: UserId;
  @IsOptionalText() reference?: string;
  @IsOptional() @IsInteger() order_id?: number;
}

export class VerifyLedgerQuery {
  @Matches(/^\d{1,15}:[\w-]+$/)
  @IsOptionalText({ description: 'The `head` of an earlier run. The ledger must still hold it.' })
  head?: string;
}

export const Verification = Type.Object({
  ok: Type.Boolean(),
  events: Type.Integer(),
  head: Shape.nullable(Type.String()),
  problems: Type.Array(
    Type.Object({
      kind: Type.String({ examples: ['event_chain'] }),
      message: Type.String(),
      position: Type.Optional(Type.Integer()),
      entry_id: Type.Optional(Type.Integer()),
      user_id: Type.Optional(Type.Integer()),
    }),
  ),
});

export const Rebuilt = Type.Object({ events: Type.Integer() });

const Reached = Shape.nullable(Type.Integer({ description: 'Null unless one is running.' }));
export const Progress = Type.Object({ events: Type.Integer(), verify: Reached, rebuild: Reached });
