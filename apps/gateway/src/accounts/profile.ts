import { Type } from '@sinclair/typebox';
import {
  type ContactChange as Change,
  FIRST_OWN_ID,
  type Profile,
  type RevokedPassword,
  type User,
} from '@wallet/contracts';
import { Field, Shape, type Wire } from '../kit';

export const CLEARABLE = { optional: true, nullable: true };

/** What every route that creates or changes an account takes. */
export class ProfileInput {
  @Field.text(CLEARABLE) username?: string | null;
  @Field.text(CLEARABLE) first_name?: string | null;
  @Field.text(CLEARABLE) last_name?: string | null;
  @Field.text({ ...CLEARABLE, about: "International, or as written in the store's country." })
  phone?: string | null;
}

export const profileIn = (input: ProfileInput): Profile => ({
  username: input.username,
  firstName: input.first_name,
  lastName: input.last_name,
  phone: input.phone,
});

export const STATUSES = ['active', 'suspended'] as const;

const OptionalText = Shape.nullable(Type.String());

export const Account = Type.Object({
  user_id: Type.Integer(),
  email: Type.String(),
  username: OptionalText,
  first_name: OptionalText,
  last_name: OptionalText,
  phone: OptionalText,
  billing_email: OptionalText,
  roles: Type.Array(Type.String()),
  status: Shape.choice(STATUSES),
  transfers_locked: Type.Boolean({ description: 'Locked by staff.' }),
  transfers_disabled: Type.Boolean({ description: 'Locked by the customer.' }),
  bnpl_eligible: Type.Boolean(),
  created_at: Shape.time,
  shop_user_id: Shape.nullable(
    Type.Integer({ description: 'Routes take it in place of user_id.' }),
  ),
  external_id: OptionalText,
  merged_into: Shape.nullable(
    Type.Integer({ description: 'The account that was kept in its place.' }),
  ),
});

export const accountOf = (user: User): Wire<typeof Account> => ({
  user_id: user.id,
  // An answer that 0.1.0 stored under an Idempotency-Key lacks these three.
  shop_user_id: user.shopUserId ?? (user.id < FIRST_OWN_ID ? user.id : null),
  external_id: user.externalId ?? null,
  merged_into: user.mergedInto ?? null,
  email: user.email,
  username: user.username,
  first_name: user.firstName,
  last_name: user.lastName,
  phone: user.phone,
  billing_email: user.billingEmail,
  roles: [...user.roles],
  status: user.suspended ? 'suspended' : 'active',
  transfers_locked: user.staffLock,
  transfers_disabled: user.selfLock,
  bnpl_eligible: user.bnplEligible,
  created_at: user.createdAt,
});

export const ContactChange = Type.Object(
  { email: OptionalText, phone: OptionalText, expires_at: Shape.time },
  { description: 'Reported by the shop, and not confirmed yet. What is null does not change.' },
);

export const contactChangeOf = (change: Change): Wire<typeof ContactChange> => ({
  email: change.email ?? null,
  phone: change.phone ?? null,
  expires_at: change.expiresAt,
});

export const RevokedPasswords = Type.Array(
  Type.Object({ name: Type.String(), revoked_at: Shape.time }),
  { description: 'The application passwords that the latest change of password revoked.' },
);

export const revokedPasswordsOf = (
  revoked: readonly RevokedPassword[],
): Wire<typeof RevokedPasswords> =>
  revoked.map(({ name, revokedAt }) => ({ name, revoked_at: revokedAt }));
