import { letter, NOTE, orNull, type Templates } from '../template';

export const KYC_TEMPLATES = {
  kyc_submitted: {
    title: 'Identity documents to review',
    sample: { customer: 'jane@example.com', submissionId: '42' },
    subject: 'Identity documents to review at {{store}}',
    body: letter(
      '{{customer}} has sent identity documents. They wait in the KYC queue as submission {{submissionId}}.',
    ),
  },
  kyc_approved: {
    title: 'Identity verified',
    sample: {},
    subject: 'Your identity is verified at {{store}}',
    body: letter('{{store}} has verified your identity. There is nothing more for you to do.'),
  },
  kyc_rejected: {
    title: 'Identity not verified',
    sample: { note: orNull('The photo is too blurred to read.') },
    subject: '{{store}} could not verify your identity',
    body: letter(
      '{{store}} could not verify your identity.',
      NOTE,
      'You can send new documents from your wallet.',
    ),
  },
} satisfies Templates;
