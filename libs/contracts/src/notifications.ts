import type { Minor } from '@wallet/money';
import type { Timestamp, UserId } from './actor';
import type { Call, NoArguments } from './calls';

/** The mails that a service can ask for, each with the facts that its template needs. */
export interface Mails {
  verify_email: { readonly link: string };
  /** To the owner of an address that somebody tried to register again. */
  already_registered: { readonly link: string };
  password_reset: { readonly link: string };
  password_changed: Record<string, never>;
  confirm_new_email: { readonly link: string };
  /** To the old address. */
  email_changed: { readonly newEmail: string };
  /** Stands in for the password of an account that has none. */
  account_code: { readonly code: string };
  transfer_code: {
    readonly code: string;
    readonly recipient: string;
    readonly amount: Minor;
    readonly fee: Minor;
  };
}

export type MailRequested = {
  [Template in keyof Mails]: {
    readonly type: 'mail.requested';
    readonly template: Template;
    /** A customer, whose current address is used, or an address, or both to override it. */
    readonly to:
      | { readonly userId: UserId; readonly email?: string }
      | { readonly userId?: undefined; readonly email: string };
    readonly facts: Mails[Template];
    /** A code or link is useless after this time, so it is not sent later. */
    readonly expiresAt?: Timestamp;
  };
}[keyof Mails];

export type MailChannel = 'sendgrid' | 'smtp' | 'mailbox';

export interface NotificationsCalls {
  /** Which way mail leaves the store. */
  'notifications.channels': Call<NoArguments, { readonly mail: MailChannel }>;
}
