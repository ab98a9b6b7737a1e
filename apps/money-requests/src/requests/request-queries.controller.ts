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
import { pageOfEntities, withinPeriod } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus, Handles } from '@wallet/messaging';
import { Clock } from '@wallet/platform';
import { HeldRequestsService } from '../held-requests/held-requests.service';
import { OVERDUE, PENDING } from './request.entity';
import { RequestRepository } from './request.repository';
import { featureRefusal, maySee, NO_SUCH_REQUEST, viewFor } from './request.rules';

const MAX_CUSTOMERS_SEARCHED = 1000;

const PARTY = {
  sent: 'requester_id = :userId',
  received: 'recipient_id = :userId',
  either: '(requester_id = :userId OR recipient_id = :userId)',
} as const;

const MATCHES_SEARCH = `(requester_id = ANY(:matches) OR recipient_id = ANY(:matches)
  OR strpos(recipient_email, lower(:search)) > 0 OR strpos(lower(message), lower(:search)) > 0)`;

@Controller()
export class RequestQueriesController {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly requests: RequestRepository,
    private readonly held: HeldRequestsService,
    private readonly clock: Clock,
  ) {}

  @Handles('money-requests.refusal')
  async refusal(): Promise<Refusal | null> {
    return featureRefusal(await this.accounts.settings())?.refusal ?? null;
  }

  @Handles('money-requests.get')
  async get({ actor, id }: RequestOf<'money-requests.get'>): Promise<Result<MoneyRequest>> {
    const disabled = featureRefusal(await this.accounts.settings());
    if (disabled) return disabled;
    await this.held.catchUp();
    const request = await this.requests.find(id);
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
    const query = withinPeriod(this.requests.query(), 'createdAt', filter);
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
    const page = await pageOfEntities(query, filter.slice);
    return mapPage(page, (request) => viewFor(actor, request, this.clock.date()));
  }
}
