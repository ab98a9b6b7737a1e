import type { Minor } from '@wallet/money';
import type { Timestamp, UserId } from './common/actor';

/** A change of address or phone, as a mail names it. */
export interface ContactFacts {
  readonly newEmail: string | null;
  readonly newPhone: string | null;
  readonly removesPhone: 'yes' | null;
}

interface Code {
  readonly code: string;
}

interface Link {
  readonly link: string;
}

interface PaymentCode extends Code {
  readonly recipient: string;
  readonly amount: Minor;
  readonly fee: Minor;
}

/** The facts of each mail that carries a secret. Every other mail follows from an event. */
interface SecretMails {
  verify_email: Link;
  password_reset: Link;
  confirm_new_email: Link;
  link_shop_account: Link;
  /** Stands in for the password of an account that has none. */
  account_code: Code;
  /** These two go to the address that the account has, and not to the new one. */
  contact_code: ContactFacts & Code;
  confirm_contact_change: ContactFacts & Link;
  transfer_code: PaymentCode;
  /** For every other payment. `purpose` names its kind, such as "gift". */
  payment_code: PaymentCode & { readonly purpose: string };
  gift_held: Code &
    Link &
    Readonly<{ amount: Minor; sender: string | null; message: string | null }>;
  /** These two go to an address that an account took after the gift or request was made. */
  gift_needs_proof: Link & { readonly amount: Minor };
  money_request_needs_proof: Link;
}

export type MailRequested<Mails = SecretMails> = {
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
