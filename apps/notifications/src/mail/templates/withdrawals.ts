import type { WithdrawalMails } from '@wallet/contracts';
import { letter, NOTE, type Templates } from '../template';

const COMMON = {
  sample: {
    withdrawalId: '42',
    amount: '5000',
    fee: '100',
    payout: '4900',
    method: 'bank_transfer',
    note: 'Write to us if you have questions.',
  },
  amounts: ['amount', 'fee', 'payout'],
  priority: 'bulk',
} as const;
const PAYOUT = 'The payout is {{payout}} by {{method}}{{#if fee}}, after a fee of {{fee}}{{/if}}.';

export const WITHDRAWAL_TEMPLATES: Templates<WithdrawalMails> = {
  withdrawal_requested: {
    ...COMMON,
    title: 'Withdrawal requested',
    subject: 'You asked to withdraw {{amount}} from {{store}}',
    body: letter(
      'You asked to withdraw {{amount}}. The money is held until {{store}} has reviewed your request.',
      PAYOUT,
      'If this was not you, cancel the withdrawal in your wallet and change your password.',
    ),
  },
  withdrawal_to_review: {
    ...COMMON,
    title: 'Withdrawal to review',
    subject: 'A withdrawal of {{amount}} to review at {{store}}',
    body: letter('A customer has asked for {{amount}}, as withdrawal {{withdrawalId}}.', PAYOUT),
  },
  withdrawal_approved: {
    ...COMMON,
    title: 'Withdrawal approved',
    subject: '{{store}} approved your withdrawal of {{amount}}',
    body: letter('Your withdrawal of {{amount}} is approved.', PAYOUT, NOTE),
  },
  withdrawal_rejected: {
    ...COMMON,
    title: 'Withdrawal rejected',
    subject: '{{store}} rejected your withdrawal of {{amount}}',
    body: letter('Your withdrawal of {{amount}} was rejected. The money is no longer held.', NOTE),
  },
};
