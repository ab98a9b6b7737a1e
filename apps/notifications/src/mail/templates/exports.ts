import { letter, type Templates } from '../template';

export const EXPORT_TEMPLATES = {
  scheduled_export: {
    title: 'Scheduled export',
    sample: { report: 'transactions', period: '2030-01-01 to 2030-01-31', download: null },
    subject: '{{store}}: {{report}} report for {{period}}',
    body: letter(
      '{{#unless download}}The {{report}} report of {{store}} for {{period}} is attached.{{else}}The {{report}} report of {{store}} for {{period}} is too big to attach. Export it from the admin console, or fetch this address with an API key: {{download}}{{/unless}}',
    ),
  },
} satisfies Templates;
