import { Body, Controller, Delete, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { AccountsClient } from '@wallet/accounts-client';
import {
  type Actor,
  invalidParams,
  mapPage,
  type MoneyRequest,
  type Page,
  type RequestContext,
  type RequestOf,
  type Result,
} from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import type { Wire } from '@wallet/reports';
import { Caller, CurrentActor } from '../auth/caller.decorators';
import { ApiException, unwrap } from '../common/api.exception';
import { camelCased, IdParams } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Permissions, Roles, UnknownParameters } from '../common/route.decorators';
import { searchOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import {
  AcceptMoneyRequestDto,
  CreateMoneyRequestDto,
  Expired,
  ExpireMoneyRequestsDto,
  MoneyRequestsQuery,
  partiesOf,
  ShownRequest,
  shownRequestOf,
} from './money-requests.dto';

function listingOf(query: MoneyRequestsQuery, actor: Actor): RequestOf<'money-requests.list'> {
  const { search, user_id: userId } = query;
  // A customer's list is narrowed to the customer already, and to nobody else.
  const forStaff = {
    ...(search && { search: 'search is for staff only' }),
    ...(userId && userId !== actor.userId && { user_id: 'user_id is for staff only' }),
  };
  if (!actor.staff && Object.keys(forStaff).length > 0)
    throw new ApiException(invalidParams(forStaff));
  return { ...searchOf(query), actor };
}

@Controller('wp-json')
@Roles('signed-in')
export class MoneyRequestsController {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
  ) {}

  @Post('walletpro/v1/money-requests')
  @Permissions('money_requests:write')
  @Idempotent()
  @ApiOperation({ operationId: 'create_money_request', summary: 'Ask somebody for money' })
  @ApiCreatedResponse({ schema: ShownRequest })
  async create(
    @Body() body: CreateMoneyRequestDto,
    @Caller() caller: RequestContext,
  ): Promise<ShownRequest> {
    const request = { ...caller, ...camelCased(body), message: body.message || undefined };
    return this.showOne(caller.actor, await this.bus.call('money-requests.create', request));
  }

  @Get('walletpro/v1/money-requests')
  @Permissions('money_requests:read')
  @ApiOperation({
    operationId: 'list_money_requests',
    summary: "List my money requests, or everybody's for staff",
  })
  @Paginated(ShownRequest)
  async list(
    @Query() query: MoneyRequestsQuery,
    @CurrentActor() actor: Actor,
  ): Promise<Page<ShownRequest>> {
    const page = unwrap(await this.bus.call('money-requests.list', listingOf(query, actor)));
    return this.showPage(actor, page);
  }

  @Get('walletpro/v1/money-requests/:id')
  @Permissions('money_requests:read')
  @ApiOperation({
    operationId: 'get_money_request',
    summary: 'Show a money request to one of its parties, or to staff',
  })
  @ApiOkResponse({ schema: ShownRequest })
  async show(@Param() { id }: IdParams, @CurrentActor() actor: Actor): Promise<ShownRequest> {
    return this.showOne(actor, await this.bus.call('money-requests.get', { actor, id }));
  }

  @Post('walletpro/v1/money-requests/:id/accept')
  @HttpCode(200)
  @Permissions('money_requests:write')
  @Idempotent()
  @ApiOperation({
    operationId: 'accept_money_request',
    summary: 'Pay a money request, as its recipient or as staff on their behalf',
  })
  @ApiOkResponse({ schema: ShownRequest })
  async accept(
    @Param() { id }: IdParams,
    @Body() { otp, ...body }: AcceptMoneyRequestDto,
    @Caller() caller: RequestContext,
  ): Promise<ShownRequest> {
    const acceptance = { ...caller, id, ...camelCased(body), code: otp || undefined };
    return this.showOne(caller.actor, await this.bus.call('money-requests.accept', acceptance));
  }

  @Post('walletpro/v1/money-requests/:id/decline')
  @HttpCode(200)
  @Permissions('money_requests:write')
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({
    operationId: 'decline_money_request',
    summary: 'Decline a money request, as its recipient',
  })
  @ApiOkResponse({ schema: ShownRequest })
  async decline(
    @Param() { id }: IdParams,
    @Caller() caller: RequestContext,
  ): Promise<ShownRequest> {
    const result = await this.bus.call('money-requests.decline', { ...caller, id });
    return this.showOne(caller.actor, result);
  }

  @Delete('walletpro/v1/money-requests/:id')
  @HttpCode(204)
  @Permissions('money_requests:write')
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({
    operationId: 'cancel_money_request',
    summary: 'Cancel a money request, as its requester or as staff',
  })
  async cancel(@Param() { id }: IdParams, @Caller() caller: RequestContext): Promise<void> {
    unwrap(await this.bus.call('money-requests.cancel', { ...caller, id }));
  }

  @Get('wkwp-wallet/v1/money-requests')
  @Roles('staff')
  @Permissions('money_requests:read')
  @ApiOperation({
    operationId: 'list_all_money_requests',
    summary: 'List every money request, also while the feature is off',
  })
  @Paginated(ShownRequest)
  async log(
    @Query() query: MoneyRequestsQuery,
    @CurrentActor() actor: Actor,
  ): Promise<Page<ShownRequest>> {
    return this.showPage(actor, await this.bus.call('money-requests.log', listingOf(query, actor)));
  }

  @Post('wkwp-wallet/v1/money-requests/expire-overdue')
  @HttpCode(200)
  @Roles('staff')
  @Permissions('money_requests:write')
  @ApiOperation({
    operationId: 'expire_money_requests',
    summary: 'Mark every overdue money request as expired now',
  })
  @ApiOkResponse({ schema: Expired })
  async expire(
    @Body() { dry_run }: ExpireMoneyRequestsDto,
    @CurrentActor() actor: Actor,
  ): Promise<Wire<typeof Expired>> {
    const ids = await this.bus.call('money-requests.expire_overdue', { actor, dryRun: dry_run });
    return { dry_run, count: ids.length, ids: [...ids] };
  }

  private async showOne(viewer: Actor, result: Result<MoneyRequest>): Promise<ShownRequest> {
    const request = unwrap(result);
    const users = await this.accounts.usersById(partiesOf(request));
    return shownRequestOf(request, users, viewer, this.currency);
  }

  private async showPage(viewer: Actor, page: Page<MoneyRequest>): Promise<Page<ShownRequest>> {
    const users = await this.accounts.usersById(page.items.flatMap(partiesOf));
    return mapPage(page, (request) => shownRequestOf(request, users, viewer, this.currency));
  }
}
