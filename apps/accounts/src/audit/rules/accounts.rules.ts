import type { ApiKeyFacts } from '@wallet/contracts';
import type { AuditDetails, AuditRules } from './audit-action';

const noDetails = (): AuditDetails => ({});

const updated = (before: object, after: object): AuditDetails => ({
  action: 'customer.updated',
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
  'customer.created': ({ after }) => ({ after }),
  'customer.updated': ({ before, after }) => ({ before, after }),
  'customer.lock_changed': ({ staffLock }) =>
    updated({ transfers_locked: !staffLock }, { transfers_locked: staffLock }),
  'customer.status_changed': ({ suspended }) => updated(statusOf(!suspended), statusOf(suspended)),
  'customer.linked': ({ shopUserId }) => ({ after: { shop_user_id: shopUserId } }),
  'customer.merged': ({ closedId, keptId }) => ({
    after: { merged_user_id: closedId, into_user_id: keptId },
  }),
  'customer.contact_change_dismissed': noDetails,
  'customer.login_link_created': noDetails,
  'customer.link_logins_ended': noDetails,
  'customer.exported': noDetails,
  'customer.erased': noDetails,
  'import.customers_created': ({ userIds }) => ({ after: { user_ids: userIds } }),

  'api_key.created': ({ key }) => ({ subject: `api_key:${key.id}`, after: termsOf(key) }),
  'api_key.revoked': ({ key }) => ({ subject: `api_key:${key.id}`, before: termsOf(key) }),
  'application_password.created': ({ id, name }) => ({
    subject: `application_password:${id}`,
    after: { name },
  }),
  'application_password.revoked': ({ id, name }) => ({
    subject: `application_password:${id}`,
    before: { name },
  }),

  'settings.changed': ({ before, after }) => ({ action: 'settings.updated', before, after }),
  'shop.pairing_code_created': noDetails,
  'shop.paired': ({ shopUrl }) => ({ after: { shop_url: shopUrl } }),
  'shop.disconnected': noDetails,
  'shop.move_in_allowed': ({ until }) => ({ after: { until } }),
  'shop.move_in_ended': noDetails,
};
