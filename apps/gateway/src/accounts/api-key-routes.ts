import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import {
  ALL_KEY_SCOPES,
  type ApiKey,
  type GeneralScope,
  GRANTABLE,
  type GrantablePermission,
  KEY_SCOPES,
  mapPage,
  type Page,
  PERMISSIONS,
  PRESETS,
  type UserId,
} from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import {
  accepted,
  ApiCall,
  Field,
  type ListCall,
  ListRoute,
  missingParams,
  Route,
  Shape,
  type Wire,
} from '../kit';

class NewKey {
  @Field.text() description!: string;
  @Field.choice(KEY_SCOPES, { optional: true, about: 'A preset. Give this or permissions.' })
  scope?: GeneralScope;
  @Field.list(Field.choice(GRANTABLE), { optional: true, about: 'Makes a restricted key.' })
  permissions?: GrantablePermission[];
  @Field.id({ optional: true, about: 'Whom the key acts as. The caller, if left out.' })
  owner_user_id?: UserId;
  @Field.list(Field.text(), { optional: true, about: 'Addresses or CIDR ranges.' })
  ip_whitelist?: string[];
  @Field.integer({ optional: true, about: 'Calls a minute, in place of the setting.' })
  rate_limit?: number;
  @Field.integer({ optional: true, about: 'Calls in five seconds, in place of the setting.' })
  burst?: number;
}

class KeyId {
  @Field.id() id!: number;
}

const Key = Type.Object({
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

const IssuedKey = Type.Object({
  ...Key.properties,
  consumer_key: Type.String(),
  consumer_secret: Type.String(),
});

const keyOf = (key: ApiKey): Wire<typeof Key> => ({
  id: key.id,
  description: key.description,
  scope: key.scope,
  // An answer that 0.1.0 stored under an Idempotency-Key has only the scope.
  permissions: [...(key.permissions ?? PRESETS[key.scope as GeneralScope])],
  owner_user_id: key.ownerId ?? 0,
  ip_whitelist: [...key.ipWhitelist],
  rate_limit: key.rateLimit,
  burst: key.burst,
  key_ending: key.keyEnding,
  created_at: key.createdAt,
  last_used_at: key.lastUsedAt,
});

@Controller()
export class ApiKeyRoutes {
  constructor(private readonly bus: Bus) {}

  @Route({
    name: 'create_api_key',
    at: 'POST A /api_keys',
    access: 'administrator',
    summary: 'Create an API key. Its secret is shown only here',
    input: NewKey,
    status: 201,
    answer: IssuedKey,
  })
  async create({ input, acting }: ApiCall<NewKey>): Promise<Wire<typeof IssuedKey>> {
    if (!input.scope && !input.permissions) throw missingParams(['scope']);
    const key = accepted(
      await this.bus.call('accounts.create_api_key', {
        ...acting,
        description: input.description,
        scope: input.scope,
        permissions: input.permissions,
        ownerId: input.owner_user_id,
        ipWhitelist: input.ip_whitelist,
        rateLimit: input.rate_limit,
        burst: input.burst,
      }),
    );
    return { ...keyOf(key), consumer_key: key.consumerKey, consumer_secret: key.consumerSecret };
  }

  @ListRoute({
    name: 'list_api_keys',
    at: 'GET A /api_keys',
    access: 'administrator',
    summary: 'List the API keys',
    item: Key,
  })
  async list({ slice }: ListCall): Promise<Page<Wire<typeof Key>>> {
    return mapPage(await this.bus.call('accounts.api_keys', { slice }), keyOf);
  }

  @Route({
    name: 'revoke_api_key',
    at: 'DELETE A /api_keys/{id}',
    access: 'administrator',
    unknownParameters: 'tolerated',
    summary: 'Revoke an API key',
    input: KeyId,
    answer: Key,
  })
  async revoke({ input, actor }: ApiCall<KeyId>): Promise<Wire<typeof Key>> {
    return keyOf(accepted(await this.bus.call('accounts.revoke_api_key', { actor, id: input.id })));
  }
}
