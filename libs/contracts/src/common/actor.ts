export type UserId = number;

/** UTC, ISO 8601. */
export type Timestamp = string;

export const STAFF_ROLES = ['administrator', 'shop_manager'] as const;
export type StaffRole = (typeof STAFF_ROLES)[number];

/** Who asked for something. It is stored in the ledger's events, so it holds only ids. */
export interface Actor {
  readonly via:
    'session' | 'application_password' | 'api_key' | 'plugin' | 'cli' | 'shop' | 'system';
  readonly userId?: UserId;
  readonly staff?: StaffRole;
  readonly keyId?: number;
}

export const SYSTEM: Actor = { via: 'system' };
export const SHOP: Actor = { via: 'shop' };

/** A caller's Idempotency-Key, as two digests: of the key and its user, and of what was asked. */
export interface Idempotency {
  readonly key: string;
  readonly request: string;
}

/**
 * For a call whose caller sent no key. The bus may deliver a message twice, so it needs one all the
 * same. Nobody else can repeat it, which is why it has no digest of the request.
 */
export const generatedKey = (key: string): Idempotency => ({ key, request: '' });

export const isGeneratedKey = ({ request }: Idempotency): boolean => request === '';

/** The part of a message that says on whose behalf it acts. */
export interface RequestContext {
  readonly actor: Actor;
  readonly idempotency?: Idempotency;
}

/** A request that concerns one customer. */
export type AboutUser = RequestContext & { readonly userId: UserId };
