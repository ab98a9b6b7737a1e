import { mail, type NotificationRules } from './notification';

export const expiryRules: NotificationRules = {
  'credit.expiring': ({ userId, amount, date, expiresAt }) => [
    mail({ template: 'credit_expiring', to: { userId }, facts: { amount, date }, expiresAt }),
  ],
};
