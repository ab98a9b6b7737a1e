import { letter, type Templates } from '../template';

export const WEBHOOK_TEMPLATES = {
  webhook_disabled: {
    title: 'Webhook disabled',
    sample: { webhookId: '7', host: 'shop.example', error: 'The endpoint answered 410.' },
    subject: '{{store}} has disabled a webhook',
    body: letter(
      '{{store}} has disabled webhook {{webhookId}}, which sends events to {{host}}. {{error}}',
      'It gets no new events until an administrator enables it again.',
    ),
  },
  webhook_needs_tls: {
    title: 'Webhook needs https',
    sample: { webhookId: '7', host: 'shop.example' },
    subject: 'A webhook of {{store}} needs an https address',
    body: letter(
      'Webhook {{webhookId}} would send events to {{host}} without encryption, so {{store}} is holding them back.',
      'They are kept, and go out when an administrator changes its URL to one that starts with https://.',
    ),
  },
} satisfies Templates;
