import { mail, type NotificationRules } from './notification';

export const accountRules: NotificationRules = {
  'email.changed': ({ userId, userEmail: email, newEmail }) => [
    mail({ template: 'email_changed', to: { userId, email }, facts: { newEmail } }),
  ],
  'password.changed': ({ userId, revoked }) => {
    const names = revoked.map((name) => `“${name}”`).join(', ') || null;
    return [mail({ template: 'password_changed', to: { userId }, facts: { revoked: names } })];
  },
  'registration.repeated': ({ userId, resetPageUrl: link }) => [
    mail({ template: 'already_registered', to: { userId }, facts: { link } }),
  ],
  'shop_link.proposed': ({ userId, userEmail: email }) => [
    mail({ template: 'link_shop_account', to: { userId, email }, facts: { link: null } }),
  ],
  'customer.merged': ({ userId, userEmail: email, about, closedEmail, keptEmail }) => [
    mail({
      template: 'accounts_merged',
      to: { userId, email },
      about,
      facts: { closedEmail, keptEmail },
    }),
  ],
};
