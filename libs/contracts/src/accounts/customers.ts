import type { User } from './user';
import type { AboutUser, RequestContext, Timestamp, UserId } from '../common/actor';
import type { Call } from '../common/call';
import type { Restrictions } from '../ledger/ledger-events';
import type { Page, Slice } from '../common/lists';
import type { Result } from '../common/results';

/** Ids assigned here start at this number. A shop's own ids must be lower. */
export const FIRST_OWN_ID = 1_000_000_000;

/** The shop's id for an account: the one that it is linked to, or its own if the shop gave it. */
export const shopIdOf = (user: { id: number; shopUserId: number | null }): number | null =>
  user.shopUserId ?? (user.id < FIRST_OWN_ID ? user.id : null);

/** Unchecked input, which accounts validates. Null or an empty text clears a field. */
export interface Profile {
  readonly username?: string | null;
  readonly firstName?: string | null;
  readonly lastName?: string | null;
  readonly phone?: string | null;
}

export interface AccountFields extends Profile {
  readonly email?: string;
  readonly password?: string;
  readonly billingEmail?: string | null;
  readonly roles?: readonly string[];
  readonly bnplEligible?: boolean;
}

/** Where an account's codes and links go. What is absent stays as it is, and null removes a phone. */
export interface Contact {
  readonly email?: string;
  readonly phone?: string | null;
}

/** What the shop has reported, and neither the customer nor staff have confirmed. */
export interface ContactChange extends Contact {
  readonly expiresAt: Timestamp;
}

/** An application password that the latest change of password revoked. */
export interface RevokedPassword {
  readonly name: string;
  readonly revokedAt: Timestamp;
}

export interface OwnAccount {
  readonly user: User;
  readonly hasPassword: boolean;
  /** A new address that is not verified yet. */
  readonly pendingEmail: string | null;
  readonly contactChange: ContactChange | null;
  readonly revokedPasswords: readonly RevokedPassword[];
}

export interface OwnChange extends RequestContext {
  readonly fields: Profile & Pick<AccountFields, 'email' | 'password'>;
  readonly selfLock?: boolean;
  readonly currentPassword?: string;
  /** The mailed code: for a new address or phone, or in place of a password that is not set. */
  readonly code?: string;
  /** The login that survives a change of password. */
  readonly sessionToken?: string;
}

export interface CustomerFilter {
  /** The whole address, in any letter case. */
  readonly email?: string;
  readonly search?: string;
  readonly role?: string;
  readonly suspended?: boolean;
}

export interface CustomersCalls {
  'accounts.create_customer': Call<
    RequestContext & {
      readonly userId?: UserId;
      readonly fields: AccountFields & { email: string };
    },
    Result<User>
  >;
  'accounts.customers': Call<
    RequestContext & CustomerFilter & { readonly slice: Slice },
    Page<User>
  >;
  /**
   * Active users whose address, username or first name starts with `search`: those of `among` in
   * its order, or else any who are not staff.
   */
  'accounts.complete': Call<
    {
      readonly search: string;
      readonly among?: readonly UserId[];
      readonly except: UserId;
      readonly limit: number;
    },
    readonly User[]
  >;
  'accounts.customer': Call<AboutUser, Result<User>>;
  /** From the shop, a new address or phone number only becomes a `ContactChange`. */
  'accounts.change_customer': Call<
    AboutUser & { readonly fields: AccountFields } & Partial<Omit<Restrictions, 'selfLock'>>,
    Result<User>
  >;
  'accounts.contact_change': Call<AboutUser, Result<ContactChange | null>>;
  /** `change` is what staff were shown. It is refused if something else is waiting. */
  'accounts.confirm_contact_change': Call<AboutUser & { readonly change: Contact }, Result<User>>;
  'accounts.dismiss_contact_change': Call<AboutUser, Result<null>>;
  'accounts.preview_contact_change': Call<{ readonly token: string }, Result<ContactChange>>;
  'accounts.confirm_own_contact_change': Call<{ readonly token: string }, Result<null>>;
  'accounts.create_login_link': Call<
    AboutUser & { readonly redirectTo?: string; readonly logoutUrl?: string },
    Result<{ readonly url: string; readonly expiresAt: Timestamp }>
  >;
  /** Ends the logins that links began, and voids the links that are still unused. */
  'accounts.end_link_logins': Call<AboutUser, Result<null>>;
  'accounts.own_account': Call<RequestContext, Result<OwnAccount>>;
  /** A step-up, with guesses counted. An account without a password is mailed a code to give instead. */
  'accounts.confirm_password': Call<RequestContext & { readonly password?: string }, Result<null>>;
  'accounts.change_own_account': Call<OwnChange, Result<null>>;
}
