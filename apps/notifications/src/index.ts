import { Module } from '@nestjs/common';
import type { Service } from '@wallet/messaging';
import { Mailer } from './channels/mailer';
import { Deliveries, deliveriesStorage } from './deliveries/deliveries';
import { Dispatcher } from './deliveries/dispatcher';
import { RequestedMails } from './sources/requested-mails';
import { TransferMails } from './sources/transfer-mails';

@Module({
  controllers: [Dispatcher],
  providers: [Deliveries, Mailer, RequestedMails, TransferMails],
})
class NotificationsModule {}

export const notifications: Service = {
  name: 'notifications',
  module: NotificationsModule,
  storage: [deliveriesStorage],
};
