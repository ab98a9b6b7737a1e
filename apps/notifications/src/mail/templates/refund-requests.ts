import { letter, NOTE, orNull, type Templates } from '../template';

const SAMPLE = { amount: '2500', order: '1042' };

export const REFUND_REQUEST_TEMPLATES = {
  refund_requested: {
    title: 'Refund request to review',
    sample: {
      ...SAMPLE,
      customer: 'jane@example.com',
      requestId: '42',
      note: orNull('It came broken.'),
    },
    subject: 'A refund request to review at {{store}}',
    body: letter(
      '{{customer}} asks for {{amount}} back from order {{order}}. It waits as refund request {{requestId}}.',
      NOTE,
    ),
  },
  refund_approved: {
    title: 'Refund approved',
    sample: { ...SAMPLE, note: orNull('Sorry about the damage.') },
    subject: 'Your refund of {{amount}} is approved',
    body: letter('{{store}} has refunded {{amount}} from order {{order}} to your wallet.', NOTE),
  },
  refund_rejected: {
    title: 'Refund declined',
    sample: { ...SAMPLE, note: orNull('The item was not returned.') },
    subject: '{{store}} has declined your refund request',
    body: letter('{{store}} has declined your request for {{amount}} from order {{order}}.', NOTE),
  },
} satisfies Templates;
