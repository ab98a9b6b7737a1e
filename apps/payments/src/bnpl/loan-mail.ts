import type { Loan, LoanMails, MailRequested } from '@wallet/contracts';
import { DateTime } from 'luxon';

export type MailedLoan = Pick<Loan, 'userId' | 'orderId' | 'owed'> & { readonly dueAt: Date };

export const loanMail = (
  template: keyof LoanMails,
  { userId, orderId, owed, dueAt }: MailedLoan,
  zone: string,
): MailRequested => ({
  type: 'mail.requested',
  template,
  to: { userId },
  facts: {
    amount: owed,
    order: String(orderId),
    dueOn: DateTime.fromJSDate(dueAt, { zone }).toFormat('d MMMM yyyy', { locale: 'en' }),
  },
});
