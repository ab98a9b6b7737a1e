import { mail, type NotificationRules, webhook } from './notification';

/** The mails and webhooks for this service's own events. */
export const ownRules: NotificationRules = {
  'credit.expiring': ({ userId, amount, date, expiresAt }) => [
    mail('credit_expiring', { userId }, { amount, date }, { expiresAt }),
  ],
  'ledger.daily_head': ({ head, events, timestamp, isMailed }) => [
    webhook('ledger.daily_head', { head, events, timestamp }),
    ...(isMailed ? [mail('ledger_head', 'store', { head, events: String(events) })] : []),
  ],
  'webhook.disabled': ({ id, host, error }) => [
    mail('webhook_disabled', 'store', { webhookId: String(id), host, error }),
  ],
  'webhook.held': ({ id, host }) => [
    mail('webhook_needs_tls', 'store', { webhookId: String(id), host }),
  ],
};
