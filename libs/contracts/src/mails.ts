import type { Minor } from '@wallet/money';
import type { Timestamp, UserId } from './common/actor';
import type { ExpiryMails } from './ledger/expiry';
import type { GiftMails } from './gifts/gifts';
import type { KycMails } from './kyc/kyc';
import type { MoneyRequestMails } from './money-requests/money-requests';
import type { PaymentMails } from './payments';
import type { ExportMails } from './ledger/reports';
import type { WebhookMails } from './notifications/webhooks';

/** A change of address or phone, as a mail names it. */
export interface ContactFacts {
  readonly newEmail: string | null;
  readonly newPhone: string | null;
  readonly removesPhone: 'yes' | null;
}

export interface AccountMails {
  verify_email: { readonly link: string };
  /** To the owner of an address that somebody tried to register again. */
  already_registered: { readonly link: string };
  password_reset: { readonly link: string };
  /** With the names of the application passwords that the change revoked. */
  password_changed: { readonly revoked?: string | null };
  confirm_new_email: { readonly link: string };
  /** To the old address. */
  email_changed: { readonly newEmail: string };
  /** To both addresses. */
  accounts_merged: { readonly closedEmail: string; readonly keptEmail: string };
  /** Stands in for the password of an account that has none. */
  account_code: { readonly code: string };
  /** These two go to the address that the account has, and not to the new one. */
  contact_code: ContactFacts & { readonly code: string };
  confirm_contact_change: ContactFacts & { readonly link: string };
  /** Without the plugin the shop has no page for a link, and the mail points to staff. */
  link_shop_account: { readonly link: string | null };
}

interface Receipt {
  readonly transferId: string;
  readonly amount: Minor;
  readonly balance: Minor;
  readonly note: string | null;
}

interface CodeFacts {
  readonly code: string;
  readonly recipient: string;
  readonly amount: Minor;
  readonly fee: Minor;
}

export interface TransferMails {
  transfer_code: CodeFacts;
  /** For every other payment. `purpose` names its kind, such as "gift". */
  payment_code: CodeFacts & { readonly purpose: string };
  transfer_sent: Receipt & { readonly recipient: string; readonly fee: Minor | null };
  transfer_received: Receipt & { readonly sender: string };
}

/**
 * Every mail, with the facts that its template needs. A feature declares its own beside its calls,
 * adds them here, and words them in a file of apps/notifications/src/mail/templates.
 */
export interface Mails
  extends
    AccountMails,
    ExportMails,
    ExpiryMails,
    GiftMails,
    KycMails,
    PaymentMails,
    MoneyRequestMails,
    TransferMails,
    WebhookMails {}

/** In UTF-8, so that the encoded mail stays under the common limit of 10 MB. A longer one fails. */
export const LONGEST_ATTACHMENT_BYTES = 5_000_000;

export interface Attachment {
  /** Such as `transactions.csv`. Any other ending is sent as plain text. */
  readonly filename: string;
  readonly text: string;
}

export type MailRequested = {
  [Template in keyof Mails]: {
    readonly type: 'mail.requested';
    readonly template: Template;
    /**
     * A customer, whose current address is used, or an address, or both to override it. `store` is
     * `store.admin_email`, or else every administrator.
     */
    readonly to:
      | 'store'
      | { readonly userId: UserId; readonly email?: string }
      | { readonly userId?: undefined; readonly email: string };
    readonly facts: Mails[Template];
    /** Other customers whose name or words are among the facts, for their erasure. */
    readonly about?: readonly (UserId | null)[];
    /** A code or link is useless after this time, so it is not sent later. */
    readonly expiresAt?: Timestamp;
  };
}[keyof Mails];
