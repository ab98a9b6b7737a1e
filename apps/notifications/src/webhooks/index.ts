import { Module } from '@nestjs/common';
import { Config } from '@wallet/platform';
import { AddressGuard } from './address-guard';
import { Administration } from './administration';
import { WebhookLog } from './delivery-log';
import { Endpoints } from './endpoints';
import { WebhookQueue } from './queue';
import { WebhookSender } from './sender';
import { WebhookSources } from './sources';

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
