import { Type } from '@sinclair/typebox';
import { type BoughtGift, GIFT_STATUSES, type GiftStatus, type UserId } from '@wallet/contracts';
import { minor, type Minor } from '@wallet/money';
import { Shape, type Source } from '@wallet/reports';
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

export const StaffGift = Type.Object({
  ...Terms.properties,
  order_id: Type.Integer(),
  line_id: Type.Integer(),
  recipient_email: Type.String(),
  recipient_id: Shape.nullable(Type.Integer()),
  buyer_id: Shape.nullable(Type.Integer()),
  shortfall: Shape.amount,
});

export const OwnGift = Type.Object({
  ...Terms.properties,
  direction: Shape.choice(['bought', 'received']),
  sender_name: Shape.from('buyerFirstName', Shape.nullable(Type.String())),
  order_id: Shape.nullable(Type.Integer({ description: 'For the buyer.' })),
  recipient_email: Shape.nullable(Type.String({ description: 'For the buyer.' })),
});

/** Only the buyer sees the order and the recipient's address. */
export const seenBy = (viewerId: UserId, gift: BoughtGift): Source<typeof OwnGift> =>
  gift.buyerId === viewerId
    ? { ...gift, direction: 'bought' }
    : { ...gift, direction: 'received', orderId: null, recipientEmail: null };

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
