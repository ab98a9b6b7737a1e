import {
  type GiftSummary,
  type GiftTakenBack,
  type RuleContext,
  transferId,
} from '@wallet/contracts';
import type { Minor } from '@wallet/money';
import { mail, type Notification, type NotificationRules, webhook } from './notification';

/** The webhook for the status that a bought gift has just reached. */
function statusWebhook(
  gift: GiftSummary,
  { currency, at }: RuleContext,
  shortfall?: Minor,
): Notification {
  const body = {
    id: gift.id,
    order_id: gift.orderId,
    line_id: gift.lineId,
    status: gift.status,
    recipient_email: gift.recipientEmail,
    recipient_id: gift.recipientId,
    amount: currency.format(gift.amount),
    currency: currency.code,
    delivery_date: gift.deliveryDate,
    timestamp: at,
    ...(shortfall && { shortfall: currency.format(shortfall) }),
  };
  return webhook(`gift.${gift.status}`, body, gift.recipientId ?? gift.buyerId ?? undefined);
}

const reversalMail = ({ userId, amount, shortfall, expired }: GiftTakenBack): Notification =>
  mail('gift_reversed', { userId }, { amount, shortfall, expired });

export const giftRules: NotificationRules = {
  'gift.sent': ({ transfer, sender, about }, { currency }) => {
    const { senderId, recipientId, amount } = transfer;
    const facts = { amount, sender, message: null };
    const body = {
      transfer_id: transferId(transfer.number),
      sender_id: senderId,
      recipient_id: recipientId,
      amount: currency.format(amount),
      fee: currency.format(transfer.fee),
      currency: currency.code,
      timestamp: transfer.createdAt,
    };
    return [
      mail('gift_received', { userId: recipientId }, facts, { about }),
      webhook('gift.sent', body, senderId),
    ];
  },
  'gift.scheduled': ({ gift }, context) => [statusWebhook(gift, context)],
  'gift.held': ({ gift }, context) => [statusWebhook(gift, context)],
  'gift.voided': ({ gift }, context) => [statusWebhook(gift, context)],
  'gift.delivered': ({ gift, userId, sender, message, about }, context) => {
    const facts = { amount: gift.amount, sender, message };
    return [mail('gift_received', { userId }, facts, { about }), statusWebhook(gift, context)];
  },
  'gift.reduced': (event) => [reversalMail(event)],
  'gift.reversed': (event, context) => [
    reversalMail(event),
    statusWebhook(event.gift, context, event.shortfall ?? '0'),
  ],
};
