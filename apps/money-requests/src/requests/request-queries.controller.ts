import { Controller } from '@nestjs/common';
import {
  type Actor,
  mapPage,
  type MoneyRequest,
  type MoneyRequestStatus,
  ok,
  type Page,
  type Refusal,
  type RequestOf,
  type Result,
  type UserId,
} from '@wallet/contracts';
import { Conditions, Database, pageOfRows } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus, Handles } from '@wallet/messaging';
import { Clock } from '@wallet/platform';
import { HeldRequests } from '../held-requests/held-requests.service';
import { Records } from './request.repository';
import { maySee, NO_SUCH_REQUEST, obstacle } from './request.rules';
import { overdueAt, pendingAt, REQUESTS, type Row } from '../money-requests.migrations';

const MOST_CUSTOMERS_SEARCHED = 1000;

const PARTY = {
  sent: 'requester_id = ?',
  received: 'recipient_id = ?',
  either: 'requester_id = ? OR recipient_id = ?',
} as const;

type Listing = RequestOf<'money-requests.list'>;

@Controller()
export class Reading {
  constructor(
    private readonly bus: Bus,
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly records: Records,
    private readonly held: HeldRequests,
    private readonly clock: Clock,
  ) {}

  @Handles('money-requests.refusal')
  async obstacle(): Promise<Refusal | null> {
    return obstacle(await this.accounts.settings())?.refusal ?? null;
  }

  @Handles('money-requests.get')
  async get({ actor, id }: RequestOf<'money-requests.get'>): Promise<Result<MoneyRequest>> {
    const closed = obstacle(await this.accounts.settings());
    if (closed) return closed;
    await this.held.catchUp();
    const row = await this.records.find(id);
    return row && maySee(actor, row) ? ok(this.records.show(actor, row)) : NO_SUCH_REQUEST;
  }

  @Handles('money-requests.list')
  async list(listing: Listing): Promise<Result<Page<MoneyRequest>>> {
    return obstacle(await this.accounts.settings()) ?? ok(await this.log(listing));
  }

  @Handles('money-requests.log')
  async log(listing: Listing): Promise<Page<MoneyRequest>> {
    const { actor, direction, search, status, slice } = listing;
    await this.held.catchUp();
    const where = new Conditions().within('created_at', listing);
    if (actor.staff === undefined) {
      where.and(PARTY[direction ?? 'either'], actor.userId ?? 0);
    } else {
      where.and(PARTY[direction ?? 'either'], listing.userId ?? (direction && actor.userId));
      if (search) await this.narrowBySearch(where, actor, search);
    }
    if (status) this.narrowByStatus(where, status);
    const list = { select: '*', from: REQUESTS, where, key: 'id' } as const;
    const page = await pageOfRows<Row>(this.database, list, slice);
    return mapPage(page, (row) => this.records.show(actor, row));
  }

  private narrowByStatus(where: Conditions, status: MoneyRequestStatus): void {
    const now = this.clock.date();
    if (status === 'pending') where.and(pendingAt('?'), now);
    else if (status === 'expired') where.and(`status = 'expired' OR ${overdueAt('?')}`, now);
    else where.and('status = ?', status);
  }

  private async narrowBySearch(where: Conditions, actor: Actor, search: string): Promise<void> {
    const slice = { after: null, limit: MOST_CUSTOMERS_SEARCHED };
    const { items } = await this.bus.call('accounts.customers', { actor, search, slice });
    const userIds: UserId[] = items.map(({ id }) => id);
    const parties = `$${where.values.push(userIds)}::int[]`;
    where.and(
      `requester_id = ANY(${parties}) OR recipient_id = ANY(${parties})
       OR strpos(recipient_email, lower(?)) > 0 OR strpos(lower(message), lower(?)) > 0`,
      search,
    );
  }
}
