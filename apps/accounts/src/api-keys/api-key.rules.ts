import {
  type Actor,
  type ApiKey,
  GRANTABLE,
  isGeneralScope,
  KEY_SCOPES,
  ok,
  type Permission,
  PRESETS,
  type RequestOf,
  type Result,
} from '@wallet/contracts';
import { isAddressOrRange } from '@wallet/platform';
import { arrayNotEmpty, isIn, isInt } from 'class-validator';
import ipaddr from 'ipaddr.js';
import type { UserEntity } from '../users/user.entity';
import { actorFor } from '../users/user.rules';
import { isLine, mustBeLine, refusalOf } from '../validation/values';
import type { ApiKeyEntity } from './api-key.entity';

const MAX_IP_ENTRIES = 100;
const MAX_LIMIT = 1_000_000_000;
const PERMISSIONS_RULE = 'must name one or more permissions that a restricted key can have';

type Key = Pick<ApiKeyEntity, 'id' | 'scope' | 'granted'>;
export type KeyTerms = Pick<
  ApiKeyEntity,
  'description' | 'scope' | 'granted' | 'ipWhitelist' | 'rateLimit' | 'burst'
>;

const limitProblem = (limit: number | null): string | false =>
  limit !== null &&
  !(isInt(limit) && limit >= 1 && limit <= MAX_LIMIT) &&
  `must be a whole number from 1 to ${MAX_LIMIT}`;

/** A new key has either a general scope or its own list of permissions. */
export function readTerms(request: RequestOf<'accounts.create_api_key'>): Result<KeyTerms> {
  const { scope, permissions, rateLimit = null, burst = null } = request;
  const description = request.description.trim();
  const ipWhitelist = (request.ipWhitelist ?? []).map((entry) => entry.trim());
  const isRestricted = permissions !== undefined;
  const granted = GRANTABLE.filter((permission) => permissions?.includes(permission));
  const areGrantable = arrayNotEmpty(granted) && granted.length === new Set(permissions).size;
  const areIps = ipWhitelist.length <= MAX_IP_ENTRIES && ipWhitelist.every(isAddressOrRange);
  const refusal = refusalOf({
    description: !isLine(description, 200) && mustBeLine(200),
    scope: isRestricted
      ? scope && 'cannot be given with permissions'
      : !isIn(scope, KEY_SCOPES) && `must be one of ${KEY_SCOPES.join(', ')}`,
    permissions: isRestricted && !areGrantable && PERMISSIONS_RULE,
    ip_whitelist: !areIps && `must be up to ${MAX_IP_ENTRIES} IP addresses or CIDR ranges`,
    rate_limit: limitProblem(rateLimit),
    burst: limitProblem(burst),
  });
  const terms = { description, granted, ipWhitelist, rateLimit, burst };
  return refusal ?? ok({ ...terms, scope: scope || 'restricted' });
}

export const permissionsOf = ({ scope, granted }: Key): readonly Permission[] =>
  scope === 'restricted' ? granted : PRESETS[scope];

/**
 * A key without a general scope acts as a shop manager at most, so the rules for shop managers
 * keep it from making keys or touching staff accounts. The shop's key has no owner.
 */
export function actorForKey(key: Key, owner: Pick<UserEntity, 'id' | 'roles'> | null): Actor {
  if (!owner) return { via: 'api_key', staff: 'shop_manager', keyId: key.id };
  const actor = { ...actorFor(owner, 'api_key'), keyId: key.id };
  return actor.staff && !isGeneralScope(key.scope) ? { ...actor, staff: 'shop_manager' } : actor;
}

/** An IPv4 caller matches in either spelling, as a dual-stack socket reports `::ffff:a.b.c.d`. */
export function allowsCaller(list: readonly string[], ip: string): boolean {
  if (list.length === 0) return true;
  if (!ipaddr.isValid(ip)) return false;
  const caller = ipaddr.process(ip);
  return list.some((entry) => {
    if (!entry.includes('/')) return ipaddr.process(entry).toString() === caller.toString();
    const [base, bits] = ipaddr.parseCIDR(entry);
    const isMapped = base instanceof ipaddr.IPv6 && base.isIPv4MappedAddress() && bits >= 96;
    const [start, length] = isMapped ? [base.toIPv4Address(), bits - 96] : [base, bits];
    return start.kind() === caller.kind() && caller.match(start, length);
  });
}

export const toApiKey = ({ keyHash, secretHash, granted, ...key }: ApiKeyEntity): ApiKey => ({
  ...key,
  permissions: permissionsOf({ ...key, granted }),
  createdAt: key.createdAt.toISOString(),
  lastUsedAt: key.lastUsedAt?.toISOString() ?? null,
});
