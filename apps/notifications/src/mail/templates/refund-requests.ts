import type { RefundRequestMails } from '@wallet/contracts';
import { letter, NOTE, type Templates } from '../template';

const SAMPLE = { amount: '2500', order: '1042' } as const;

export const REFUND_REQUEST_TEMPLATES: Templates<RefundRequestMails> = {
  refund_requested: {
    title: 'Refund request to review',
    sample: { ...SAMPLE, customer: 'jane@example.com', requestId: '42', note: 'It came broken.' },
    priority: 'bulk',
    subject: 'A refund request to review at {{store}}',
    amounts: ['amount'],
    body: letter(
      '{{customer}} asks for {{amount}} back from order {{order}}. It waits as refund request {{requestId}}.',
      NOTE,
    ),
  },
  refund_approved: {
    title: 'Refund approved',
    sample: { ...SAMPLE, note: 'Sorry about the damage.' },
    priority: 'bulk',
    subject: 'Your refund of {{amount}} is approved',
    amounts: ['amount'],
    body: letter('{{store}} has refunded {{amount}} from order {{order}} to your wallet.', NOTE),
  },
  refund_rejected: {
    title: 'Refund declined',
    sample: { ...SAMPLE, note: 'The item was not returned.' },
    priority: 'bulk',
    subject: '{{store}} has declined your refund request',
    amounts: ['amount'],
    body: letter('{{store}} has declined your request for {{amount}} from order {{order}}.', NOTE),
  },
};
