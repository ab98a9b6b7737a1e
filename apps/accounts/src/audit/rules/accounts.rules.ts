import type { Actor, ApiKeyFacts, UserId } from '@wallet/contracts';
import type { AuditAction, AuditRules } from './audit-action';

/** For an event that is logged under its own name, with no details. */
const plain = ({
  type,
  actor,
  userId,
}: Omit<AuditAction, 'action'> & { type: string }): AuditAction => ({
  actor,
  action: type,
  userId,
});

const changed = (
  event: { actor: Actor; userId: UserId },
  before: object,
  after: object,
): AuditAction => ({
  actor: event.actor,
  action: 'customer.updated',
  userId: event.userId,
  before,
  after,
});

const statusOf = (suspended: boolean): object => ({ status: suspended ? 'suspended' : 'active' });

const termsOf = (key: ApiKeyFacts): object => ({
  description: key.description,
  scope: key.scope,
  ...(key.scope === 'restricted' && { permissions: key.granted }),
  owner_user_id: key.ownerId,
  ip_whitelist: key.ipWhitelist,
  rate_limit: key.rateLimit,
  burst: key.burst,
});

export const accountsRules: AuditRules = {
  'customer.created': (event) => ({ ...plain(event), after: event.after }),
  'customer.updated': (event) => changed(event, event.before, event.after),
  'customer.lock_changed': ({ staffLock, ...event }) =>
    changed(event, { transfers_locked: !staffLock }, { transfers_locked: staffLock }),
  'customer.status_changed': ({ suspended, ...event }) =>
    changed(event, statusOf(!suspended), statusOf(suspended)),
  'customer.linked': (event) => ({ ...plain(event), after: { shop_user_id: event.shopUserId } }),
  'customer.merged': (event) => ({
    ...plain(event),
    after: { merged_user_id: event.closedId, into_user_id: event.keptId },
  }),
  'customer.contact_change_dismissed': plain,
  'customer.login_link_created': plain,
  'customer.link_logins_ended': plain,
  'customer.exported': plain,
  'customer.erased': plain,
  'import.customers_created': (event) => ({ ...plain(event), after: { user_ids: event.userIds } }),

  'api_key.created': ({ key, ...event }) => ({
    ...plain(event),
    subject: `api_key:${key.id}`,
    after: termsOf(key),
  }),
  'api_key.revoked': ({ key, ...event }) => ({
    ...plain(event),
    subject: `api_key:${key.id}`,
    before: termsOf(key),
  }),
  'application_password.created': ({ id, name, ...event }) => ({
    ...plain(event),
    subject: `application_password:${id}`,
    after: { name },
  }),
  'application_password.revoked': ({ id, name, ...event }) => ({
    ...plain(event),
    subject: `application_password:${id}`,
    before: { name },
  }),

  'settings.changed': ({ actor, before, after }) => ({
    actor,
    action: 'settings.updated',
    before,
    after,
  }),
  'shop.pairing_code_created': plain,
  'shop.paired': (event) => ({ ...plain(event), after: { shop_url: event.shopUrl } }),
  'shop.disconnected': plain,
  'shop.move_in_allowed': (event) => ({ ...plain(event), after: { until: event.until } }),
  'shop.move_in_ended': plain,
};
