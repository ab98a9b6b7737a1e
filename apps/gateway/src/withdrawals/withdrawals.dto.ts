import { Type } from '@sinclair/typebox';
import {
  type PayoutDetails,
  type User,
  type UserId,
  type Withdrawal,
  WITHDRAWAL_STATUSES,
  type WithdrawalQuote,
  type WithdrawalStatus,
} from '@wallet/contracts';
import { Currency, type Minor } from '@wallet/money';
import { Shape, type Wire } from '@wallet/reports';
import { IsIn, IsOptional } from 'class-validator';
import { InvalidValue } from '../input/dto-fields';
import { isObject } from '../input/request-parameters';
import {
  composite,
  IsAmount,
  IsId,
  IsOptionalOtp,
  IsOptionalText,
  IsText,
} from '../input/validators';
import { PeriodPageQuery } from '../lists/list.dto';

export class MyWithdrawalsQuery extends PeriodPageQuery {
  @IsOptional() @IsIn(WITHDRAWAL_STATUSES) status?: WithdrawalStatus;
}

const Text = Shape.nullable(Type.String());

const Details = Type.Union([Type.String(), Type.Record(Type.String(), Type.String())], {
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

const Common = Type.Object({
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

const commonOf = (withdrawal: Withdrawal, currency: Currency): Wire<typeof Common> => ({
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

export const OwnWithdrawal = Type.Object({ ...Common.properties, details: Details });

export const ownWithdrawalOf = (
  withdrawal: Withdrawal,
  currency: Currency,
): Wire<typeof OwnWithdrawal> => ({
  ...commonOf(withdrawal, currency),
  details: withdrawal.details,
});

/** Without the details, which have no place in an export. */
export const WithdrawalSummary = Type.Object({
  ...Common.properties,
  decided_by: Shape.nullable(Type.Integer()),
  email: Text,
});

export const summaryOf = (
  withdrawal: Withdrawal,
  owner: User | null | undefined,
  currency: Currency,
): Wire<typeof WithdrawalSummary> => ({
  ...commonOf(withdrawal, currency),
  decided_by: withdrawal.decidedBy,
  email: owner?.email ?? null,
});

/** Of all names and texts together. */
const LONGEST_DETAILS = 2000;

/** Text, or an object of named texts. */
const IsPayoutDetails = (): PropertyDecorator =>
  composite({
    description: 'Where the money goes. It is stored encrypted.',
    schema: { type: ['string', 'object'], additionalProperties: { type: 'string' } },
    convert: (value) => {
      const named = isObject(value) ? value : { '': value };
      const texts = Object.values(named);
      if (!texts.every((each) => typeof each === 'string'))
        return new InvalidValue('must be text, or an object whose values are text');
      if (texts.join('').trim() === '') return new InvalidValue('must not be empty');
      if ([...Object.keys(named), ...texts].join('').length > LONGEST_DETAILS)
        return new InvalidValue(`must not be longer than ${LONGEST_DETAILS} characters`);
      return typeof value === 'string' ? value.trim() : value;
    },
  });

export class QuoteWithdrawalDto {
  @IsAmount({ description: 'What leaves the wallet. The fee comes out of it.' }) amount!: Minor;
}

export class RequestWithdrawalDto extends QuoteWithdrawalDto {
  @IsText({ max: 64, description: 'Such as `bank_transfer` or `paypal`.' }) method!: string;
  @IsPayoutDetails() details!: PayoutDetails;
  @IsOptionalOtp() otp?: string;
}

export class WithdrawalsQuery extends MyWithdrawalsQuery {
  @IsOptional() @IsId() user_id?: UserId;
}

export class RejectWithdrawalDto {
  @IsOptionalText({ max: 1000, description: 'The customer sees it.' }) note?: string;
}

export class ApproveWithdrawalDto extends RejectWithdrawalDto {
  @IsOptionalText({ description: "The bank's or provider's id for the payout." })
  payout_reference?: string;
}

export const WithdrawalDetails = Type.Object({ ...WithdrawalSummary.properties, details: Details });
