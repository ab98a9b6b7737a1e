import { Module } from '@nestjs/common';
import type { Service } from '@wallet/hosting';
import { StaffTables } from '@wallet/reports';
import { Mailer } from './channels/mailer';
import { Texter } from './channels/texter';
import { Deliveries, deliveriesStorage } from './deliveries/deliveries';
import { DeliveryLog } from './deliveries/delivery-log';
import { Dispatcher } from './deliveries/dispatcher';
import { FiledGiftCodes } from './deliveries/filed-gift-codes';
import { TestMessages } from './deliveries/test-messages';
import { ExportJob } from './exports/export-job';
import { ExportMailer } from './exports/export-mailer';
import { ScheduledExports } from './exports/scheduled-exports';
import { exportsStorage } from './exports/schedules';
import { editsStorage, StoredEdits } from './mail/stored-edits';
import { TemplateEditor } from './mail/template-editor';
import { NotificationsData } from './personal-data';
import { ExpiryReminders, remindersStorage } from './sources/expiry-reminders';
import { RequestedMails } from './sources/requested-mails';
import { TransferMails } from './sources/transfer-mails';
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
