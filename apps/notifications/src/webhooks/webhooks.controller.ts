import { Controller } from '@nestjs/common';
import {
  notFound,
  ok,
  refuse,
  type RequestContext,
  type RequestOf,
  type Result,
  type Webhook,
  type WebhookDelivery,
  type WebhookWithSecret,
} from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { Handles, IdempotencyStore, Outbox } from '@wallet/messaging';
import { Clock, Keyring, SECOND } from '@wallet/platform';
import { AddressGuard } from './address-guard';
import { newSecret } from './signatures';
import { type NewDelivery, WebhookDeliveriesService } from './webhook-deliveries.service';
import { toDelivery, WebhookDeliveryEntity } from './webhook-delivery.entity';
import { toWebhook, WebhookEntity } from './webhook.entity';
import { changesFor, checkTerms, publicTerms } from './webhook.rules';

/** Each endpoint has connections of its own, so this bounds them all. */
const MOST_WEBHOOKS = 100;
const HOLDS_SECRET = { holdsSecret: true };
const FORBIDDEN = refuse('rest_forbidden', 'Only an administrator may manage webhooks.');

/** What administrators do to endpoints. Each action takes effect once for its idempotency key. */
@Controller()
export class WebhooksController {
  constructor(
    private readonly idempotencyStore: IdempotencyStore,
    private readonly outbox: Outbox,
    private readonly deliveries: WebhookDeliveriesService,
    private readonly guard: AddressGuard,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
  ) {}

  @Handles('notifications.create_webhook')
  async create(
    request: RequestOf<'notifications.create_webhook'>,
  ): Promise<Result<WebhookWithSecret>> {
    const { actor, url, events, description, secret = newSecret() } = request;
    if (actor.staff !== 'administrator') return FORBIDDEN;
    const insert = async (transaction: Transaction): Promise<Result<WebhookWithSecret>> => {
      const refusal = checkTerms(request, this.guard);
      if (refusal) return refusal;
      const webhooks = transaction.manager.getRepository(WebhookEntity);
      if ((await webhooks.count()) >= MOST_WEBHOOKS)
        return refuse('too_many_webhooks', `A store can have ${MOST_WEBHOOKS} webhooks.`);
      const { id } = await webhooks.save({
        url,
        events: [...new Set(events)],
        description,
        secret: this.keyring.seal(secret),
        createdAt: this.clock.date(),
      });
      const webhook = toWebhook(await webhooks.findOneByOrFail({ id }));
      const terms = publicTerms(webhook);
      this.outbox.add(transaction, { type: 'webhook.created', actor, id, terms });
      return ok({ ...webhook, secret });
    };
    return this.idempotencyStore.once(request, insert, HOLDS_SECRET);
  }

  @Handles('notifications.change_webhook')
  change(request: RequestOf<'notifications.change_webhook'>): Promise<Result<Webhook>> {
    const { id, actor } = request;
    return this.withLock<Webhook>(request, async (transaction, webhook) => {
      const refusal = checkTerms(request, this.guard);
      if (refusal) return refusal;
      await transaction.manager.update(WebhookEntity, id, changesFor(webhook, request));
      const changed = await transaction.manager.findOneByOrFail(WebhookEntity, { id });
      const [before, after] = [publicTerms(webhook), publicTerms(changed)];
      this.outbox.add(transaction, { type: 'webhook.updated', actor, id, before, after });
      return ok(toWebhook(changed));
    });
  }

  @Handles('notifications.delete_webhook')
  delete(request: RequestOf<'notifications.delete_webhook'>): Promise<Result<Webhook>> {
    const { id, actor } = request;
    return this.withLock(request, async (transaction, webhook) => {
      await transaction.manager.delete(WebhookEntity, id);
      await this.deliveries.removeWork(transaction, id);
      const terms = publicTerms(webhook);
      this.outbox.add(transaction, { type: 'webhook.deleted', actor, id, terms });
      return ok(toWebhook(webhook));
    });
  }

  @Handles('notifications.rotate_webhook_secret')
  rotateSecret(
    request: RequestOf<'notifications.rotate_webhook_secret'>,
  ): Promise<Result<WebhookWithSecret>> {
    const { id, actor, overlapSeconds, secret = newSecret() } = request;
    return this.withLock<WebhookWithSecret>(
      request,
      async (transaction, webhook) => {
        const refusal = checkTerms({ secret }, this.guard);
        if (refusal) return refusal;
        await transaction.manager.update(WebhookEntity, id, {
          secret: this.keyring.seal(secret),
          oldSecret: webhook.secret,
          oldSecretUntil: this.clock.date(overlapSeconds * SECOND),
        });
        this.outbox.add(transaction, { type: 'webhook.secret_rotated', actor, id, overlapSeconds });
        return ok({ ...toWebhook(webhook), secret });
      },
      HOLDS_SECRET,
    );
  }

  @Handles('notifications.ping_webhook')
  ping(request: RequestOf<'notifications.ping_webhook'>): Promise<Result<WebhookDelivery>> {
    const { id, actor } = request;
    return this.withLock(request, (transaction) => {
      this.outbox.add(transaction, { type: 'webhook.pinged', actor, id });
      const body = { webhook_id: id, created_at: this.clock.date().toISOString() };
      return this.sendOnce(transaction, { webhookId: id, event: 'ping', body, userIds: [] });
    });
  }

  /** Adds a row with the same message, so that the log keeps what happened to the first. */
  @Handles('notifications.redeliver_webhook')
  redeliver(
    request: RequestOf<'notifications.redeliver_webhook'>,
  ): Promise<Result<WebhookDelivery>> {
    const { id, actor, deliveryId } = request;
    return this.withLock(request, async (transaction) => {
      const where = { webhookId: id, id: String(deliveryId) };
      const first = await transaction.manager.findOneBy(WebhookDeliveryEntity, where);
      if (!first) return notFound('delivery');
      this.outbox.add(transaction, { type: 'webhook.redelivered', actor, id, deliveryId });
      const body = JSON.parse(this.keyring.open<string>(first.body)) as object;
      return this.sendOnce(transaction, { ...first, body, userIds: first.userIds.map(Number) });
    });
  }

  private async sendOnce(
    transaction: Transaction,
    delivery: NewDelivery,
  ): Promise<Result<WebhookDelivery>> {
    const [id] = await this.deliveries.enqueue(transaction, [{ ...delivery, manual: true }]);
    return ok(toDelivery(await transaction.manager.findOneByOrFail(WebhookDeliveryEntity, { id })));
  }

  /** Runs an administrator's action with the endpoint that the request names locked. */
  private async withLock<Value>(
    request: RequestContext & { readonly id: number },
    action: (transaction: Transaction, webhook: WebhookEntity) => Promise<Result<Value>>,
    options?: typeof HOLDS_SECRET,
  ): Promise<Result<Value>> {
    if (request.actor.staff !== 'administrator') return FORBIDDEN;
    const lockAndAct = async (transaction: Transaction): Promise<Result<Value>> => {
      const webhook = await transaction.manager.findOne(WebhookEntity, {
        where: { id: request.id },
        lock: { mode: 'for_no_key_update' },
      });
      return webhook ? action(transaction, webhook) : notFound('webhook');
    };
    return this.idempotencyStore.once(request, lockAndAct, options);
  }
}
