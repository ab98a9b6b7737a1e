import { letter, type Templates } from '../template';

const SAMPLE = { amount: '4000', order: '1042', dueOn: '20 June 2026' };

export const LOAN_TEMPLATES = {
  bnpl_taken: {
    title: 'Bought now, to pay later',
    sample: SAMPLE,
    subject: 'You have {{amount}} to pay by {{dueOn}}',
    body: letter(
      '{{store}} has lent you {{amount}} for order {{order}}. Please repay it from your wallet by {{dueOn}}.',
    ),
  },
  bnpl_overdue: {
    title: 'Repayment overdue',
    sample: SAMPLE,
    subject: 'Your repayment of {{amount}} is overdue',
    body: letter(
      'You still owe {{store}} {{amount}} for order {{order}}, which was due on {{dueOn}}.',
      'Please add funds to your wallet and repay it there. Until then you cannot borrow or withdraw.',
    ),
  },
} satisfies Templates;
