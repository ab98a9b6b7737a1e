import {
  type Actor,
  GRANTABLE,
  type GrantablePermission,
  isGeneralScope,
  type KeyScope,
  type Permission,
  PRESETS,
} from '@wallet/contracts';
import type { Migration } from '@wallet/database';
import { Problem, type Reading } from '../validation/text';
import { actorFor, type UserEntity } from '../users/user.entity';

export const addKeyPermissions: Migration = {
  name: 'restricted keys, and the key of the shop',
  sql: `
    ALTER TABLE accounts.api_keys
      ADD granted text[] NOT NULL DEFAULT '{}',
      ALTER owner_id DROP NOT NULL,
      ADD CHECK ((owner_id IS NULL) = (scope = 'shop'));
    CREATE UNIQUE INDEX ON accounts.api_keys (scope) WHERE scope = 'shop';`,
};

interface Key {
  readonly id: number;
  readonly scope: KeyScope;
  readonly granted: readonly GrantablePermission[];
}

export const permissionsOf = ({ scope, granted }: Key): readonly Permission[] =>
  scope === 'restricted' ? granted : PRESETS[scope];

export function readGranted(wanted: readonly string[]): Reading<GrantablePermission[]> {
  const granted = GRANTABLE.filter((permission) => wanted.includes(permission));
  return granted.length > 0 && granted.length === new Set(wanted).size
    ? granted
    : new Problem('must name one or more permissions that a restricted key can have');
}

/**
 * Whom a key acts as. Without a general scope it is a shop manager at most, so the rules for shop
 * managers keep it from making keys or touching staff accounts. The shop's key has no owner.
 */
export function actorForKey(key: Key, owner: Pick<UserEntity, 'id' | 'roles'> | null): Actor {
  if (!owner) return { via: 'api_key', staff: 'shop_manager', keyId: key.id };
  const actor = { ...actorFor(owner, 'api_key'), keyId: key.id };
  return actor.staff && !isGeneralScope(key.scope) ? { ...actor, staff: 'shop_manager' } : actor;
}
