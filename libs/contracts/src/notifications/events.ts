import type { Actor } from '../common/actor';
import type { ExpiryNotice } from '../ledger/expiry';
import type { ExportOrder } from '../ledger/reports';
import type { NotificationChannel, NotificationStatus, TemplateEdit } from './deliveries';
import type { DisabledReason, WebhookTerms } from './webhooks';

/** Something that staff did to the record with this id. */
type StaffEvent<Type, Facts = unknown, Id = number> = Facts & {
  readonly type: Type;
  readonly actor: Actor;
  readonly id: Id;
};

interface Change<Value> {
  readonly before: Value;
  readonly after: Value;
}

/** The store found that it cannot deliver to an endpoint. */
type EndpointEvent<Type, Facts = unknown> = Facts & {
  readonly type: Type;
  readonly id: number;
  readonly host: string;
};

export type NotificationsEvent =
  | StaffEvent<'webhook.created', { readonly terms: WebhookTerms }>
  | StaffEvent<'webhook.updated', Change<WebhookTerms>>
  | StaffEvent<'webhook.deleted', { readonly terms: WebhookTerms }>
  | StaffEvent<'webhook.secret_rotated', { readonly overlapSeconds: number }>
  | StaffEvent<'webhook.pinged'>
  | StaffEvent<'webhook.redelivered', { readonly deliveryId: number }>
  | EndpointEvent<'webhook.disabled', { readonly reason: DisabledReason; readonly error: string }>
  | EndpointEvent<'webhook.held'>
  | StaffEvent<'email_template.updated', Change<TemplateEdit>, string>
  | StaffEvent<
      'notification.tested',
      { readonly channel: NotificationChannel; readonly status: NotificationStatus }
    >
  | StaffEvent<'scheduled_export.created', { readonly order: ExportOrder }>
  | StaffEvent<'scheduled_export.deleted', { readonly order: ExportOrder }>
  | StaffEvent<'scheduled_export.run', { readonly order: ExportOrder }>
  /** `date` is the day of the expiry in the store's time zone, in words. */
  | (ExpiryNotice & { readonly type: 'credit.expiring'; readonly date: string });
