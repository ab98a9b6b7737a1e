import type { Actor, Timestamp } from '../common/actor';
import type { ExpiryNotice } from '../ledger/ledger';
import type { ExportOrder } from '../ledger/reports';
import type { NotificationChannel, NotificationStatus, TemplateEdit } from './deliveries';
import type { DisabledReason, WebhookTerms } from './webhooks';

/** Something that staff did to the record with this id. */
type ByStaff<Facts = unknown, Id = number> = { actor: Actor; id: Id } & Facts;

interface NotificationsEvents {
  'webhook.created': ByStaff<{ terms: WebhookTerms }>;
  'webhook.updated': ByStaff<{ before: WebhookTerms; after: WebhookTerms }>;
  'webhook.deleted': ByStaff<{ terms: WebhookTerms }>;
  'webhook.secret_rotated': ByStaff<{ overlapSeconds: number }>;
  'webhook.pinged': ByStaff;
  'webhook.redelivered': ByStaff<{ deliveryId: number }>;
  'webhook.disabled': { id: number; host: string; reason: DisabledReason; error: string };
  /** Its deliveries wait for an https:// URL. */
  'webhook.held': { id: number; host: string };
  'email_template.updated': ByStaff<{ before: TemplateEdit; after: TemplateEdit }, string>;
  'notification.tested': ByStaff<{ channel: NotificationChannel; status: NotificationStatus }>;
  'notification.resent': ByStaff<{ resent: number }, number | 'all'>;
  'restore.messages_resumed': { actor: Actor };
  'scheduled_export.created': ByStaff<{ order: ExportOrder }>;
  'scheduled_export.deleted': ByStaff<{ order: ExportOrder }>;
  'scheduled_export.run': ByStaff<{ order: ExportOrder }>;
  /** It is not mailed while the store has no provider. */
  'ledger.daily_head': { head: string; events: number; timestamp: Timestamp; isMailed: boolean };
  /** `date` is the day of the expiry in the store's time zone, in words. */
  'credit.expiring': ExpiryNotice & { date: string };
}

export type NotificationsEvent = {
  [Type in keyof NotificationsEvents]: Readonly<{ type: Type } & NotificationsEvents[Type]>;
}[keyof NotificationsEvents];
