import { Injectable } from '@nestjs/common';
import type { Actor } from '@wallet/contracts';
import type { Session, Transaction } from '@wallet/database';
import { Caches } from '@wallet/accounts-client';
import { Outbox } from '@wallet/messaging';
import { Clock } from '@wallet/platform';
import { ApiKeyEntity, forAudit, type KeyPair, newKeyPair } from '../api-keys/api-keys.service';

/** Every shopper's cart and checkout calls through this one key. */
const ALLOWANCE = { rateLimit: 6000, burst: 600 };

/** The plugin's API key. It belongs to the store, so it outlasts the administrator who paired. */
@Injectable()
export class ShopKey {
  constructor(
    private readonly outbox: Outbox,
    private readonly caches: Caches,
    private readonly clock: Clock,
  ) {}

  find(session: Session): Promise<ApiKeyEntity | null> {
    return session.manager.findOneBy(ApiKeyEntity, { scope: 'shop' });
  }

  /**
   * An earlier key's credentials stop working. Its id stays, because an Idempotency-Key belongs to
   * the key that first used it, and the plugin may have a charge to repeat.
   */
  async replace(transaction: Transaction, actor: Actor): Promise<KeyPair> {
    const earlier = await this.find(transaction);
    const { pair, digests } = newKeyPair();
    const key = await transaction.manager.save(
      transaction.manager.create(ApiKeyEntity, {
        id: earlier?.id,
        description: 'WooCommerce plugin',
        scope: 'shop',
        granted: [],
        ownerId: null,
        ipWhitelist: [],
        ...ALLOWANCE,
        ...digests,
        createdAt: this.clock.date(),
        lastUsedAt: null,
      }),
    );
    if (earlier) this.noteRevocation(transaction, actor, earlier);
    const subject = `api_key:${key.id}`;
    this.outbox.audit(transaction, {
      actor,
      action: 'api_key.created',
      subject,
      after: forAudit(key),
    });
    return pair;
  }

  async revoke(transaction: Transaction, actor: Actor): Promise<void> {
    const key = await this.find(transaction);
    if (!key) return;
    await transaction.manager.delete(ApiKeyEntity, { id: key.id });
    this.noteRevocation(transaction, actor, key);
  }

  private noteRevocation(transaction: Transaction, actor: Actor, key: ApiKeyEntity): void {
    const subject = `api_key:${key.id}`;
    this.outbox.audit(transaction, {
      actor,
      action: 'api_key.revoked',
      subject,
      before: forAudit(key),
    });
    transaction.afterCommit.push(() => this.caches.invalidate());
  }
}
