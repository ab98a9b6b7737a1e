import { Type } from '@sinclair/typebox';
import {
  type ContactChange as Change,
  type RevokedPassword,
  shopIdOf,
  type User,
  type UserId,
} from '@wallet/contracts';
import { Shape, type Wire } from '@wallet/reports';
import { IsIn, IsOptional } from 'class-validator';
import {
  IsEmailAddress,
  IsFlag,
  IsId,
  IsList,
  IsOptionalSecret,
  IsOptionalText,
  IsText,
  KeepShopId,
  NeverBlank,
  Nullable,
} from '../input/validators';
import { PageQuery } from '../lists/list.dto';

/** What every route that creates or changes an account takes. */
export class ProfileDto {
  @Nullable() @IsOptionalText() username?: string | null;
  @Nullable() @IsOptionalText() first_name?: string | null;
  @Nullable() @IsOptionalText() last_name?: string | null;
  @Nullable()
  @IsOptionalText({ description: "International, or as written in the store's country." })
  phone?: string | null;
}

const STATUSES = ['active', 'suspended'] as const;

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
  shop_user_id: shopIdOf(user),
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

export type Status = (typeof STATUSES)[number];

class CustomerDto extends ProfileDto {
  @IsOptionalSecret() password?: string;
  @IsOptional() @Nullable() @IsEmailAddress() billing_email?: string | null;
  @IsOptional() @IsText({ each: true }) @IsList() roles?: string[];
  @IsFlag() bnpl_eligible?: boolean;
}

export class CreateCustomerDto extends CustomerDto {
  @IsEmailAddress() email!: string;
  @IsOptional()
  @KeepShopId()
  @IsId({ description: "The shop's id, below 1,000,000,000." })
  user_id?: UserId;
}

export class ChangeCustomerDto extends CustomerDto {
  @IsOptional() @IsEmailAddress() email?: string;
  @IsFlag({ description: 'The staff lock.' }) transfers_locked?: boolean;
  @IsOptional() @IsIn(STATUSES) status?: Status;
}

export class CustomersQuery extends PageQuery {
  @IsOptional()
  @NeverBlank()
  @IsEmailAddress({ description: "The account's own address, whole." })
  email?: string;
  @IsOptionalText({ description: 'An id, or part of a name, address or phone number.' })
  search?: string;
  @IsOptionalText() role?: string;
  @IsOptional() @IsIn(STATUSES) status?: Status;
}

export class CreateLoginLinkDto {
  @IsOptionalText({ max: 2000, description: 'A path on this site.' }) redirect_to?: string;
  @IsOptionalText({ max: 2000, description: 'Where the browser goes when this login signs out.' })
  logout_url?: string;
}

export const LoginLink = Type.Object({ url: Type.String(), expires_at: Shape.time });

export class MergeParams {
  @IsId({ description: 'The account that is emptied and closed.' }) id!: UserId;
}

export class MergeDto {
  @IsId({ description: 'The account that is kept.' }) into_user_id!: UserId;
}

export const MergeReview = Type.Object({
  emptied: Account,
  kept: Account,
  amount: { ...Shape.amount, description: 'What would move.' },
  kept_balance: Shape.amount,
  obstacle: Shape.nullable(Type.String({ description: 'Why the merge would be refused now.' })),
});

export const Merged = Type.Object({
  user_id: Type.Integer(),
  into_user_id: Type.Integer(),
  amount: Shape.amount,
  currency: Shape.currency,
});

export class ConfirmContactChangeDto {
  @IsOptional()
  @Nullable()
  @IsEmailAddress({ description: 'The address that is waiting, if one is.' })
  email?: string | null;
  @Nullable()
  @IsOptionalText({ description: 'The phone number that is waiting, if one is.' })
  phone?: string | null;
}

export const WaitingContactChange = Type.Object({ contact_change: Shape.nullable(ContactChange) });

export class ShopUserIdDto {
  @IsId({ description: "The shop's id, below 1,000,000,000." }) shop_user_id!: UserId;
}

export class WaitingLinksQuery extends PageQuery {
  @IsOptional() @IsId() user_id?: UserId;
  @IsOptional() @IsId() shop_user_id?: UserId;
}

export const WaitingLink = Type.Object({
  shop_user_id: Type.Integer(),
  user_id: Type.Integer(),
  email: Type.String(),
  created_at: Shape.time,
});
