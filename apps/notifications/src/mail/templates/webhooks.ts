import type { WebhookMails } from '@wallet/contracts';
import { letter, type Templates } from '../template';

export const WEBHOOK_TEMPLATES: Templates<WebhookMails> = {
  webhook_disabled: {
    title: 'Webhook disabled',
    sample: { webhookId: '7', host: 'shop.example', error: 'The endpoint answered 410.' },
    lane: 'bulk',
    subject: '{{store}} has disabled a webhook',
    body: letter(
      '{{store}} has disabled webhook {{webhookId}}, which sends events to {{host}}. {{error}}',
      'It gets no new events until an administrator enables it again.',
    ),
  },
};
