import { letter, type Templates } from '../template';

export const EXPIRY_TEMPLATES = {
  credit_expiring: {
    title: 'Credit about to expire',
    sample: { amount: '2500', date: '20 June 2030' },
    subject: '{{amount}} of your credit at {{store}} expires on {{date}}',
    body: letter(
      '{{amount}} of the credit in your wallet expires on {{date}}.',
      '{{#if expires}}Spend it before {{expires}} to lose none of it. {{/if}}The credit that expires soonest is always spent first.',
    ),
  },
} satisfies Templates;
