import type { LoanMails } from '@wallet/contracts';
import { letter, type Templates } from '../template';

const SAMPLE = { amount: '4000', order: '1042', dueOn: '20 June 2026' } as const;

export const LOAN_TEMPLATES: Templates<LoanMails> = {
  bnpl_taken: {
    title: 'Bought now, to pay later',
    sample: SAMPLE,
    priority: 'bulk',
    subject: 'You have {{amount}} to pay by {{dueOn}}',
    amounts: ['amount'],
    body: letter(
      '{{store}} has lent you {{amount}} for order {{order}}. Please repay it from your wallet by {{dueOn}}.',
    ),
  },
  bnpl_overdue: {
    title: 'Repayment overdue',
    sample: SAMPLE,
    priority: 'bulk',
    subject: 'Your repayment of {{amount}} is overdue',
    amounts: ['amount'],
    body: letter(
      'You still owe {{store}} {{amount}} for order {{order}}, which was due on {{dueOn}}.',
      'Please add funds to your wallet and repay it there. Until then you cannot borrow or withdraw.',
    ),
  },
};
