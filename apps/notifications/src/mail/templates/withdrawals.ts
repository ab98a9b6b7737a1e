import { letter, NOTE, orNull, type Templates } from '../template';

const SAMPLE = {
  withdrawalId: '42',
  amount: '5000',
  fee: orNull('100'),
  payout: '4900',
  method: 'bank_transfer',
  note: orNull('Write to us if you have questions.'),
};
const PAYOUT = 'The payout is {{payout}} by {{method}}{{#if fee}}, after a fee of {{fee}}{{/if}}.';

export const WITHDRAWAL_TEMPLATES = {
  withdrawal_requested: {
    title: 'Withdrawal requested',
    sample: SAMPLE,
    subject: 'You asked to withdraw {{amount}} from {{store}}',
    body: letter(
      'You asked to withdraw {{amount}}. The money is held until {{store}} has reviewed your request.',
      PAYOUT,
      'If this was not you, cancel the withdrawal in your wallet and change your password.',
    ),
  },
  withdrawal_to_review: {
    title: 'Withdrawal to review',
    sample: SAMPLE,
    subject: 'A withdrawal of {{amount}} to review at {{store}}',
    body: letter('A customer has asked for {{amount}}, as withdrawal {{withdrawalId}}.', PAYOUT),
  },
  withdrawal_approved: {
    title: 'Withdrawal approved',
    sample: SAMPLE,
    subject: '{{store}} approved your withdrawal of {{amount}}',
    body: letter('Your withdrawal of {{amount}} is approved.', PAYOUT, NOTE),
  },
  withdrawal_rejected: {
    title: 'Withdrawal rejected',
    sample: SAMPLE,
    subject: '{{store}} rejected your withdrawal of {{amount}}',
    body: letter('Your withdrawal of {{amount}} was rejected. The money is no longer held.', NOTE),
  },
} satisfies Templates;
