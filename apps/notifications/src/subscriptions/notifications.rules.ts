import { mail, type NotificationRules } from './notification';

/** The mails for this service's own events. */
export const ownRules: NotificationRules = {
  'credit.expiring': ({ userId, amount, date, expiresAt }) => [
    mail({ template: 'credit_expiring', to: { userId }, facts: { amount, date }, expiresAt }),
  ],
  'webhook.disabled': ({ id, host, error }) => [
    mail({
      template: 'webhook_disabled',
      to: 'store',
      facts: { webhookId: String(id), host, error },
    }),
  ],
  'webhook.held': ({ id, host }) => [
    mail({ template: 'webhook_needs_tls', to: 'store', facts: { webhookId: String(id), host } }),
  ],
};
