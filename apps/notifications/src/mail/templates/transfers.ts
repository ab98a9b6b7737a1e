import { letter, NOTE, orNull, SECURITY, type Templates, WORKS_ONCE } from '../template';

const SAMPLE_RECEIPT = {
  transferId: 'txn_8f3a2b1c',
  amount: '2500',
  balance: '4250',
  note: orNull('Thanks for lunch'),
};

export const TRANSFER_TEMPLATES = {
  transfer_code: {
    title: 'Code to confirm a transfer',
    ...SECURITY,
    sample: { code: '123456', recipient: 'John', amount: '2500', fee: '50' },
    subject: 'Your code to send {{amount}}',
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
    ...SECURITY,
    sample: { code: '123456', purpose: 'gift', recipient: 'John', amount: '2500', fee: '0' },
    subject: 'Your code for a {{purpose}} of {{amount}}',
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
    sample: { ...SAMPLE_RECEIPT, recipient: 'John', fee: orNull('50') },
    subject: 'You sent {{amount}} to {{recipient}}',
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
    subject: 'You received {{amount}} from {{sender}}',
    body: letter(
      'You received {{amount}} from {{sender}}. It is in your wallet at {{store}} now.',
      NOTE,
      'Balance afterwards: {{balance}}\nReference: {{transferId}}',
    ),
  },
} satisfies Templates;
