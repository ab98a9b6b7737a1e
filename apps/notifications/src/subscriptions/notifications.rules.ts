import { mail, type NotificationRules } from './notification';

/** The mails for this service's own events. */
export const ownRules: NotificationRules = {
  'credit.expiring': ({ userId, amount, date, expiresAt }) => [
    mail('credit_expiring', { userId }, { amount, date }, { expiresAt }),
  ],
  'webhook.disabled': ({ id, host, error }) => [
    mail('webhook_disabled', 'store', { webhookId: String(id), host, error }),
  ],
  'webhook.held': ({ id, host }) => [
    mail('webhook_needs_tls', 'store', { webhookId: String(id), host }),
  ],
};
