import { Module } from '@nestjs/common';
import type { Service } from '@wallet/hosting';
import { AcceptanceSaga } from './acceptances/acceptance.saga';
import { AcceptancesService } from './acceptances/acceptances.service';
import { HeldRequestsService } from './held-requests/held-requests.service';
import { migrations } from './money-requests.migrations';
import { PersonalDataController } from './personal-data.controller';
import { PluginHooks } from './requests/plugin-hooks';
import { RequestQueriesController } from './requests/request-queries.controller';
import { RequestEntity } from './requests/request.entity';
import { RequestRepository } from './requests/request.repository';
import { RequestsController } from './requests/requests.controller';
import { RequestsService } from './requests/requests.service';
import { SweepsService } from './requests/sweeps.service';

@Module({
  controllers: [PersonalDataController, RequestQueriesController, RequestsController],
  providers: [
    AcceptanceSaga,
    AcceptancesService,
    HeldRequestsService,
    PluginHooks,
    RequestRepository,
    RequestsService,
    SweepsService,
  ],
})
class MoneyRequestsModule {}

export const moneyRequests: Service = {
  name: 'money-requests',
  module: MoneyRequestsModule,
  storage: [{ owner: 'money-requests', entities: [RequestEntity], migrations }],
};
