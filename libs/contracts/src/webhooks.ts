import type { UserId } from './actor';

/** Every event that an endpoint can subscribe to, and when it is sent. */
export const WEBHOOK_EVENTS = {
  'transfer.completed': 'Money has moved by a transfer, QR pay or an accepted request.',
  'wallet.balance_changed': "An entry has changed a customer's balance.",
  'kyc.submitted': 'A customer has sent documents for review.',
  'kyc.approved': "Staff have approved a customer's documents.",
  'kyc.rejected': "Staff have rejected a customer's documents.",
} as const;

export type WebhookEvent = keyof typeof WEBHOOK_EVENTS;

/** Any service may add this to its outbox; every endpoint that subscribes to `event` then gets it. */
export interface WebhookRequested {
  readonly type: 'webhook.requested';
  readonly event: WebhookEvent;
  /** As it goes on the wire: snake_case, with amounts as fixed-place strings. `event` is added. */
  readonly body: object;
  /** The customer concerned, by whom the delivery log is searched and erased. */
  readonly userId?: UserId;
}
