import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Caches } from '@wallet/accounts-client';
import {
  type Actor,
  type ApiKey,
  type ApiKeyFacts,
  invalidParams,
  type KeyPair,
  ok,
  type RequestOf,
  type Result,
} from '@wallet/contracts';
import type { Session, Transaction } from '@wallet/database';
import { Outbox } from '@wallet/messaging';
import { Clock, digest } from '@wallet/platform';
import { UsersService } from '../users/users.service';
import { ApiKeyEntity } from './api-key.entity';
import { type KeyTerms, readTerms, toApiKey } from './api-key.rules';

/** Every shopper's cart and checkout calls through the shop's one key, so its limits are high. */
const SHOP_KEY: Terms = {
  description: 'WooCommerce plugin',
  scope: 'shop',
  granted: [],
  ownerId: null,
  ipWhitelist: [],
  rateLimit: 6000,
  burst: 600,
};

type IssuedKey = ApiKey & KeyPair;
type Terms = KeyTerms & Pick<ApiKeyEntity, 'ownerId'> & { readonly id?: number };

const newCredential = (prefix: string): string => `${prefix}_${randomBytes(20).toString('hex')}`;

/** Leaves out the digests, which no event may carry. */
function factsOfKey(key: ApiKeyEntity): ApiKeyFacts {
  const { id, description, scope, granted, ownerId, ipWhitelist, rateLimit, burst } = key;
  return { id, description, scope, granted, ownerId, ipWhitelist, rateLimit, burst };
}

@Injectable()
export class ApiKeysService {
  constructor(
    private readonly outbox: Outbox,
    private readonly caches: Caches,
    private readonly clock: Clock,
    private readonly users: UsersService,
  ) {}

  async create(
    transaction: Transaction,
    request: RequestOf<'accounts.create_api_key'>,
  ): Promise<Result<IssuedKey>> {
    const { actor } = request;
    const terms = readTerms(request);
    if (!terms.ok) return terms;
    // The command line is no user, so its keys go to an administrator.
    const ownerId =
      request.ownerId ?? actor.userId ?? (await this.users.lockAdministrators(transaction))[0];
    const owner = await this.users.lock(transaction, ownerId);
    if (!owner) return invalidParams({ owner_user_id: 'owner_user_id must be the id of a user.' });
    return ok(await this.issue(transaction, actor, { ...terms.value, ownerId: owner.id }));
  }

  async revoke(transaction: Transaction, actor: Actor, key: ApiKeyEntity): Promise<void> {
    await transaction.manager.delete(ApiKeyEntity, { id: key.id });
    this.publishRevocation(transaction, actor, key);
  }

  /** The plugin's key. It belongs to the store, so it outlasts the administrator who paired. */
  findShopKey(session: Session): Promise<ApiKeyEntity | null> {
    return session.manager.findOneBy(ApiKeyEntity, { scope: 'shop' });
  }

  /**
   * An earlier key's credentials stop working. Its id stays, because an Idempotency-Key belongs to
   * the key that first used it, and the plugin may have a charge to repeat.
   */
  async replaceShopKey(transaction: Transaction, actor: Actor): Promise<KeyPair> {
    const earlier = await this.findShopKey(transaction);
    if (earlier) this.publishRevocation(transaction, actor, earlier);
    const terms = { ...SHOP_KEY, id: earlier?.id };
    const { consumerKey, consumerSecret } = await this.issue(transaction, actor, terms);
    return { consumerKey, consumerSecret };
  }

  private async issue(transaction: Transaction, actor: Actor, terms: Terms): Promise<IssuedKey> {
    const { manager } = transaction;
    const [consumerKey, consumerSecret] = [newCredential('ck'), newCredential('cs')];
    const key = manager.create(ApiKeyEntity, {
      ...terms,
      keyHash: digest(consumerKey),
      keyEnding: consumerKey.slice(-7),
      secretHash: digest(consumerSecret),
      createdAt: this.clock.date(),
      lastUsedAt: null,
    });
    await manager.save(key);
    this.outbox.add(transaction, { type: 'api_key.created', actor, key: factsOfKey(key) });
    return { ...toApiKey(key), consumerKey, consumerSecret };
  }

  private publishRevocation(transaction: Transaction, actor: Actor, key: ApiKeyEntity): void {
    this.outbox.add(transaction, { type: 'api_key.revoked', actor, key: factsOfKey(key) });
    transaction.afterCommit.push(() => this.caches.invalidate());
  }
}
