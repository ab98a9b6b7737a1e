import { letter, optional, orNull, type Templates } from '../template';

export const ORDER_TEMPLATES = {
  topup_credited: {
    title: 'Top-up added',
    sample: { amount: '5000', order: '1042' },
    subject: '{{amount}} was added to your wallet',
    body: letter('Your top-up of {{amount}} from order {{order}} is ready to spend at {{store}}.'),
  },
  topup_reversed: {
    title: 'Top-up taken back',
    sample: {
      amount: '5000',
      order: '1042',
      shortfall: orNull('1250'),
      ...optional({ expired: '1000' }),
    },
    subject: '{{amount}} of your top-up was taken back',
    body: letter(
      '{{store}} has refunded or cancelled {{amount}} of your top-up from order {{order}}, and taken it out of your wallet.',
      '{{#if expired}}{{expired}} of it had expired unspent, and was not taken a second time.{{/if}}',
      '{{#if shortfall}}Your wallet was {{shortfall}} short. That will be taken from the next money that arrives.{{/if}}',
    ),
  },
} satisfies Templates;
