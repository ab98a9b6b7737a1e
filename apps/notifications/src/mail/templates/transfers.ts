import type { TransferMails } from '@wallet/contracts';
import { letter, NOTE, type Templates, WORKS_ONCE } from '../template';

const SAMPLE_RECEIPT = {
  transferId: 'txn_8f3a2b1c',
  amount: '2500',
  balance: '4250',
  note: 'Thanks for lunch',
} as const;

export const TRANSFER_TEMPLATES: Templates<TransferMails> = {
  transfer_code: {
    title: 'Code to confirm a transfer',
    essential: true,
    sample: { code: '123456', recipient: 'John', amount: '2500', fee: '50' },
    priority: 'urgent',
    subject: 'Your code to send {{amount}}',
    amounts: ['amount', 'fee'],
    sms: '{{store}}: {{code}} is your code to send {{amount}} to {{recipient}} (fee {{fee}}). Never share it.',
    body: letter(
      `Enter this code to confirm your transfer. ${WORKS_ONCE}`,
      '{{code}}',
      'To: {{recipient}}\nAmount: {{amount}}\nFee: {{fee}}',
      'Never share it: {{store}} will not ask you for it. If you did not start this transfer, change your password now.',
    ),
  },
  payment_code: {
    title: 'Code to confirm a gift, another payment or a withdrawal',
    essential: true,
    sample: { code: '123456', purpose: 'gift', recipient: 'John', amount: '2500', fee: '0' },
    priority: 'urgent',
    subject: 'Your code for a {{purpose}} of {{amount}}',
    amounts: ['amount', 'fee'],
    sms: '{{store}}: {{code}} is your code for a {{purpose}} of {{amount}} to {{recipient}} (fee {{fee}}). Never share it.',
    body: letter(
      `Enter this code to confirm your {{purpose}}. ${WORKS_ONCE}`,
      '{{code}}',
      'To: {{recipient}}\nAmount: {{amount}}\nFee: {{fee}}',
      'Never share it: {{store}} will not ask you for it. If you did not start this {{purpose}}, change your password now.',
    ),
  },
  transfer_sent: {
    title: 'Transfer sent',
    sample: { ...SAMPLE_RECEIPT, recipient: 'John', fee: '50' },
    priority: 'bulk',
    subject: 'You sent {{amount}} to {{recipient}}',
    amounts: ['amount', 'fee', 'balance'],
    body: letter(
      'You sent {{amount}} to {{recipient}}{{#if fee}}, for a fee of {{fee}}{{/if}}.',
      NOTE,
      'Balance afterwards: {{balance}}\nReference: {{transferId}}',
      'If you did not expect this, contact {{store}} at once.',
    ),
  },
  transfer_received: {
    title: 'Transfer received',
    sample: { ...SAMPLE_RECEIPT, sender: 'John' },
    priority: 'bulk',
    subject: 'You received {{amount}} from {{sender}}',
    amounts: ['amount', 'balance'],
    body: letter(
      'You received {{amount}} from {{sender}}. It is in your wallet at {{store}} now.',
      NOTE,
      'Balance afterwards: {{balance}}\nReference: {{transferId}}',
    ),
  },
};
