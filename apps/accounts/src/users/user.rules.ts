import {
  type Actor,
  type Caller,
  notFound,
  ok,
  refuse,
  type Result,
  shopIdOf,
  STAFF_ROLES,
  type StaffRole,
  type User,
} from '@wallet/contracts';
import { apiName } from '../validation/values';
import type { UserEntity } from './user.entity';

/** The highest staff role among these. */
export const staffRoleIn = (roles: readonly string[]): StaffRole | null =>
  STAFF_ROLES.find((role) => roles.includes(role)) ?? null;

export const toUser = (record: Omit<UserEntity, 'passwordHash'>): User => ({
  id: record.id,
  shopUserId: shopIdOf(record),
  externalId: record.externalId,
  mergedInto: record.mergedInto,
  email: record.email,
  emailSince: record.emailSince.toISOString(),
  isEmailProven: record.isEmailProven,
  username: record.username,
  firstName: record.firstName,
  lastName: record.lastName,
  phone: record.phone,
  billingEmail: record.billingEmail,
  roles: record.roles,
  bnplEligible: record.bnplEligible,
  staffLock: record.staffLock,
  selfLock: record.selfLock,
  suspended: record.suspended,
  staff: staffRoleIn(record.roles),
  createdAt: record.createdAt.toISOString(),
});

/** The actor for a user, in their current role. */
export const actorFor = (
  { id, roles }: Pick<UserEntity, 'id' | 'roles'>,
  via: Actor['via'] = 'session',
): Caller['actor'] => ({ via, userId: id, staff: staffRoleIn(roles) ?? undefined });

export const ADMINISTRATORS_ONLY = refuse('rest_forbidden', 'Only an administrator may do that.');

/** Whether an actor may deal with an account that has, or is to have, these roles. */
export const mayManage = ({ staff, via }: Actor, roles: readonly string[] = []): boolean =>
  staff === 'administrator' || ((staff !== undefined || via === 'shop') && !staffRoleIn(roles));

export function checkManageable(actor: Actor, user: UserEntity | null): Result<UserEntity> {
  if (!user) return notFound('customer');
  return mayManage(actor, user.roles) ? ok(user) : ADMINISTRATORS_ONLY;
}

/** Higher for more power: the roles are listed from the highest down. */
export function rankOf(roles: readonly string[]): number {
  const role = staffRoleIn(roles);
  return role ? STAFF_ROLES.length - STAFF_ROLES.indexOf(role) : 0;
}

/** Fields for an event, under the API's names. A password is replaced by `mask`. */
export function describeFields(
  record: Partial<UserEntity>,
  fields: readonly string[],
  mask: string,
): object {
  return Object.fromEntries(
    fields.map((field) =>
      field === 'passwordHash'
        ? ['password', record.passwordHash ? mask : null]
        : [apiName(field), record[field as keyof UserEntity]],
    ),
  );
}
