import { Module } from '@nestjs/common';
import { Config } from '@wallet/platform';
import { AddressGuard } from './address-guard';
import { Administration } from './administration';
import { WebhookLog } from './webhook-log.service';
import { Endpoints } from './webhooks.service';
import { WebhookQueue } from './webhook-deliveries.service';
import { WebhookSender } from './webhook-sender';
import { WebhookSources } from './webhooks.consumer';

export { webhooksStorage } from './storage';

@Module({
  controllers: [Endpoints, WebhookLog],
  providers: [
    {
      provide: AddressGuard,
      inject: [Config],
      useFactory: ({ variables }: Config) => AddressGuard.from(variables),
    },
    Administration,
    WebhookQueue,
    WebhookSender,
    WebhookSources,
  ],
})
export class WebhooksModule {}
