import type { KycReceipt, WebhookRequested } from '@wallet/contracts';

/** It leaves the store, so it holds nothing from the documents. */
export const webhookFor = ({ id, userId, status }: KycReceipt, at: Date): WebhookRequested => ({
  type: 'webhook.requested',
  event: status === 'pending' ? 'kyc.submitted' : `kyc.${status}`,
  userId,
  body: { id, user_id: userId, status, timestamp: at.toISOString() },
});
