import type { LoanEvent } from '@wallet/contracts';
import { DateTime } from 'luxon';
import { mail, type Notification, type NotificationRules } from './notification';

function loanMail(template: 'bnpl_taken' | 'bnpl_overdue', loan: LoanEvent): Notification {
  const { userId, orderId, owed, dueAt, timezone: zone } = loan;
  const dueOn = DateTime.fromISO(dueAt, { zone }).toFormat('d MMMM yyyy', { locale: 'en' });
  return mail(template, { userId }, { amount: owed, order: String(orderId), dueOn });
}

export const orderRules: NotificationRules = {
  'top_up.credited': ({ userId, amount, orderNumber: order }) => [
    mail('topup_credited', { userId }, { amount, order }),
  ],
  'top_up.reversed': ({ userId, amount, orderNumber: order, shortfall, expired }) => [
    mail('topup_reversed', { userId }, { amount, order, shortfall, expired }),
  ],
  'loan.taken': (loan) => [loanMail('bnpl_taken', loan)],
  'loan.overdue': (loan) => [loanMail('bnpl_overdue', loan)],
};
