import { Module } from '@nestjs/common';
import type { Service } from '@wallet/messaging';
import { Mailer } from './channels/mailer';
import { Texter } from './channels/texter';
import { Deliveries, deliveriesStorage } from './deliveries/deliveries';
import { DeliveryLog } from './deliveries/delivery-log';
import { Dispatcher } from './deliveries/dispatcher';
import { TestMessages } from './deliveries/test-messages';
import { editsStorage, StoredEdits } from './mail/stored-edits';
import { TemplateEditor } from './mail/template-editor';
import { RequestedMails } from './sources/requested-mails';
import { TransferMails } from './sources/transfer-mails';
import { WebhooksModule, webhooksStorage } from './webhooks';

@Module({
  imports: [WebhooksModule],
  controllers: [DeliveryLog, TemplateEditor, TestMessages],
  providers: [Deliveries, Dispatcher, Mailer, Texter, StoredEdits, RequestedMails, TransferMails],
})
class NotificationsModule {}

export const notifications: Service = {
  name: 'notifications',
  module: NotificationsModule,
  storage: [deliveriesStorage, editsStorage, webhooksStorage],
};
