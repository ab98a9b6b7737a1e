import {
  Body,
  Controller,
  Delete,
  Get,
  HttpCode,
  Param,
  Patch,
  Post,
  Query,
  Req,
} from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import {
  type Actor,
  mapPage,
  type Page,
  type RequestContext,
  type UserId,
} from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import type { Wire } from '@wallet/reports';
import { Caller, CurrentActor } from '../auth/caller.decorators';
import { requirePermission } from '../auth/permission.guard';
import type { ApiRequest } from '../common/api-request';
import { unwrap } from '../common/api.exception';
import { camelCased, IdParams } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Permissions, Roles, UnknownParameters } from '../common/route.decorators';
import { searchOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import {
  Account,
  accountOf,
  ChangeCustomerDto,
  CreateCustomerDto,
  CreateLoginLinkDto,
  CustomersQuery,
  LoginLink,
  Merged,
  MergeDto,
  MergeParams,
  MergeReview,
  type Status,
} from './customers.dto';

const isSuspended = (status?: Status): boolean | undefined => status && status === 'suspended';

@Controller('wp-json/wkwp-wallet/v1/customers')
@Roles('staff')
export class CustomersController {
  constructor(
    private readonly bus: Bus,
    private readonly currency: Currency,
  ) {}

  @Post()
  @Permissions('customers:write')
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({
    operationId: 'create_customer',
    summary: 'Create an account that is active at once',
  })
  @ApiCreatedResponse({ schema: Account })
  async create(
    @Body() body: CreateCustomerDto,
    @Caller() caller: RequestContext,
    @Req() request: ApiRequest,
  ): Promise<Wire<typeof Account>> {
    if (body.password !== undefined) requirePermission(request, 'logins:write');
    const { userId, ...fields } = camelCased(body);
    const created = await this.bus.call('accounts.create_customer', { ...caller, userId, fields });
    return accountOf(unwrap(created));
  }

  @Get()
  @Permissions('customers:read')
  @ApiOperation({ operationId: 'list_customers', summary: 'List and search accounts' })
  @Paginated(Account)
  async list(
    @Query() query: CustomersQuery,
    @CurrentActor() actor: Actor,
  ): Promise<Page<Wire<typeof Account>>> {
    const { status, ...filters } = searchOf(query);
    const search = { ...filters, actor, suspended: isSuspended(status) };
    return mapPage(await this.bus.call('accounts.customers', search), accountOf);
  }

  @Get(':id')
  @Permissions('customers:read')
  @ApiOperation({ operationId: 'get_customer', summary: 'Show one account' })
  @ApiOkResponse({ schema: Account })
  async show(
    @Param() { id }: IdParams,
    @CurrentActor() actor: Actor,
  ): Promise<Wire<typeof Account>> {
    return accountOf(unwrap(await this.bus.call('accounts.customer', { actor, userId: id })));
  }

  @Patch(':id')
  @Permissions('customers:write')
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({ operationId: 'change_customer', summary: 'Change, lock or suspend an account' })
  @ApiOkResponse({ schema: Account })
  async change(
    @Param() { id }: IdParams,
    @Body() body: ChangeCustomerDto,
    @Caller() caller: RequestContext,
    @Req() request: ApiRequest,
  ): Promise<Wire<typeof Account>> {
    // Whoever chooses the password, or the address that resets it, can sign in as the customer.
    if (body.password !== undefined || body.email !== undefined)
      requirePermission(request, 'logins:write');
    const { transfersLocked: staffLock, status, ...fields } = camelCased(body);
    const change = { ...caller, userId: id, fields, staffLock, suspended: isSuspended(status) };
    return accountOf(unwrap(await this.bus.call('accounts.change_customer', change)));
  }

  @Post(':id/login_link')
  @Permissions('logins:write')
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({
    operationId: 'create_login_link',
    summary: 'Make a link that signs a customer in, once and within five minutes',
  })
  @ApiCreatedResponse({ schema: LoginLink })
  async loginLink(
    @Param() { id }: IdParams,
    @Body() body: CreateLoginLinkDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof LoginLink>> {
    const request = {
      ...caller,
      userId: id,
      redirectTo: body.redirect_to || undefined,
      logoutUrl: body.logout_url || undefined,
    };
    const { url, expiresAt } = unwrap(await this.bus.call('accounts.create_login_link', request));
    return { url, expires_at: expiresAt };
  }

  @Delete(':id/link_logins')
  @HttpCode(204)
  @Permissions('logins:write')
  @Idempotent()
  @ApiOperation({
    operationId: 'end_link_logins',
    summary: "End the customer's logins that began with a login link, and void unused links",
  })
  async endLinkLogins(@Param() { id }: IdParams, @Caller() caller: RequestContext): Promise<void> {
    unwrap(await this.bus.call('accounts.end_link_logins', { ...caller, userId: id }));
  }

  @Get(':id/merge')
  @Permissions(['customers:read', 'transfers:read', 'wallets:read'])
  @ApiOperation({
    operationId: 'review_merge',
    summary: 'Show what merging this account into another would move, or what stops it',
  })
  @ApiOkResponse({ schema: MergeReview })
  async reviewMerge(
    @Param() { id: userId }: MergeParams,
    @Query() { into_user_id: intoId }: MergeDto,
    @CurrentActor() actor: Actor,
  ): Promise<Wire<typeof MergeReview>> {
    const { emptied, kept, obstacle } = unwrap(
      await this.bus.call('accounts.review_merge', { actor, userId, intoId }),
    );
    const balanceOf = async (id: UserId): Promise<number> =>
      this.currency.toNumber((await this.bus.call('ledger.wallet', { userId: id })).balance);
    return {
      emptied: accountOf(emptied),
      kept: accountOf(kept),
      amount: await balanceOf(userId),
      kept_balance: await balanceOf(intoId),
      obstacle,
    };
  }

  @Post(':id/merge')
  @HttpCode(200)
  @Permissions(['customers:write', 'transfers:write'])
  @Idempotent()
  @ApiOperation({
    operationId: 'merge_customer',
    summary: "Move this account's money into another of the same person, and close it for good",
  })
  @ApiOkResponse({ schema: Merged })
  async merge(
    @Param() { id: userId }: MergeParams,
    @Body() { into_user_id: intoId }: MergeDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Merged>> {
    const merged = await this.bus.call('accounts.merge_customer', { ...caller, userId, intoId });
    const amount = this.currency.toNumber(unwrap(merged).amount);
    return { user_id: userId, into_user_id: intoId, amount, currency: this.currency.code };
  }
}
