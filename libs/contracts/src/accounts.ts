import type { AccessKeysCalls } from './access-keys';
import type { Actor, StaffRole, Timestamp, UserId } from './actor';
import type { AuditCalls } from './audit';
import type { Call, NoArguments } from './calls';
import type { CustomersCalls } from './customers';
import type { Restrictions } from './ledger-events';
import type { MergeCalls } from './merges';
import type { PairingCalls } from './pairing';
import type { KeyScope, Permission } from './permissions';
import type { Result } from './results';
import type { Credentials, Settings } from './settings';
import type { SettingsCalls } from './settings-table';
import type { ShopLinkCalls } from './shop-links';
import type { SignInCalls } from './sign-in';

/** An account. A pending registration is not one. */
export interface User extends Restrictions {
  readonly id: UserId;
  /** The shop's id for this customer: `id` itself if the shop gave it, or else the linked one. */
  readonly shopUserId: UserId | null;
  /** What another system calls this customer, as an import gave it. */
  readonly externalId: string | null;
  /** Set once staff have merged this account into another. It is then suspended for good. */
  readonly mergedInto: UserId | null;
  /** Trimmed, in lower case. */
  readonly email: string;
  /** When the account took this address. */
  readonly emailSince: Timestamp;
  /**
   * Whether its owner has used a link that was mailed to this address. An address that the shop,
   * an import, an API key or staff supplied is only somebody's word.
   */
  readonly isEmailProven: boolean;
  readonly username: string | null;
  readonly firstName: string | null;
  readonly lastName: string | null;
  /** E.164. */
  readonly phone: string | null;
  readonly billingEmail: string | null;
  readonly roles: readonly string[];
  readonly staff: StaffRole | null;
  readonly bnplEligible: boolean;
  readonly createdAt: Timestamp;
}

/** `id` may be a linked `shopUserId`, so go on with the id found. `login` is an address or a username. */
export type UserQuery =
  { readonly id: UserId } | { readonly email: string } | { readonly login: string };

export type Proof =
  | { readonly kind: 'session'; readonly token: string; readonly nonce: string }
  /** Made by the `wallet` command from the store's secret. */
  | { readonly kind: 'cli'; readonly token: string }
  /** An API key and its secret, or a login and an application password. */
  | { readonly kind: 'basic'; readonly name: string; readonly secret: string };

export interface Caller {
  /** Only the command line and the shop's key have no user. */
  readonly actor: Actor;
  readonly key?: {
    readonly scope: KeyScope;
    readonly permissions: readonly Permission[];
    readonly rateLimit: number | null;
    readonly burst: number | null;
  };
}

export type AccountsEvent =
  | { readonly type: 'account.created'; readonly userId: UserId; readonly isStaff: boolean }
  | { readonly type: 'account.linked'; readonly userId: UserId; readonly shopUserId: UserId }
  | { readonly type: 'account.updated'; readonly userId: UserId; readonly isStaff: boolean };

/** What the other services and the gateway's guard ask of accounts. */
export interface AccountsCalls
  extends
    AccessKeysCalls,
    AuditCalls,
    CustomersCalls,
    MergeCalls,
    PairingCalls,
    SettingsCalls,
    ShopLinkCalls,
    SignInCalls {
  /** One answer for each query, in order. */
  'accounts.find': Call<readonly UserQuery[], readonly (User | null)[]>;
  'accounts.settings': Call<NoArguments, Settings>;
  'accounts.credentials': Call<NoArguments, Credentials>;
  /** Null for a session that is unknown or over, which makes the call an anonymous one. */
  'accounts.authenticate': Call<
    { readonly proof: Proof; readonly ip: string },
    Result<
      Caller | null,
      'invalid_credentials' | 'rest_cookie_invalid_nonce' | 'forbidden_caller_ip'
    >
  >;
}
