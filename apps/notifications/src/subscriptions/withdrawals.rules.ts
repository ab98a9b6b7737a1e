import type { RuleContext, WithdrawalEvent } from '@wallet/contracts';
import type { WITHDRAWAL_TEMPLATES } from '../mail/templates/withdrawals';
import { mail, type Notification, type NotificationRules, webhook } from './notification';

type WithdrawalMail = keyof typeof WITHDRAWAL_TEMPLATES;

function statusWebhook(
  { type, withdrawal }: WithdrawalEvent,
  { currency }: RuleContext,
): Notification {
  const body = {
    id: withdrawal.id,
    user_id: withdrawal.userId,
    status: withdrawal.status,
    amount: currency.format(withdrawal.amount),
    fee: currency.format(withdrawal.fee),
    payout: currency.format(withdrawal.payout),
    currency: currency.code,
    method: withdrawal.method,
    payout_reference: withdrawal.payoutReference,
    timestamp: withdrawal.decidedAt ?? withdrawal.createdAt,
  };
  return webhook(type, body, withdrawal.userId);
}

function statusMail(template: WithdrawalMail, { withdrawal }: WithdrawalEvent): Notification {
  const { id, userId, amount, fee, payout, method, note } = withdrawal;
  const amounts = { amount, fee: fee === '0' ? null : fee, payout };
  const to = template === 'withdrawal_to_review' ? 'store' : { userId };
  return mail(template, to, { withdrawalId: `${id}`, ...amounts, method, note });
}

const notify =
  (...templates: WithdrawalMail[]) =>
  (event: WithdrawalEvent, context: RuleContext): Notification[] => [
    statusWebhook(event, context),
    ...templates.map((template) => statusMail(template, event)),
  ];

export const withdrawalRules: NotificationRules = {
  'withdrawal.requested': notify('withdrawal_requested', 'withdrawal_to_review'),
  'withdrawal.approved': notify('withdrawal_approved'),
  'withdrawal.rejected': notify('withdrawal_rejected'),
  'withdrawal.cancelled': notify(),
};
