import {
  type Actor,
  type ApiKey,
  type GrantablePermission,
  isGeneralScope,
  type KeyScope,
  type Permission,
  PRESETS,
} from '@wallet/contracts';
import ipaddr from 'ipaddr.js';
import type { UserEntity } from '../users/user.entity';
import { actorFor } from '../users/user.rules';
import type { ApiKeyEntity } from './api-key.entity';

interface Key {
  readonly id: number;
  readonly scope: KeyScope;
  readonly granted: readonly GrantablePermission[];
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
