import { Module } from '@nestjs/common';
import type { Service } from '@wallet/hosting';
import { Config } from '@wallet/platform';
import { StaffTables } from '@wallet/reports';
import { Mailer } from './channels/mailer';
import { Texter } from './channels/texter';
import { MailChecks } from './checks/mail-checks';
import { MailDns } from './checks/mail-dns';
import { DeliveriesService } from './deliveries/deliveries.service';
import { DeliveryLogController } from './deliveries/delivery-log.controller';
import { FailedMailController } from './deliveries/failed-mail.controller';
import { FiledGiftCodesService } from './deliveries/filed-gift-codes.service';
import { MailsConsumer } from './deliveries/mails.consumer';
import { MessageSender } from './deliveries/message-sender';
import { TestMessagesController } from './deliveries/test-messages.controller';
import { ExpiryRemindersService } from './expiry/expiry-reminders.service';
import { ExportMailer } from './exports/export-mailer';
import { ScheduledExportsController } from './exports/scheduled-exports.controller';
import { ScheduledExportsService } from './exports/scheduled-exports.service';
import { DailyHeadService } from './ledger-head/daily-head.service';
import { TemplatesController } from './mail/templates.controller';
import { TemplatesService } from './mail/templates.service';
import { notificationsStorage } from './notifications.migrations';
import { NotificationsData } from './personal-data';
import { MessagePause, pauseMessages } from './restore/message-pause';
import { RestoreController } from './restore/restore.controller';
import { AddressGuard } from './webhooks/address-guard';
import { WebhookDeliveriesService } from './webhooks/webhook-deliveries.service';
import { WebhookQueriesController } from './webhooks/webhook-queries.controller';
import { WebhookSender } from './webhooks/webhook-sender';
import { WebhooksConsumer } from './webhooks/webhooks.consumer';
import { WebhooksController } from './webhooks/webhooks.controller';

@Module({
  controllers: [
    DeliveryLogController,
    FailedMailController,
    RestoreController,
    ScheduledExportsController,
    TemplatesController,
    TestMessagesController,
    WebhookQueriesController,
    WebhooksController,
  ],
  providers: [
    {
      provide: AddressGuard,
      inject: [Config],
      useFactory: (config: Config) => AddressGuard.from(config),
    },
    DailyHeadService,
    DeliveriesService,
    ExpiryRemindersService,
    ExportMailer,
    FiledGiftCodesService,
    MailChecks,
    MailDns,
    Mailer,
    MailsConsumer,
    MessagePause,
    MessageSender,
    NotificationsData,
    ScheduledExportsService,
    StaffTables,
    TemplatesService,
    Texter,
    WebhookDeliveriesService,
    WebhooksConsumer,
    WebhookSender,
  ],
})
class NotificationsModule {}

export const notifications: Service = {
  name: 'notifications',
  module: NotificationsModule,
  storage: notificationsStorage,
  afterRestore: pauseMessages,
};
