import { Type } from '@sinclair/typebox';
import { type Actor, transferOnWire, type TransferView, type UserId } from '@wallet/contracts';
import { Currency, type Minor } from '@wallet/money';
import { Shape, type Wire } from '@wallet/reports';
import { IsOptional } from 'class-validator';
import { AmountDto } from '../common/common.dto';
import {
  IsAmount,
  IsEmailAddress,
  IsId,
  IsOptionalOtp,
  IsOptionalText,
  IsSecret,
  IsText,
} from '../input/validators';
import { PageQuery, PeriodPageQuery } from '../lists/list.dto';

export const LONGEST_NOTE = 200;

export const Price = Type.Object({
  amount: Shape.amount,
  fee: Shape.amount,
  total: Shape.amount,
  currency: Shape.currency,
});

export const Recipient = Type.Object({
  user_id: Type.Integer(),
  first_name: Shape.nullable(Type.String()),
  masked_email: Type.String({ examples: ['b***@example.com'] }),
});

/** A transfer as wkwc_wallet/v1 shows it. */
export const Confirmation = Type.Object({
  success: Type.Literal(true),
  transfer_id: Shape.from('number', Type.Integer()),
  balance_after: Shape.from('senderBalanceAfter', Shape.amount),
});

/** A transfer as walletpro/v1 shows it. */
export const Transfer = Type.Object({
  transfer_id: Type.String({ examples: ['txn_000004d2'] }),
  sender_transaction_id: Type.String(),
  recipient_transaction_id: Type.String(),
  amount: Shape.decimal,
  fee: Shape.decimal,
  sender_balance_after: Type.Optional({
    ...Shape.decimal,
    description: 'For the sender and staff.',
  }),
  currency: Shape.currency,
  created_at: Shape.time,
});

export function transferOf(
  transfer: TransferView,
  viewer: Actor,
  currency: Currency,
): Wire<typeof Transfer> {
  const wire = transferOnWire(transfer, currency);
  const seesBalance = Boolean(viewer.staff) || viewer.userId === transfer.senderId;
  return seesBalance ? wire : { ...wire, sender_balance_after: undefined };
}

export class OtpParams {
  @IsSecret({ max: 64 }) otp!: string;
}

export class TransferParams {
  @IsText() transfer_id!: string;
}

export class CreateTransferDto {
  @IsEmailAddress() recipient_email!: string;
  @IsAmount() amount!: Minor;
  @IsOptionalText({ max: LONGEST_NOTE }) note?: string;
  @IsOptionalOtp() otp?: string;
  @IsOptional() @IsId({ description: 'For staff: whose money to send.' }) sender_id?: UserId;
}

export class TransfersQuery extends PeriodPageQuery {
  @IsOptional() @IsId({ description: 'The sender or the recipient.' }) user_id?: UserId;
}

export const StoredTransfer = Type.Object({
  ...Transfer.properties,
  status: Type.Literal('completed'),
  note: Shape.nullable(Type.String()),
});

export class QuoteTransferDto extends AmountDto {
  @IsOptional()
  @IsId({ description: 'For a store whose plugins set the fee by recipient.' })
  recipient_id?: UserId;
}

export class SendOtpDto extends AmountDto {
  @IsOptional()
  @IsId({ description: 'Required unless `recipient` is given.' })
  recipient_id?: UserId;
  @IsOptionalText({ description: 'An email address or a username.' }) recipient?: string;
  @IsOptionalText({ max: LONGEST_NOTE }) note?: string;
}

export class SendMoneyDto extends SendOtpDto {
  @IsOptionalOtp() otp?: string;
}

export const CodeSent = Type.Object({
  recipient_id: Type.Integer(),
  ...Price.properties,
  expires_at: Shape.time,
  resend_after: Shape.from(
    'resendAfterSeconds',
    Type.Integer({ description: 'Seconds until another code may be asked for.' }),
  ),
});

export const Sent = Type.Object({ ...Confirmation.properties, fee: Shape.amount });

export class RecipientsQuery extends PageQuery {
  @IsOptionalText({ description: 'The start of an address, a username or a first name.' })
  search = '';
}
