import { Module } from '@nestjs/common';
import type { Service } from '@wallet/hosting';
import { Accepting } from './acceptances/acceptance.saga';
import { Announcer } from './announcer';
import { Closing } from './closing';
import { Creating } from './requests/requests.service';
import { Expiry } from './requests/sweeps.service';
import { HeldRequests } from './held-requests/held-requests.service';
import { Hooks } from './requests/plugin-hooks';
import { MergedAccounts } from './merged-accounts';
import { PaymentPlanner } from './acceptances/acceptances.service';
import { RequestsData } from './personal-data.controller';
import { Reading } from './requests/request-queries.controller';
import { Records } from './requests/request.repository';
import { addAskedUser, createRequestsTable } from './money-requests.migrations';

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
