import { Controller } from '@nestjs/common';
import {
  mapPage,
  type MoneyRequest,
  ok,
  type Page,
  type Refusal,
  type RequestOf,
  type Result,
} from '@wallet/contracts';
import { Bus, Handles } from '@wallet/messaging';
import { searchEntities } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Clock } from '@wallet/platform';
import { AcceptancesService } from '../acceptances/acceptances.service';
import { HeldRequestsService } from '../held-requests/held-requests.service';
import { OVERDUE, PENDING } from './request.entity';
import { RequestRepository } from './request.repository';
import { featureRefusal, maySee, NO_SUCH_REQUEST, viewFor } from './request.rules';
import { RequestsService } from './requests.service';
import { SweepsService } from './sweeps.service';

const MAX_CUSTOMERS_SEARCHED = 1000;

const PARTY = {
  sent: 'requester_id = :userId',
  received: 'recipient_id = :userId',
  either: '(requester_id = :userId OR recipient_id = :userId)',
} as const;

const MATCHES_SEARCH = `(requester_id = ANY(:matches) OR recipient_id = ANY(:matches)
  OR strpos(recipient_email, lower(:search)) > 0 OR strpos(lower(message), lower(:search)) > 0)`;

@Controller()
export class RequestsController {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly repository: RequestRepository,
    private readonly requests: RequestsService,
    private readonly acceptances: AcceptancesService,
    private readonly held: HeldRequestsService,
    private readonly sweeps: SweepsService,
    private readonly clock: Clock,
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

  @Handles('money-requests.refusal')
  async refusal(): Promise<Refusal | null> {
    return featureRefusal(await this.accounts.settings())?.refusal ?? null;
  }

  @Handles('money-requests.get')
  async get({ actor, id }: RequestOf<'money-requests.get'>): Promise<Result<MoneyRequest>> {
    const disabled = featureRefusal(await this.accounts.settings());
    if (disabled) return disabled;
    await this.held.catchUp();
    const request = await this.repository.find(id);
    if (!request || !maySee(actor, request)) return NO_SUCH_REQUEST;
    return ok(viewFor(actor, request, this.clock.date()));
  }

  @Handles('money-requests.list')
  async list(filter: RequestOf<'money-requests.list'>): Promise<Result<Page<MoneyRequest>>> {
    return featureRefusal(await this.accounts.settings()) ?? ok(await this.log(filter));
  }

  @Handles('money-requests.log')
  async log(filter: RequestOf<'money-requests.log'>): Promise<Page<MoneyRequest>> {
    const { actor, direction, search, status } = filter;
    await this.held.catchUp();
    const query = this.repository.query();
    // Customers only ever get their own requests.
    const userId = actor.staff
      ? (filter.userId ?? (direction && actor.userId))
      : (actor.userId ?? 0);
    if (userId !== undefined) query.andWhere(PARTY[direction ?? 'either'], { userId });
    if (actor.staff && search) {
      const slice = { after: null, limit: MAX_CUSTOMERS_SEARCHED };
      const { items } = await this.bus.call('accounts.customers', { actor, search, slice });
      query.andWhere(MATCHES_SEARCH, { matches: items.map(({ id }) => id), search });
    }
    if (status === 'pending') query.andWhere(PENDING);
    else if (status === 'expired') query.andWhere(`(status = 'expired' OR ${OVERDUE})`);
    else if (status) query.andWhere({ status });
    const page = await searchEntities(query, filter);
    return mapPage(page, (request) => viewFor(actor, request, this.clock.date()));
  }
}
