import { Type } from '@sinclair/typebox';
import {
  type BoughtGift,
  GIFT_STATUSES,
  type GiftWithShortfall,
  type UserId,
} from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { Shape, type Wire } from '../kit';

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

export const staffGiftOf = (
  gift: GiftWithShortfall,
  currency: Currency,
): Wire<typeof StaffGift> => ({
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
