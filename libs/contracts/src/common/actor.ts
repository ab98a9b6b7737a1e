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

/**
 * A caller's Idempotency-Key, as two digests: of the key and its user, and of what was asked.
 * For a call without one the gateway makes up a key, and `request` is empty.
 */
export interface Idempotency {
  readonly key: string;
  readonly request: string;
}

/** The part of a message that says on whose behalf it acts. */
export interface RequestContext {
  readonly actor: Actor;
  readonly idempotency?: Idempotency;
}
