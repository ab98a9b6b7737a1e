import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import {
  type Actor,
  invalidParams,
  mapPage,
  MONEY_REQUEST_STATUSES,
  type MoneyRequest,
  type MoneyRequestStatus,
  type Page,
  type RequestOf,
  type Result,
  type UserId,
} from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import { Currency, type Minor } from '@wallet/money';
import {
  accepted,
  ApiCall,
  Field,
  type ListCall,
  ListRoute,
  PeriodPaging,
  Rejection,
  Route,
  type Wire,
} from '../kit';
import { LONGEST_NOTE } from '../transfers/transfer-shapes';
import { partiesOf, RequestShape, type ShownRequest, shownRequestOf } from './request-shapes';

class NewMoneyRequest {
  @Field.email() recipient_email!: string;
  @Field.amount() amount!: Minor;
  @Field.text({ optional: true, max: LONGEST_NOTE }) message?: string;
}

class OneRequest {
  @Field.id() id!: number;
}

class Acceptance extends OneRequest {
  @Field.secret({ optional: true, about: 'Or the mailed code, for an account without one.' })
  password?: string;
  @Field.secret({ optional: true, max: 64, about: 'Leave it out to have one sent.' }) otp?: string;
  @Field.id({ optional: true, about: 'For staff: refuses unless this customer is the payer.' })
  recipient_id?: UserId;
}

class RequestSearch extends PeriodPaging {
  @Field.choice(['sent', 'received'], { optional: true }) direction?: 'sent' | 'received';
  @Field.choice(MONEY_REQUEST_STATUSES, { optional: true }) status?: MoneyRequestStatus;
  @Field.id({ optional: true, about: 'For staff: either party.' }) user_id?: UserId;
  @Field.text({ optional: true, about: 'For staff: a part of a name, address or message.' })
  search?: string;
}

class ExpiryRun {
  @Field.flag({ optional: true, about: 'Only says which would expire.' }) dry_run = false;
}

const Expired = Type.Object({
  dry_run: Type.Boolean(),
  count: Type.Integer(),
  ids: Type.Array(Type.Integer()),
});

function listingOf(call: ListCall<RequestSearch>): RequestOf<'money-requests.list'> {
  const { input, actor, calendar, slice } = call;
  const { direction, status, search, user_id: userId } = input;
  // A customer's list is narrowed to the customer already, and to nobody else.
  const forStaff = {
    ...(search && { search: 'search is for staff only' }),
    ...(userId && userId !== actor.userId && { user_id: 'user_id is for staff only' }),
  };
  if (!actor.staff && Object.keys(forStaff).length > 0)
    throw new Rejection(invalidParams(forStaff));
  return { ...calendar.period(input), actor, direction, status, search, userId, slice };
}

@Controller()
export class MoneyRequestRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
  ) {}

  @Route({
    name: 'create_money_request',
    at: 'POST P /money-requests',
    access: 'signed-in',
    permission: 'money_requests:write',
    summary: 'Ask somebody for money',
    input: NewMoneyRequest,
    status: 201,
    answer: RequestShape,
  })
  async create({ input, acting }: ApiCall<NewMoneyRequest>): Promise<ShownRequest> {
    const result = await this.bus.call('money-requests.create', {
      ...acting,
      recipientEmail: input.recipient_email,
      amount: input.amount,
      message: input.message || undefined,
    });
    return this.showOne(acting.actor, result);
  }

  @ListRoute({
    name: 'list_money_requests',
    at: 'GET P /money-requests',
    access: 'signed-in',
    permission: 'money_requests:read',
    summary: "List my money requests, or everybody's for staff",
    input: RequestSearch,
    item: RequestShape,
  })
  async list(call: ListCall<RequestSearch>): Promise<Page<ShownRequest>> {
    const page = accepted(await this.bus.call('money-requests.list', listingOf(call)));
    return this.showPage(call.actor, page);
  }

  @Route({
    name: 'get_money_request',
    at: 'GET P /money-requests/{id}',
    access: 'signed-in',
    permission: 'money_requests:read',
    summary: 'Show a money request to one of its parties, or to staff',
    input: OneRequest,
    answer: RequestShape,
  })
  async show({ input: { id }, actor }: ApiCall<OneRequest>): Promise<ShownRequest> {
    return this.showOne(actor, await this.bus.call('money-requests.get', { actor, id }));
  }

  @Route({
    name: 'accept_money_request',
    at: 'POST P /money-requests/{id}/accept',
    access: 'signed-in',
    permission: 'money_requests:write',
    summary: 'Pay a money request, as its recipient or as staff on their behalf',
    input: Acceptance,
    answer: RequestShape,
  })
  async accept({ input, acting }: ApiCall<Acceptance>): Promise<ShownRequest> {
    const { id, password, recipient_id: recipientId } = input;
    const acceptance = { ...acting, id, password, recipientId, code: input.otp || undefined };
    return this.showOne(acting.actor, await this.bus.call('money-requests.accept', acceptance));
  }

  @Route({
    name: 'decline_money_request',
    at: 'POST P /money-requests/{id}/decline',
    access: 'signed-in',
    permission: 'money_requests:write',
    unknownParameters: 'tolerated',
    summary: 'Decline a money request, as its recipient',
    input: OneRequest,
    answer: RequestShape,
  })
  async decline({ input: { id }, acting }: ApiCall<OneRequest>): Promise<ShownRequest> {
    const result = await this.bus.call('money-requests.decline', { ...acting, id });
    return this.showOne(acting.actor, result);
  }

  @Route({
    name: 'cancel_money_request',
    at: 'DELETE P /money-requests/{id}',
    access: 'signed-in',
    permission: 'money_requests:write',
    unknownParameters: 'tolerated',
    summary: 'Cancel a money request, as its requester or as staff',
    input: OneRequest,
  })
  async cancel({ input: { id }, acting }: ApiCall<OneRequest>): Promise<void> {
    accepted(await this.bus.call('money-requests.cancel', { ...acting, id }));
  }

  @ListRoute({
    name: 'list_all_money_requests',
    at: 'GET A /money-requests',
    access: 'staff',
    permission: 'money_requests:read',
    summary: 'List every money request, also while the feature is off',
    input: RequestSearch,
    item: RequestShape,
  })
  async log(call: ListCall<RequestSearch>): Promise<Page<ShownRequest>> {
    return this.showPage(call.actor, await this.bus.call('money-requests.log', listingOf(call)));
  }

  @Route({
    name: 'expire_money_requests',
    at: 'POST A /money-requests/expire-overdue',
    access: 'staff',
    permission: 'money_requests:write',
    summary: 'Mark every overdue money request as expired now',
    input: ExpiryRun,
    answer: Expired,
  })
  async expire({ input: { dry_run }, actor }: ApiCall<ExpiryRun>): Promise<Wire<typeof Expired>> {
    const ids = await this.bus.call('money-requests.expire_overdue', { actor, dryRun: dry_run });
    return { dry_run, count: ids.length, ids: [...ids] };
  }

  private async showOne(viewer: Actor, result: Result<MoneyRequest>): Promise<ShownRequest> {
    const request = accepted(result);
    const users = await this.accounts.usersById(partiesOf(request));
    return shownRequestOf(request, users, viewer, this.currency);
  }

  private async showPage(viewer: Actor, page: Page<MoneyRequest>): Promise<Page<ShownRequest>> {
    const users = await this.accounts.usersById(page.items.flatMap(partiesOf));
    return mapPage(page, (request) => shownRequestOf(request, users, viewer, this.currency));
  }
}
