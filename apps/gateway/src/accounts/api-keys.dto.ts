import { ApiProperty } from '@nestjs/swagger';
import { Type } from '@sinclair/typebox';
import {
  ALL_KEY_SCOPES,
  type ApiKey,
  type GeneralScope,
  GRANTABLE,
  type GrantablePermission,
  KEY_SCOPES,
  PERMISSIONS,
  PRESETS,
  type UserId,
} from '@wallet/contracts';
import { Shape } from '@wallet/reports';
import { IsIn, IsOptional } from 'class-validator';
import { IsId, IsInteger, IsList, IsText } from '../input/validators';

export class CreateApiKeyDto {
  @IsText() description!: string;
  @IsOptional()
  @IsIn(KEY_SCOPES)
  @ApiProperty({ description: 'A preset. Give this or permissions.' })
  scope?: GeneralScope;
  @IsOptional()
  @IsIn(GRANTABLE, { each: true })
  @IsList({ description: 'Makes a restricted key.' })
  permissions?: GrantablePermission[];
  @IsOptional()
  @IsId({ description: 'Whom the key acts as. The caller, if left out.' })
  owner_user_id?: UserId;
  @IsOptional()
  @IsText({ each: true })
  @IsList({ description: 'Addresses or CIDR ranges.' })
  ip_whitelist?: string[];
  @IsOptional()
  @IsInteger({ description: 'Calls a minute, in place of the setting.' })
  rate_limit?: number;
  @IsOptional()
  @IsInteger({ description: 'Calls in five seconds, in place of the setting.' })
  burst?: number;
}

export const Key = Type.Object({
  id: Type.Integer(),
  description: Type.String(),
  scope: Shape.choice(ALL_KEY_SCOPES),
  permissions: Type.Array(Shape.choice(PERMISSIONS)),
  owner_user_id: Type.Integer({ description: "0 for the shop's key, which belongs to the store." }),
  ip_whitelist: Type.Array(Type.String()),
  rate_limit: Shape.nullable(Type.Integer()),
  burst: Shape.nullable(Type.Integer()),
  key_ending: Type.String(),
  created_at: Shape.time,
  last_used_at: Shape.nullable(Shape.time),
});

export const IssuedKey = Type.Object({
  ...Key.properties,
  consumer_key: Type.String(),
  consumer_secret: Type.String(),
});

/** An answer that 0.1.0 stored under an Idempotency-Key has only the scope, and no permissions. */
export const completeKey = <Stored extends ApiKey>(
  key: Stored,
): Stored & { ownerUserId: number } => ({
  ...key,
  permissions: key.permissions ?? PRESETS[key.scope as GeneralScope],
  ownerUserId: key.ownerId ?? 0,
});
