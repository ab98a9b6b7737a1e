import type { RefundRequestCreated, RefundRequestReviewed, RuleContext } from '@wallet/contracts';
import { mail, type Notification, type NotificationRules, webhook } from './notification';

function statusWebhook(
  { type, request }: RefundRequestCreated | RefundRequestReviewed,
  { currency }: RuleContext,
): Notification {
  const body = {
    id: request.id,
    user_id: request.userId,
    order_id: request.orderId,
    status: request.status,
    amount: currency.format(request.amount),
    approved_amount: request.approved && currency.format(request.approved),
    currency: currency.code,
    created_at: request.createdAt,
    reviewed_at: request.reviewedAt,
  };
  return webhook(type, body, request.userId);
}

function created(event: RefundRequestCreated, context: RuleContext): Notification[] {
  const { request, customer, about, orderNumber: order } = event;
  const { id, amount, reason: note } = request;
  const facts = { customer, requestId: String(id), amount, order, note };
  return [statusWebhook(event, context), mail('refund_requested', 'store', facts, { about })];
}

function reviewed(event: RefundRequestReviewed, context: RuleContext): Notification[] {
  const { userId, amount, approved, note } = event.request;
  const template = approved === null ? 'refund_rejected' : 'refund_approved';
  const facts = { amount: approved ?? amount, order: event.orderNumber, note };
  return [statusWebhook(event, context), mail(template, { userId }, facts)];
}

export const refundRequestRules: NotificationRules = {
  'refund_request.created': created,
  'refund_request.approved': reviewed,
  'refund_request.rejected': reviewed,
};
