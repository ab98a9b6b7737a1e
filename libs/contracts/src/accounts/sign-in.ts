import type { Call, RequestContext, Result, Timestamp, UserId } from '../common';
import type { Profile, RevokedPassword } from './customers';

/** Where the gateway takes a one-time login link. */
export const LOGIN_LINK_PATH = '/my-account/login-link';
/** Where the customer's pages are, to which mails link. */
export const WALLET_PAGES_PATH = '/my-account/wallet';

export interface Login {
  readonly userId: UserId;
  /** The cookie's value. */
  readonly token: string;
  readonly nonce: string;
  readonly expiresAt: Timestamp;
}

export interface Logout {
  /** The shop's page that ends its own login, if the link that began this login named one. */
  readonly logoutUrl: string | null;
}

export interface WithToken {
  readonly token: string;
}

interface NewAccount extends Profile {
  readonly email: string;
  readonly password: string;
}

export interface SignInCalls {
  /** Answers alike whether or not the address is taken. */
  'accounts.register': Call<Pick<RequestContext, 'idempotency'> & NewAccount, Result<null>>;
  /** Completes a registration or a change of address. For the latter, a login is proof enough. */
  'accounts.verify_email': Call<
    WithToken & { readonly password?: string; readonly signedInAs?: UserId },
    Result<{ readonly userId: UserId }>
  >;
  /** Marks an account's address as proven, by a link that was mailed to it. */
  'accounts.confirm_mailbox': Call<WithToken, Result<null>>;
  'accounts.log_in': Call<
    { readonly login: string; readonly password: string; readonly ip: string },
    Result<Login>
  >;
  'accounts.use_login_link': Call<WithToken, Result<Login & { readonly redirectTo: string }>>;
  /** Null for a login that is unknown or over. */
  'accounts.nonce': Call<WithToken, string | null>;
  'accounts.log_out': Call<WithToken, Logout>;
  /** Answers alike whether or not the account exists. */
  'accounts.request_password_reset': Call<{ readonly login: string }, null>;
  'accounts.reset_password': Call<
    WithToken & { readonly password: string },
    Result<readonly RevokedPassword[]>
  >;
  /** Creates the first administrator. */
  'accounts.set_up': Call<WithToken & NewAccount, Result<Login>>;
}
