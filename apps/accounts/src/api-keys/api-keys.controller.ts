import { Controller } from '@nestjs/common';
import {
  type ApiKey,
  type KeyPair,
  mapPage,
  notFound,
  ok,
  type Page,
  type RequestOf,
  type Result,
} from '@wallet/contracts';
import { Database, pageOfEntities } from '@wallet/database';
import { Handles, IdempotencyStore } from '@wallet/messaging';
import { ADMINISTRATORS_ONLY } from '../users/user.rules';
import { isId } from '../validation/values';
import { ApiKeyEntity } from './api-key.entity';
import { toApiKey } from './api-key.rules';
import { ApiKeysService } from './api-keys.service';

@Controller()
export class ApiKeysController {
  constructor(
    private readonly database: Database,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly apiKeys: ApiKeysService,
  ) {}

  @Handles('accounts.create_api_key')
  async create(request: RequestOf<'accounts.create_api_key'>): Promise<Result<ApiKey & KeyPair>> {
    if (request.actor.staff !== 'administrator') return ADMINISTRATORS_ONLY;
    return this.idempotencyStore.once(
      request,
      (transaction) => this.apiKeys.create(transaction, request),
      { holdsSecret: true },
    );
  }

  @Handles('accounts.api_keys')
  async list({ slice }: RequestOf<'accounts.api_keys'>): Promise<Page<ApiKey>> {
    const keys = this.database.manager.createQueryBuilder(ApiKeyEntity, 'k');
    return mapPage(await pageOfEntities(keys, slice), toApiKey);
  }

  @Handles('accounts.revoke_api_key')
  async revoke({ actor, id }: RequestOf<'accounts.revoke_api_key'>): Promise<Result<ApiKey>> {
    if (actor.staff !== 'administrator') return ADMINISTRATORS_ONLY;
    if (!isId(id)) return notFound('API key');
    return this.database.transaction(async (transaction) => {
      const key = await transaction.manager.findOne(ApiKeyEntity, {
        where: { id },
        lock: { mode: 'pessimistic_write' },
      });
      if (!key) return notFound('API key');
      await this.apiKeys.revoke(transaction, actor, key);
      return ok(toApiKey(key));
    });
  }
}
