import { type Actor, SYSTEM } from '@wallet/contracts';
import type { AuditAction, AuditRules } from './audit-action';

/** The action is the event's type, and the subject is its family and id, such as `webhook:7`. */
const entry = (
  { type, id, actor = SYSTEM }: { type: string; id: number | string; actor?: Actor },
  change?: Pick<AuditAction, 'before' | 'after'>,
): AuditAction => ({ actor, action: type, subject: `${type.split('.')[0]}:${id}`, ...change });

export const notificationsRules: AuditRules = {
  'webhook.created': (event) => entry(event, { after: event.terms }),
  'webhook.updated': (event) => entry(event, { before: event.before, after: event.after }),
  'webhook.deleted': (event) => entry(event, { before: event.terms }),
  'webhook.secret_rotated': (event) =>
    entry(event, { after: { overlap_seconds: event.overlapSeconds } }),
  'webhook.pinged': (event) => entry(event),
  'webhook.redelivered': (event) => entry(event, { after: { delivery_id: event.deliveryId } }),
  'webhook.disabled': (event) =>
    entry(event, { after: { disabled_reason: event.reason, last_error: event.error } }),
  'email_template.updated': (event) => entry(event, { before: event.before, after: event.after }),
  'notification.tested': (event) =>
    entry(event, { after: { channel: event.channel, status: event.status } }),
  'notification.resent': (event) => entry(event, { after: { resent: event.resent } }),
  'restore.messages_resumed': () => ({}),
  'scheduled_export.created': (event) => entry(event, { after: event.order }),
  'scheduled_export.deleted': (event) => entry(event, { before: event.order }),
  'scheduled_export.run': (event) => entry(event, { after: event.order }),
};
