import type { Mails } from '@wallet/contracts';
import type { Minor } from '@wallet/money';

interface TransferFacts {
  readonly transferId: string;
  readonly amount: Minor;
  readonly balance: Minor;
  readonly note: string | null;
}

/** The mails that services ask for, and those that follow from the ledger's events. */
export interface Facts extends Mails {
  transfer_sent: TransferFacts & { readonly recipient: string; readonly fee: Minor | null };
  transfer_received: TransferFacts & { readonly sender: string };
}

export type TemplateId = keyof Facts;

/** Somebody is waiting for an urgent mail, so it never queues behind the others. */
export type Lane = 'urgent' | 'bulk';

/**
 * Handlebars source for plain text, from which the HTML is derived. Besides its own facts, each
 * template can use `store`, `firstName` and, if the mail has a deadline, `expires`.
 */
export interface Template<Fact = string> {
  readonly lane: Lane;
  readonly subject: string;
  readonly body: string;
  /** The facts that are minor units, to be shown as money. */
  readonly amounts?: readonly Fact[];
  /** The label of the button that `{{link}}` becomes when it is a paragraph of its own. */
  readonly button?: string;
}

const letter = (...paragraphs: string[]): string =>
  ['Hello{{#if firstName}} {{firstName}}{{/if}},', ...paragraphs].join('\n\n');

const WORKS_ONCE = 'It works once{{#if expires}}, until {{expires}}{{/if}}.';
const NOTE = '{{#if note}}Note: {{note}}{{/if}}';

export const TEMPLATES: { readonly [Id in TemplateId]: Template<keyof Facts[Id] & string> } = {
  verify_email: {
    lane: 'urgent',
    subject: 'Confirm your address for {{store}}',
    button: 'Confirm my address',
    body: letter(
      `Follow this link to finish opening your wallet at {{store}}. ${WORKS_ONCE}`,
      '{{link}}',
      'If you did not sign up, ignore this mail and no account will be opened.',
    ),
  },
  already_registered: {
    lane: 'urgent',
    subject: 'You already have an account at {{store}}',
    button: 'Go to my account',
    body: letter(
      'Somebody tried to sign up at {{store}} with this address, which already has an account. If that was you, carry on here:',
      '{{link}}',
      'If it was not, there is nothing to do. Your account has not changed.',
    ),
  },
  password_reset: {
    lane: 'urgent',
    subject: 'Reset your password for {{store}}',
    button: 'Choose a new password',
    body: letter(
      `Follow this link to choose a new password. ${WORKS_ONCE}`,
      '{{link}}',
      'If you did not ask for it, ignore this mail and your password stays as it is.',
    ),
  },
  password_changed: {
    lane: 'urgent',
    subject: 'Your password for {{store}} was changed',
    body: letter(
      'The password of your wallet at {{store}} was changed, and your other logins were ended.',
      'If you did not expect this, reset your password now and contact {{store}}.',
    ),
  },
  confirm_new_email: {
    lane: 'urgent',
    subject: 'Confirm your new address for {{store}}',
    button: 'Confirm this address',
    body: letter(
      `Follow this link to use this address for your wallet at {{store}}. ${WORKS_ONCE}`,
      '{{link}}',
      'If you did not ask for it, ignore this mail.',
    ),
  },
  email_changed: {
    lane: 'urgent',
    subject: 'Your address at {{store}} was changed',
    body: letter(
      'Your wallet at {{store}} now uses the address {{newEmail}}.',
      'If you did not expect this, contact {{store}} at once.',
    ),
  },
  account_code: {
    lane: 'urgent',
    subject: 'Your code to change your account at {{store}}',
    body: letter(
      `Enter this code to confirm the change to your account. ${WORKS_ONCE}`,
      '{{code}}',
      'Never share it. If you did not ask for it, contact {{store}}.',
    ),
  },
  transfer_code: {
    lane: 'urgent',
    subject: 'Your code to send {{amount}}',
    amounts: ['amount', 'fee'],
    body: letter(
      `Enter this code to confirm your transfer. ${WORKS_ONCE}`,
      '{{code}}',
      'To: {{recipient}}\nAmount: {{amount}}\nFee: {{fee}}',
      'Never share it: {{store}} will not ask you for it. If you did not start this transfer, change your password now.',
    ),
  },
  transfer_sent: {
    lane: 'bulk',
    subject: 'You sent {{amount}} to {{recipient}}',
    amounts: ['amount', 'fee', 'balance'],
    body: letter(
      'You sent {{amount}} to {{recipient}}{{#if fee}}, for a fee of {{fee}}{{/if}}.',
      NOTE,
      'Balance afterwards: {{balance}}\nReference: {{transferId}}',
      'If you did not expect this, contact {{store}} at once.',
    ),
  },
  transfer_received: {
    lane: 'bulk',
    subject: 'You received {{amount}} from {{sender}}',
    amounts: ['amount', 'balance'],
    body: letter(
      'You received {{amount}} from {{sender}}. It is in your wallet at {{store}} now.',
      NOTE,
      'Balance afterwards: {{balance}}\nReference: {{transferId}}',
    ),
  },
};
