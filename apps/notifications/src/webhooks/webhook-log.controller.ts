import { Controller } from '@nestjs/common';
import {
  mapPage,
  notFound,
  ok,
  type Page,
  type ReplyOf,
  type RequestOf,
  type Result,
  type WebhookDelivery,
} from '@wallet/contracts';
import { Database, pageOfEntities, type Transaction, withinPeriod } from '@wallet/database';
import { Handles, Outbox } from '@wallet/messaging';
import { Clock, Keyring } from '@wallet/platform';
import { type NewDelivery, WebhookDeliveriesService } from './webhook-deliveries.service';
import { toDelivery, WebhookDeliveryEntity } from './webhook-delivery.entity';
import { WebhookEntity } from './webhook.entity';
import { WebhooksService } from './webhooks.service';

/** What was sent to each endpoint, and the deliveries that an administrator asks for. */
@Controller()
export class WebhookLogController {
  constructor(
    private readonly database: Database,
    private readonly webhooks: WebhooksService,
    private readonly deliveries: WebhookDeliveriesService,
    private readonly outbox: Outbox,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
  ) {}

  @Handles('notifications.webhook_deliveries')
  async list(
    filter: RequestOf<'notifications.webhook_deliveries'>,
  ): Promise<Result<Page<WebhookDelivery>>> {
    const { id, status, event, userId, slice } = filter;
    const { manager } = this.database;
    if (!(await manager.existsBy(WebhookEntity, { id }))) return notFound('webhook');
    const query = manager.createQueryBuilder(WebhookDeliveryEntity, 'log').where({ webhookId: id });
    if (status) query.andWhere({ status });
    if (event !== undefined) query.andWhere({ event });
    if (userId !== undefined) query.andWhere(':userId = ANY (log.user_ids)', { userId });
    const page = await pageOfEntities(withinPeriod(query, 'createdAt', filter), slice);
    return ok(mapPage(page, toDelivery));
  }

  @Handles('notifications.webhook_delivery')
  async show(
    request: RequestOf<'notifications.webhook_delivery'>,
  ): Promise<ReplyOf<'notifications.webhook_delivery'>> {
    const where = { webhookId: request.id, id: String(request.deliveryId) };
    const delivery = await this.database.manager.findOneBy(WebhookDeliveryEntity, where);
    return delivery && { ...toDelivery(delivery), body: this.keyring.open<string>(delivery.body) };
  }

  @Handles('notifications.ping_webhook')
  ping(request: RequestOf<'notifications.ping_webhook'>): Promise<Result<WebhookDelivery>> {
    const { id, actor } = request;
    return this.webhooks.withLock(request, (transaction) => {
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
    return this.webhooks.withLock(request, async (transaction) => {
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
}
