import { type RuleContext, withdrawalBodyOf, type WithdrawalEvent } from '@wallet/contracts';
import type { WITHDRAWAL_TEMPLATES } from '../mail/templates/withdrawals';
import { mail, type Notification, type NotificationRules, webhook } from './notification';

type WithdrawalMail = keyof typeof WITHDRAWAL_TEMPLATES;

function statusMail(template: WithdrawalMail, { withdrawal }: WithdrawalEvent): Notification {
  const { id, userId, amount, fee, payout, method, note } = withdrawal;
  const amounts = { amount, fee: fee === '0' ? null : fee, payout };
  const to = template === 'withdrawal_to_review' ? 'store' : { userId };
  return mail(template, to, { withdrawalId: `${id}`, ...amounts, method, note });
}

const notify =
  (...templates: WithdrawalMail[]) =>
  (event: WithdrawalEvent, { currency }: RuleContext): Notification[] => [
    webhook(event.type, withdrawalBodyOf(event.withdrawal, currency), event.withdrawal.userId),
    ...templates.map((template) => statusMail(template, event)),
  ];

export const withdrawalRules: NotificationRules = {
  'withdrawal.requested': notify('withdrawal_requested', 'withdrawal_to_review'),
  'withdrawal.approved': (event, context) =>
    event.alreadyPaid ? [] : notify('withdrawal_approved')(event, context),
  'withdrawal.rejected': notify('withdrawal_rejected'),
  'withdrawal.cancelled': notify(),
};
