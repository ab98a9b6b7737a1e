import { Module } from '@nestjs/common';
import type { Service } from '@wallet/hosting';
import { StaffTables } from '@wallet/reports';
import { Mailer } from './channels/mailer';
import { Texter } from './channels/texter';
import { Deliveries, deliveriesStorage } from './deliveries/deliveries.service';
import { DeliveryLog } from './deliveries/delivery-log.controller';
import { Dispatcher } from './deliveries/message-sender';
import { FiledGiftCodes } from './deliveries/filed-gift-codes.service';
import { TestMessages } from './deliveries/test-messages.controller';
import { ExportJob } from './exports/scheduled-exports.service';
import { ExportMailer } from './exports/export-mailer';
import { ScheduledExports } from './exports/scheduled-exports.controller';
import { exportsStorage } from './exports/scheduled-export.entity';
import { editsStorage, StoredEdits } from './mail/templates.service';
import { TemplateEditor } from './mail/templates.controller';
import { NotificationsData } from './personal-data';
import { ExpiryReminders, remindersStorage } from './expiry/expiry-reminders.service';
import { RequestedMails } from './deliveries/mails.consumer';
import { TransferMails } from './deliveries/receipts.consumer';
import { WebhooksModule, webhooksStorage } from './webhooks';

@Module({
  imports: [WebhooksModule],
  controllers: [DeliveryLog, TemplateEditor, TestMessages, ScheduledExports],
  providers: [
    NotificationsData,
    Deliveries,
    Dispatcher,
    FiledGiftCodes,
    Mailer,
    Texter,
    StoredEdits,
    StaffTables,
    ExportMailer,
    ExportJob,
    ExpiryReminders,
    RequestedMails,
    TransferMails,
  ],
})
class NotificationsModule {}

export const notifications: Service = {
  name: 'notifications',
  module: NotificationsModule,
  storage: [deliveriesStorage, editsStorage, remindersStorage, webhooksStorage, exportsStorage],
};
