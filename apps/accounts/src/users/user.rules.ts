import { type Actor, notFound, ok, refuse, type Result } from '@wallet/contracts';
import { staffRoleIn, type UserEntity } from './user.entity';

export const ADMINISTRATORS_ONLY = refuse('rest_forbidden', 'Only an administrator may do that.');

/** Whether an actor may deal with an account that has, or is to have, these roles. */
export const mayManage = ({ staff, via }: Actor, roles: readonly string[] = []): boolean =>
  staff === 'administrator' || ((staff !== undefined || via === 'shop') && !staffRoleIn(roles));

export function checkManageable(actor: Actor, user: UserEntity | null): Result<UserEntity> {
  if (!user) return notFound('customer');
  return mayManage(actor, user.roles) ? ok(user) : ADMINISTRATORS_ONLY;
}
