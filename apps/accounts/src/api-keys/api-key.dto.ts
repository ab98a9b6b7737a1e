import { applyDecorators } from '@nestjs/common';
import { type GeneralScope, GRANTABLE, KEY_SCOPES, type RequestOf } from '@wallet/contracts';
import { isAddressOrRange } from '@wallet/platform';
import {
  ArrayMaxSize,
  ArrayNotEmpty,
  isIn,
  IsIn,
  IsInt,
  IsOptional,
  Max,
  Min,
  ValidateBy,
} from 'class-validator';
import { IsLine, Satisfies } from '../validation/dto';

const MAX_IP_ENTRIES = 100;
const IP_RULE = { message: `must be up to ${MAX_IP_ENTRIES} IP addresses or CIDR ranges` };
const MAX_LIMIT = 1_000_000_000;
const LIMIT_RULE = { message: `must be a whole number from 1 to ${MAX_LIMIT}` };
const PERMISSIONS_RULE = {
  message: 'must name one or more permissions that a restricted key can have',
};

const IsLimit = (): PropertyDecorator =>
  applyDecorators(IsOptional(), IsInt(LIMIT_RULE), Min(1, LIMIT_RULE), Max(MAX_LIMIT, LIMIT_RULE));

/** A key has either a general scope or its own list of permissions. */
const hasValidScope = ({ scope, permissions }: NewApiKeyDto): boolean =>
  permissions ? !scope : isIn(scope, KEY_SCOPES);

const scopeRule = ({ permissions }: NewApiKeyDto): string =>
  permissions ? 'cannot be given with permissions' : `must be one of ${KEY_SCOPES.join(', ')}`;

export class NewApiKeyDto {
  @IsLine(200) readonly description: string;

  @ValidateBy(
    {
      name: 'scope',
      validator: { validate: (_, args) => hasValidScope(args?.object as NewApiKeyDto) },
    },
    { message: ({ object }) => scopeRule(object as NewApiKeyDto) },
  )
  readonly scope: GeneralScope | null;

  @ArrayNotEmpty(PERMISSIONS_RULE)
  @IsIn(GRANTABLE, { each: true, ...PERMISSIONS_RULE })
  readonly permissions?: readonly string[];

  @ArrayMaxSize(MAX_IP_ENTRIES, IP_RULE)
  @Satisfies((list: string[]) => list.every(isAddressOrRange), IP_RULE.message)
  readonly ipWhitelist: string[];

  @IsLimit() readonly rateLimit: number | null;
  @IsLimit() readonly burst: number | null;

  constructor(request: RequestOf<'accounts.create_api_key'>) {
    this.description = request.description.trim();
    this.scope = request.scope ?? null;
    this.permissions = request.permissions;
    this.ipWhitelist = (request.ipWhitelist ?? []).map((entry) => entry.trim());
    this.rateLimit = request.rateLimit ?? null;
    this.burst = request.burst ?? null;
  }
}
