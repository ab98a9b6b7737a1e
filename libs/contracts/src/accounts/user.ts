import type { Actor, StaffRole, Timestamp, UserId } from '../common/actor';
import type { Restrictions } from '../ledger/ledger-events';
import type { KeyScope, Permission } from './permissions';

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
   * an import, an API key or staff supplied is not proven.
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

export type Credentials =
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
