import {
  letter,
  optional,
  orNull,
  SAMPLE_LINK,
  SECURITY,
  type Templates,
  WORKS_ONCE,
} from '../template';

const SAMPLE_CONTACT = {
  newEmail: orNull('jane@example.com'),
  newPhone: orNull('+14155550123'),
  removesPhone: null,
};

const NEW_CONTACT = [
  '{{#if newEmail}}New email address: {{newEmail}}{{/if}}',
  '{{#if newPhone}}New phone number: {{newPhone}}{{/if}}',
  '{{#if removesPhone}}Your phone number will be removed.{{/if}}',
];

export const ACCOUNT_TEMPLATES = {
  verify_email: {
    title: 'Confirm the address of a new account',
    ...SECURITY,
    sample: { link: SAMPLE_LINK },
    subject: 'Confirm your address for {{store}}',
    button: 'Confirm my address',
    body: letter(
      `Follow this link to finish opening your wallet at {{store}}. ${WORKS_ONCE}`,
      '{{link}}',
      'If you did not sign up, ignore this mail and no account will be opened.',
    ),
  },
  already_registered: {
    title: 'Somebody signed up with a known address',
    ...SECURITY,
    sample: { link: SAMPLE_LINK },
    subject: 'You already have an account at {{store}}',
    button: 'Go to my account',
    body: letter(
      'Somebody tried to sign up at {{store}} with this address, which already has an account. If that was you, carry on here:',
      '{{link}}',
      'If it was not, there is nothing to do. Your account has not changed.',
    ),
  },
  password_reset: {
    title: 'Reset a password',
    ...SECURITY,
    sample: { link: SAMPLE_LINK },
    subject: 'Reset your password for {{store}}',
    button: 'Choose a new password',
    body: letter(
      `Follow this link to choose a new password. ${WORKS_ONCE}`,
      '{{link}}',
      'If you did not ask for it, ignore this mail and your password stays as it is.',
    ),
  },
  password_changed: {
    title: 'Password changed',
    ...SECURITY,
    sample: optional({ revoked: '“Budget script”' }),
    subject: 'Your password for {{store}} was changed',
    body: letter(
      'The password of your wallet at {{store}} was changed, and your other logins were ended.',
      'If you did not expect this, reset your password now and contact {{store}}.',
    ),
    postscript:
      '{{#if revoked}}These application passwords were revoked: {{revoked}}. If you still need one, make a new one in your wallet’s settings.{{/if}}',
  },
  confirm_new_email: {
    title: 'Confirm a new address',
    ...SECURITY,
    sample: { link: SAMPLE_LINK },
    subject: 'Confirm your new address for {{store}}',
    button: 'Confirm this address',
    body: letter(
      `Follow this link to use this address for your wallet at {{store}}. ${WORKS_ONCE}`,
      '{{link}}',
      'If you did not ask for it, ignore this mail.',
    ),
  },
  email_changed: {
    title: 'Address changed',
    ...SECURITY,
    sample: { newEmail: 'jane@example.com' },
    subject: 'Your address at {{store}} was changed',
    body: letter(
      'Your wallet at {{store}} now uses the address {{newEmail}}.',
      'If you did not expect this, contact {{store}} at once.',
    ),
  },
  accounts_merged: {
    title: 'Accounts merged',
    ...SECURITY,
    sample: { closedEmail: 'jane@example.org', keptEmail: 'jane@example.com' },
    subject: 'Your two wallets at {{store}} were merged',
    body: letter(
      '{{store}} has closed the wallet of {{closedEmail}}, and moved its balance to the wallet of {{keptEmail}}. Please sign in with that address.',
      'If you did not expect this, contact {{store}} at once.',
    ),
  },
  contact_code: {
    title: 'Code to change an address or phone number',
    ...SECURITY,
    sample: { code: '123456', ...SAMPLE_CONTACT },
    subject: 'Your code to change your contact details at {{store}}',
    body: letter(
      'You asked to change where your wallet at {{store}} sends its codes.',
      ...NEW_CONTACT,
      `Enter this code to confirm that. ${WORKS_ONCE}`,
      '{{code}}',
      'Never share it. If you did not ask for it, somebody else can sign in as you: reset your password and contact {{store}}.',
    ),
  },
  confirm_contact_change: {
    title: 'Confirm an address or phone number from the shop',
    ...SECURITY,
    sample: { link: SAMPLE_LINK, ...SAMPLE_CONTACT },
    subject: 'Confirm your new contact details at {{store}}',
    button: 'Review the change',
    body: letter(
      'Your shop account at {{store}} has contact details that your wallet does not use yet.',
      ...NEW_CONTACT,
      `To have your wallet send its codes there, follow this link and confirm. ${WORKS_ONCE}`,
      '{{link}}',
      'If these are not yours, do not confirm: change your password in the shop and contact {{store}}. Your wallet stays as it is.',
    ),
  },
  link_shop_account: {
    title: 'Link a wallet to a shop account',
    ...SECURITY,
    // Without the plugin the shop has no page for a link, and the mail points to staff.
    sample: { link: orNull(SAMPLE_LINK) },
    subject: 'Link your wallet to your shop account at {{store}}',
    button: 'Link my wallet',
    body: letter(
      'A shop account at {{store}} has the same email address as your wallet. Once the two are linked, you can pay with your wallet in the shop.',
      `{{#if link}}If that account is yours, follow this link, log in to the shop and confirm. ${WORKS_ONCE}{{else}}If that account is yours, ask {{store}} to link them.{{/if}}`,
      '{{link}}',
    ),
    postscript:
      'If you have no shop account at {{store}} with this address, somebody else has entered it. Do not pass this mail on, and do not log in with a password that somebody gives you: they could spend your money. Your wallet stays safe while you do nothing.',
  },
  account_code: {
    title: 'Code to change an account',
    ...SECURITY,
    sample: { code: '123456' },
    subject: 'Your code to change your account at {{store}}',
    body: letter(
      `Enter this code to confirm the change to your account. ${WORKS_ONCE}`,
      '{{code}}',
      'Never share it. If you did not ask for it, contact {{store}}.',
    ),
  },
} satisfies Templates;
