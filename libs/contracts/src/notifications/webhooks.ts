import type { RequestContext, Timestamp, UserId } from '../common/actor';
import type { Call, NoArguments } from '../common/call';
import type { Page, Period, Slice } from '../common/lists';
import type { Result } from '../common/results';

/** Every event that an endpoint can subscribe to, and when it is sent. */
export const WEBHOOK_EVENTS = {
  'transfer.completed': 'Money has moved by a transfer, QR pay or an accepted request.',
  'wallet.balance_changed': "An entry has changed a customer's balance.",
  'gift.sent': 'A customer has sent a gift from their wallet.',
  'gift.scheduled': 'A gift has been paid for in the shop.',
  'gift.held': 'A bought gift waits for its recipient.',
  'gift.delivered': 'A bought gift has reached a wallet.',
  'gift.voided': 'A bought gift was cancelled before its delivery.',
  'gift.reversed': 'A delivered gift was taken back after a refund.',
  'money_request.created': 'A customer has asked somebody for money.',
  'money_request.accepted': 'A money request has been paid.',
  'money_request.declined': 'A money request has been declined by its recipient.',
  'money_request.cancelled': 'A money request has been cancelled by its requester or by staff.',
  'money_request.expired': 'A money request has not been answered in time.',
  'withdrawal.requested': 'A customer has asked for a withdrawal, and the money is held.',
  'withdrawal.approved': 'Staff have approved a withdrawal, whose payout can now be sent.',
  'withdrawal.rejected': 'Staff have rejected a withdrawal.',
  'withdrawal.cancelled': 'A customer has cancelled their withdrawal.',
  'refund_request.created': 'A customer has asked for a refund into their wallet.',
  'refund_request.approved': 'Staff have approved a refund request, and the wallet is credited.',
  'refund_request.rejected': 'Staff have rejected a refund request.',
  'kyc.submitted': 'A customer has sent documents for review.',
  'kyc.approved': "Staff have approved a customer's documents.",
  'kyc.rejected': "Staff have rejected a customer's documents.",
  'ledger.daily_head': "A day has passed. Keep the ledger's signed head, to verify against later.",
} as const;

export type WebhookEvent = keyof typeof WEBHOOK_EVENTS;

/** A message for every endpoint that subscribes to `event`. Older outbox rows hold it as an event. */
export interface WebhookRequested {
  readonly type: 'webhook.requested';
  readonly event: WebhookEvent;
  /** As it goes on the wire: snake_case, with amounts as fixed-place strings. `event` is added. */
  readonly body: object;
  /** The customer concerned, by whom the delivery log is searched and erased. */
  readonly userId?: UserId;
}

export const WEBHOOK_STATUSES = ['active', 'failing', 'disabled'] as const;
export const WEBHOOK_DELIVERY_STATUSES = ['pending', 'delivered', 'failed'] as const;

export type DisabledReason = 'gone' | 'kept_failing';

export interface WebhookTerms {
  readonly url: string;
  /** Names, `group.*` or `*`. */
  readonly events: readonly string[];
  readonly description: string;
  readonly enabled: boolean;
}

export interface Webhook extends WebhookTerms {
  readonly id: number;
  readonly status: (typeof WEBHOOK_STATUSES)[number];
  /** Why the store disabled it. Null if it is enabled, or an administrator disabled it. */
  readonly disabledReason: DisabledReason | null;
  /** The first failure since the last success. */
  readonly failingSince: Timestamp | null;
  readonly lastError: string | null;
  readonly createdAt: Timestamp;
}

export type WebhookWithSecret = Webhook & { readonly secret: string };

/** One message to one endpoint, and the outcome of its latest attempt. */
export interface WebhookDelivery {
  readonly id: number;
  readonly webhookId: number;
  /** The `webhook-id` header, which retries and redeliveries keep. */
  readonly messageId: string;
  readonly event: string;
  readonly status: (typeof WEBHOOK_DELIVERY_STATUSES)[number];
  readonly attempts: number;
  readonly responseStatus: number | null;
  readonly responseBody: string | null;
  readonly error: string | null;
  readonly createdAt: Timestamp;
  readonly lastAttemptAt: Timestamp | null;
  readonly nextAttemptAt: Timestamp | null;
}

type OfWebhook = RequestContext & { readonly id: number };
type OfDelivery = OfWebhook & { readonly deliveryId: number };

export interface WebhooksCalls {
  'notifications.create_webhook': Call<
    RequestContext & Omit<WebhookTerms, 'enabled'> & { readonly secret?: string },
    Result<WebhookWithSecret>
  >;
  'notifications.webhooks': Call<
    { readonly status?: Webhook['status']; readonly slice: Slice },
    Page<Webhook>
  >;
  'notifications.webhook': Call<{ readonly id: number }, Webhook | null>;
  'notifications.change_webhook': Call<OfWebhook & Partial<WebhookTerms>, Result<Webhook>>;
  'notifications.delete_webhook': Call<OfWebhook, Result<Webhook>>;
  'notifications.rotate_webhook_secret': Call<
    OfWebhook & { readonly secret?: string; readonly overlapSeconds: number },
    Result<WebhookWithSecret>
  >;
  /** How many endpoints need attention: those that fail, and those disabled for it. */
  'notifications.failing_webhooks': Call<NoArguments, number>;
  'notifications.ping_webhook': Call<OfWebhook, Result<WebhookDelivery>>;
  'notifications.webhook_deliveries': Call<
    Period &
      Partial<Pick<WebhookDelivery, 'status' | 'event'>> & {
        readonly id: number;
        readonly userId?: UserId;
        readonly slice: Slice;
      },
    Result<Page<WebhookDelivery>>
  >;
  'notifications.webhook_delivery': Call<
    Pick<OfDelivery, 'id' | 'deliveryId'>,
    (WebhookDelivery & { readonly body: string }) | null
  >;
  'notifications.redeliver_webhook': Call<OfDelivery, Result<WebhookDelivery>>;
}
