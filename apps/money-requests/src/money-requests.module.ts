import { Module } from '@nestjs/common';
import type { Service } from '@wallet/hosting';
import { AcceptancesService } from './acceptances/acceptances.service';
import { HeldRequestsService } from './held-requests/held-requests.service';
import { migrations } from './money-requests.migrations';
import { PersonalDataController } from './personal-data.controller';
import { PluginHooks } from './requests/plugin-hooks';
import { RequestEntity } from './requests/request.entity';
import { RequestRepository } from './requests/request.repository';
import { RequestsController } from './requests/requests.controller';
import { RequestsService } from './requests/requests.service';
import { SweepsService } from './requests/sweeps.service';

@Module({
  controllers: [PersonalDataController, RequestsController],
  providers: [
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
