import { Controller } from '@nestjs/common';
import {
  mapPage,
  type Page,
  type RequestOf,
  type Result,
  type Webhook,
  type WebhookWithSecret,
} from '@wallet/contracts';
import { Database, pageOfEntities } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { Metrics } from '@wallet/platform';
import { IsNull, Not } from 'typeorm';
import { toWebhook, WebhookEntity } from './webhook.entity';
import { WebhooksService } from './webhooks.service';

@Controller()
export class WebhooksController {
  constructor(
    private readonly database: Database,
    private readonly webhooks: WebhooksService,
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

  @Handles('notifications.create_webhook')
  create(request: RequestOf<'notifications.create_webhook'>): Promise<Result<WebhookWithSecret>> {
    return this.webhooks.create(request);
  }

  @Handles('notifications.change_webhook')
  change(request: RequestOf<'notifications.change_webhook'>): Promise<Result<Webhook>> {
    return this.webhooks.change(request);
  }

  @Handles('notifications.delete_webhook')
  delete(request: RequestOf<'notifications.delete_webhook'>): Promise<Result<Webhook>> {
    return this.webhooks.delete(request);
  }

  @Handles('notifications.rotate_webhook_secret')
  rotateSecret(
    request: RequestOf<'notifications.rotate_webhook_secret'>,
  ): Promise<Result<WebhookWithSecret>> {
    return this.webhooks.rotateSecret(request);
  }
}
