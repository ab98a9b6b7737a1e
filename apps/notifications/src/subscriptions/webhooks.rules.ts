import { mail, type NotificationRules } from './notification';

export const webhookRules: NotificationRules = {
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
