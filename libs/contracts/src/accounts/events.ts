import type { Actor, Timestamp, UserId } from '../common/actor';
import type { ApiKey } from './access-keys';
import type { GrantablePermission } from './permissions';

type Event<Type extends string, Facts> = Readonly<{ type: Type } & Facts>;

/** Something that an actor did to a customer's account. */
type CustomerEvent<Type extends string, Facts = unknown> = Event<
  Type,
  { actor: Actor; userId: UserId } & Facts
>;

/** The changed values under the API's names. A password or credential shows only that it is set. */
type Change = { before: object; after: object };

/** The address that the user had at that moment. Erasure finds it by the `userId` beside it. */
type Addressee = { userId: UserId; userEmail: string };

export interface ApiKeyFacts extends Omit<
  ApiKey,
  'permissions' | 'keyEnding' | 'createdAt' | 'lastUsedAt'
> {
  readonly granted: readonly GrantablePermission[];
}

export type AccountsEvent =
  // For the services and caches that follow accounts. They hold nothing personal.
  | Event<'account.created', { userId: UserId; isStaff: boolean }>
  | Event<'account.updated', { userId: UserId; isStaff: boolean }>
  | Event<'account.linked', { userId: UserId; shopUserId: UserId }>
  // These four hold personal text for the audit log, so they are published only for an audited actor.
  | CustomerEvent<'customer.created', { after: object }>
  | CustomerEvent<'customer.updated', Change>
  | Event<'application_password.created', { actor: Actor; id: number; name: string }>
  | Event<'application_password.revoked', { actor: Actor; id: number; name: string }>
  // What else happens to a customer.
  | CustomerEvent<'customer.lock_changed', { staffLock: boolean }>
  | CustomerEvent<'customer.status_changed', { suspended: boolean }>
  | CustomerEvent<'customer.linked', { shopUserId: UserId }>
  | CustomerEvent<'customer.merged', Addressee & MergedAccounts>
  | CustomerEvent<'customer.contact_change_dismissed'>
  | CustomerEvent<'customer.login_link_created'>
  | CustomerEvent<'customer.link_logins_ended'>
  | CustomerEvent<'customer.exported'>
  | CustomerEvent<'customer.erased'>
  | Event<'email.changed', Addressee & { newEmail: string }>
  | Event<'password.changed', { userId: UserId; revoked: readonly string[] }>
  | Event<'registration.repeated', { userId: UserId; resetPageUrl: string }>
  // Only while no shop is paired. Otherwise the customer is mailed a secret link.
  | Event<'shop_link.proposed', Addressee>
  // What happens to the store.
  | Event<'import.customers_created', { actor: Actor; userIds: readonly UserId[] }>
  | Event<'api_key.created', { actor: Actor; key: ApiKeyFacts }>
  | Event<'api_key.revoked', { actor: Actor; key: ApiKeyFacts }>
  | Event<'settings.changed', { actor: Actor } & Change>
  | Event<'shop.pairing_code_created', { actor: Actor }>
  | Event<'shop.paired', { actor: Actor; shopUrl: string }>
  | Event<'shop.disconnected', { actor: Actor }>
  | Event<'shop.move_in_allowed', { actor: Actor; until: Timestamp }>
  | Event<'shop.move_in_ended', { actor: Actor }>;

/** A merge has one event for each of the two accounts. `about` lists both, for their erasure. */
interface MergedAccounts {
  about: readonly UserId[];
  closedId: UserId;
  closedEmail: string;
  keptId: UserId;
  keptEmail: string;
}
