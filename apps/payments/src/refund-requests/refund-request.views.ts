import type { RefundRequest, WebhookRequested } from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import type { RefundRequestEntity } from './refund-request.entity';

export const requestView = ({ requested, ...request }: RefundRequestEntity): RefundRequest => ({
  ...request,
  amount: requested,
  createdAt: request.createdAt.toISOString(),
  reviewedAt: request.reviewedAt?.toISOString() ?? null,
});

/** Tells of the state that a request has just reached. */
export const webhookOf = (request: RefundRequest, currency: Currency): WebhookRequested => ({
  type: 'webhook.requested',
  event: `refund_request.${request.status === 'pending' ? 'created' : request.status}`,
  userId: request.userId,
  body: {
    id: request.id,
    user_id: request.userId,
    order_id: request.orderId,
    status: request.status,
    amount: currency.format(request.amount),
    approved_amount: request.approved && currency.format(request.approved),
    currency: currency.code,
    created_at: request.createdAt,
    reviewed_at: request.reviewedAt,
  },
});
