import { Type } from '@sinclair/typebox';
import {
  type User,
  type Withdrawal,
  WITHDRAWAL_STATUSES,
  type WithdrawalQuote,
  type WithdrawalStatus,
} from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { Field, PeriodPaging, Shape, type Wire } from '../kit';

export class WithdrawalLookup {
  @Field.id() id!: number;
}

export class WithdrawalSearch extends PeriodPaging {
  @Field.choice(WITHDRAWAL_STATUSES, { optional: true }) status?: WithdrawalStatus;
}

const Text = Shape.nullable(Type.String());

export const Details = Type.Union([Type.String(), Type.Record(Type.String(), Type.String())], {
  description: 'Where the money goes, as the customer gave it.',
});

export const Quote = Type.Object({
  amount: { ...Shape.amount, description: 'What leaves the wallet.' },
  fee: Shape.amount,
  payout: { ...Shape.amount, description: 'What the customer is paid: the amount less the fee.' },
  currency: Shape.currency,
});

export const quoteOf = (quote: WithdrawalQuote, currency: Currency): Wire<typeof Quote> => ({
  amount: currency.toNumber(quote.amount),
  fee: currency.toNumber(quote.fee),
  payout: currency.toNumber(quote.payout),
  currency: currency.code,
});

const Progress = Type.Object({
  id: Type.Integer(),
  user_id: Type.Integer(),
  status: Shape.choice(WITHDRAWAL_STATUSES),
  ...Quote.properties,
  method: Type.String(),
  note: Text,
  payout_reference: Text,
  created_at: Shape.time,
  decided_at: Shape.nullable(Shape.time),
});

const progressOf = (withdrawal: Withdrawal, currency: Currency): Wire<typeof Progress> => ({
  id: withdrawal.id,
  user_id: withdrawal.userId,
  status: withdrawal.status,
  ...quoteOf(withdrawal, currency),
  method: withdrawal.method,
  note: withdrawal.note,
  payout_reference: withdrawal.payoutReference,
  created_at: withdrawal.createdAt,
  decided_at: withdrawal.decidedAt,
});

export const Own = Type.Object({ ...Progress.properties, details: Details });

export const ownOf = (withdrawal: Withdrawal, currency: Currency): Wire<typeof Own> => ({
  ...progressOf(withdrawal, currency),
  details: withdrawal.details,
});

/** Without the details, which have no place in an export. */
export const Summary = Type.Object({
  ...Progress.properties,
  decided_by: Shape.nullable(Type.Integer()),
  email: Text,
});

export const summaryOf = (
  withdrawal: Withdrawal,
  owner: User | null | undefined,
  currency: Currency,
): Wire<typeof Summary> => ({
  ...progressOf(withdrawal, currency),
  decided_by: withdrawal.decidedBy,
  email: owner?.email ?? null,
});
