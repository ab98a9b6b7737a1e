import { Type } from '@sinclair/typebox';
import { type BoughtGift, GIFT_STATUSES, type GiftStatus, type UserId } from '@wallet/contracts';
import { Currency, minor, type Minor } from '@wallet/money';
import { Shape, type Wire } from '@wallet/reports';
import { IsIn, IsOptional } from 'class-validator';
import {
  composite,
  IsEmailAddress,
  IsId,
  IsInteger,
  IsOptionalOtp,
  IsText,
} from '../input/validators';
import { PeriodPageQuery } from '../lists/list.dto';

const Terms = Type.Object({
  id: Type.Integer(),
  status: Shape.choice(GIFT_STATUSES),
  amount: Shape.amount,
  currency: Shape.currency,
  message: Shape.nullable(Type.String()),
  delivery_date: Shape.nullable(Type.String()),
  created_at: Shape.time,
  delivered_at: Shape.nullable(Shape.time),
});

const termsOf = (gift: BoughtGift, currency: Currency): Wire<typeof Terms> => ({
  id: gift.id,
  status: gift.status,
  amount: currency.toNumber(gift.amount),
  currency: currency.code,
  message: gift.message,
  delivery_date: gift.deliveryDate,
  created_at: gift.createdAt,
  delivered_at: gift.deliveredAt,
});

export const StaffGift = Type.Object({
  ...Terms.properties,
  order_id: Type.Integer(),
  line_id: Type.Integer(),
  recipient_email: Type.String(),
  recipient_id: Shape.nullable(Type.Integer()),
  buyer_id: Shape.nullable(Type.Integer()),
  shortfall: Shape.amount,
});

export const staffGiftOf = (gift: BoughtGift, currency: Currency): Wire<typeof StaffGift> => ({
  ...termsOf(gift, currency),
  order_id: gift.orderId,
  line_id: gift.lineId,
  recipient_email: gift.recipientEmail,
  recipient_id: gift.recipientId,
  buyer_id: gift.buyerId,
  shortfall: currency.toNumber(gift.shortfall),
});

export const OwnGift = Type.Object({
  ...Terms.properties,
  direction: Shape.choice(['bought', 'received']),
  sender_name: Shape.nullable(Type.String()),
  order_id: Shape.nullable(Type.Integer({ description: 'For the buyer.' })),
  recipient_email: Shape.nullable(Type.String({ description: 'For the buyer.' })),
});

export function ownGiftOf(
  gift: BoughtGift,
  viewerId: UserId,
  currency: Currency,
): Wire<typeof OwnGift> {
  const isBuyer = gift.buyerId === viewerId;
  return {
    ...termsOf(gift, currency),
    direction: isBuyer ? 'bought' : 'received',
    sender_name: gift.buyerFirstName,
    order_id: isBuyer ? gift.orderId : null,
    recipient_email: isBuyer ? gift.recipientEmail : null,
  };
}

/** Arrives as signed `Minor`, or as `{ problem }`, since this route words its own refusals. */
const IsSignedAmount = (): PropertyDecorator =>
  composite({
    schema: { type: ['number', 'string'], examples: ['12.50'] },
    convert: (value, currency) => {
      const written = typeof value === 'number' ? String(value) : value;
      const size = typeof written === 'string' ? written.replace(/^-/, '') : written;
      const parsed = currency.parse(size, { allowZero: true });
      if (!parsed.ok) return { problem: parsed.reason };
      return minor(size === written ? parsed.amount : -parsed.amount);
    },
  });

export class SendGiftDto {
  @IsText() recipient_email!: string;
  @IsSignedAmount() amount!: Minor | { problem: string };
  @IsOptionalOtp() otp?: string;
}

export class RedeemGiftDto {
  // Not `@IsSecret()`, so that an Idempotency-Key that is reused for another code is refused.
  @IsText({ max: 64, description: 'Case, spaces and hyphens do not matter.' }) code!: string;
}

export const Redeemed = Type.Object({
  amount: Shape.amount,
  balance_after: Shape.amount,
  currency: Shape.currency,
});

export class GiftsQuery extends PeriodPageQuery {
  @IsOptional() @IsInteger() order_id?: number;
  @IsOptional() @IsIn(GIFT_STATUSES) status?: GiftStatus;
  @IsOptional() @IsEmailAddress() recipient_email?: string;
  @IsOptional() @IsId({ description: 'The buyer, or whoever got the money.' }) user_id?: UserId;
}

export class ReaddressGiftDto {
  @IsEmailAddress() recipient_email!: string;
}

export const WrittenOff = Type.Object({ written_off: Shape.amount, currency: Shape.currency });
