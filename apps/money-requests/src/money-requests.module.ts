import { Module } from '@nestjs/common';
import type { Service } from '@wallet/hosting';
import { Accepting } from './accepting';
import { Announcer } from './announcer';
import { Closing } from './closing';
import { Creating } from './creating';
import { Expiry } from './expiry';
import { HeldRequests } from './held-requests';
import { Hooks } from './hooks';
import { MergedAccounts } from './merged-accounts';
import { PaymentPlanner } from './payment-planner';
import { RequestsData } from './personal-data';
import { Reading } from './reading';
import { Records } from './records';
import { addAskedUser, createRequestsTable } from './table';

@Module({
  controllers: [RequestsData, Accepting, Closing, Creating, Expiry, Reading],
  providers: [Announcer, HeldRequests, Hooks, MergedAccounts, PaymentPlanner, Records],
})
class MoneyRequestsModule {}

export const moneyRequests: Service = {
  name: 'money-requests',
  module: MoneyRequestsModule,
  storage: [{ owner: 'money-requests', migrations: [createRequestsTable, addAskedUser] }],
};
