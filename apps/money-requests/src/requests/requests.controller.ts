import { Controller } from '@nestjs/common';
import type { MoneyRequest, RequestOf, Result } from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { AcceptancesService } from '../acceptances/acceptances.service';
import { RequestsService } from './requests.service';
import { SweepsService } from './sweeps.service';

@Controller()
export class RequestsController {
  constructor(
    private readonly requests: RequestsService,
    private readonly acceptances: AcceptancesService,
    private readonly sweeps: SweepsService,
  ) {}

  @Handles('money-requests.create')
  create(call: RequestOf<'money-requests.create'>): Promise<Result<MoneyRequest>> {
    return this.requests.create(call);
  }

  @Handles('money-requests.accept')
  accept(call: RequestOf<'money-requests.accept'>): Promise<Result<MoneyRequest>> {
    return this.acceptances.accept(call);
  }

  @Handles('money-requests.decline')
  decline(call: RequestOf<'money-requests.decline'>): Promise<Result<MoneyRequest>> {
    return this.requests.close('decline', call);
  }

  @Handles('money-requests.cancel')
  cancel(call: RequestOf<'money-requests.cancel'>): Promise<Result<MoneyRequest>> {
    return this.requests.close('cancel', call);
  }

  @Handles('money-requests.expire_overdue')
  expire({ actor, dryRun }: RequestOf<'money-requests.expire_overdue'>): Promise<number[]> {
    return dryRun ? this.sweeps.overdueIds() : this.sweeps.expireOverdue(actor);
  }
}
