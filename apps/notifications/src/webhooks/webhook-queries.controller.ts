import { Controller } from '@nestjs/common';
import {
  mapPage,
  notFound,
  ok,
  type Page,
  type ReplyOf,
  type RequestOf,
  type Result,
  type Webhook,
  type WebhookDelivery,
} from '@wallet/contracts';
import { Database, pageOfEntities, withinPeriod } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { Keyring, Metrics } from '@wallet/platform';
import { IsNull, Not } from 'typeorm';
import { toDelivery, WebhookDeliveryEntity } from './webhook-delivery.entity';
import { toWebhook, WebhookEntity } from './webhook.entity';

/** Shows the endpoints, and what was sent to each. */
@Controller()
export class WebhookQueriesController {
  constructor(
    private readonly database: Database,
    private readonly keyring: Keyring,
    metrics: Metrics,
  ) {
    const failing = metrics.gauge('wallet_webhooks_failing', 'Endpoints that need attention');
    metrics.beforeScrape(async () => failing.set(await this.countFailing()));
  }

  @Handles('notifications.webhooks')
  async list({ status, slice }: RequestOf<'notifications.webhooks'>): Promise<Page<Webhook>> {
    const query = this.database.manager.createQueryBuilder(WebhookEntity, 'webhook');
    if (status) query.where({ status });
    return mapPage(await pageOfEntities(query, slice), toWebhook);
  }

  @Handles('notifications.webhook')
  async find({ id }: RequestOf<'notifications.webhook'>): Promise<Webhook | null> {
    const webhook = await this.database.manager.findOneBy(WebhookEntity, { id });
    return webhook && toWebhook(webhook);
  }

  @Handles('notifications.failing_webhooks')
  countFailing(): Promise<number> {
    return this.database.manager.countBy(WebhookEntity, [
      { status: 'failing' },
      { disabledReason: Not(IsNull()) },
    ]);
  }

  @Handles('notifications.webhook_deliveries')
  async deliveries(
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
  async delivery(
    request: RequestOf<'notifications.webhook_delivery'>,
  ): Promise<ReplyOf<'notifications.webhook_delivery'>> {
    const where = { webhookId: request.id, id: String(request.deliveryId) };
    const delivery = await this.database.manager.findOneBy(WebhookDeliveryEntity, where);
    return delivery && { ...toDelivery(delivery), body: this.keyring.open<string>(delivery.body) };
  }
}
