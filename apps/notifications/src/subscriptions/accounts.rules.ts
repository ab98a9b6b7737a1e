import { mail, type NotificationRules } from './notification';

export const accountRules: NotificationRules = {
  'email.changed': ({ userId, userEmail: email, newEmail }) => [
    mail('email_changed', { userId, email }, { newEmail }),
  ],
  'password.changed': ({ userId, revoked }) => {
    const names = revoked.map((name) => `“${name}”`).join(', ') || null;
    return [mail('password_changed', { userId }, { revoked: names })];
  },
  'registration.repeated': ({ userId, resetPageUrl: link }) => [
    mail('already_registered', { userId }, { link }),
  ],
  'shop_link.proposed': ({ userId, userEmail: email }) => [
    mail('link_shop_account', { userId, email }, { link: null }),
  ],
  'customer.merged': ({ userId, userEmail: email, about, closedEmail, keptEmail }) => [
    mail('accounts_merged', { userId, email }, { closedEmail, keptEmail }, { about }),
  ],
};
