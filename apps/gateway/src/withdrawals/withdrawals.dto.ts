import { Type } from '@sinclair/typebox';
import {
  type PayoutDetails,
  type UserId,
  WITHDRAWAL_STATUSES,
  type WithdrawalStatus,
} from '@wallet/contracts';
import type { Minor } from '@wallet/money';
import { Shape } from '@wallet/reports';
import { IsIn, IsOptional } from 'class-validator';
import { NoteDto } from '../common/common.dto';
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

export class MyWithdrawalsQuery extends PeriodPageQuery {
  @IsOptional() @IsIn(WITHDRAWAL_STATUSES) status?: WithdrawalStatus;
}

export class WithdrawalsQuery extends MyWithdrawalsQuery {
  @IsOptional() @IsId() user_id?: UserId;
}

export class ApproveWithdrawalDto extends NoteDto {
  @IsOptionalText({ description: "The bank's or provider's id for the payout." })
  payout_reference?: string;
}

const Details = Type.Union([Type.String(), Type.Record(Type.String(), Type.String())], {
  description: 'Where the money goes, as the customer gave it.',
});

export const Quote = Type.Object({
  amount: { ...Shape.amount, description: 'What leaves the wallet.' },
  fee: Shape.amount,
  payout: { ...Shape.amount, description: 'What the customer is paid: the amount less the fee.' },
  currency: Shape.currency,
});

/** These fields are in every answer about a withdrawal, the customer's included, and in CSV files. */
const Common = Type.Object({
  id: Type.Integer(),
  user_id: Type.Integer(),
  status: Shape.choice(WITHDRAWAL_STATUSES),
  ...Quote.properties,
  method: Type.String(),
  note: Shape.nullable(Type.String()),
  payout_reference: Shape.nullable(Type.String()),
  created_at: Shape.time,
  decided_at: Shape.nullable(Shape.time),
});

export const OwnWithdrawal = Type.Object({ ...Common.properties, details: Details });

/** Without the details, which have no place in an export. */
export const WithdrawalSummary = Type.Object({
  ...Common.properties,
  decided_by: Shape.nullable(Type.Integer()),
  email: Shape.nullable(Type.String()),
});

export const WithdrawalDetails = Type.Object({ ...WithdrawalSummary.properties, details: Details });
