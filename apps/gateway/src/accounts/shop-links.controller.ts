import { Body, Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Page, RequestContext } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import type { Wire } from '@wallet/reports';
import { Caller } from '../auth/caller.decorators';
import { unwrap } from '../common/api.exception';
import { IdParams, Success, TokenDto } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { Permissions, Roles } from '../common/route.decorators';
import { searchOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import { Account, accountOf, ShopUserIdDto, WaitingLink, WaitingLinksQuery } from './customers.dto';

/** Ties an account with an id of the wallet's to the shop's id for the same person. */
@Controller('wp-json/wkwp-wallet/v1')
@Roles('staff')
export class ShopLinksController {
  constructor(
    private readonly bus: Bus,
    private readonly presenter: Presenter,
  ) {}

  @Post('customers/:id/link')
  @HttpCode(200)
  // Whoever has the shop account can sign in to the wallet from then on.
  @Permissions(['customers:write', 'logins:write'])
  @Idempotent()
  @ApiOperation({
    operationId: 'link_customer',
    summary: "Link an account to the shop's id, for good",
  })
  @ApiOkResponse({ schema: Account })
  async link(
    @Param() { id }: IdParams,
    @Body() body: ShopUserIdDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Account>> {
    const request = { ...caller, userId: id, shopUserId: body.shop_user_id };
    return accountOf(unwrap(await this.bus.call('accounts.link_customer', request)));
  }

  @Get('waiting_links')
  @Permissions('customers:read')
  @ApiOperation({
    operationId: 'list_waiting_links',
    summary: "List the shop's customers who have the address of an account that is not linked",
  })
  @Paginated(WaitingLink)
  async list(@Query() query: WaitingLinksQuery): Promise<Page<Wire<typeof WaitingLink>>> {
    const page = await this.bus.call('accounts.waiting_links', searchOf(query));
    return this.presenter.page(WaitingLink, page);
  }

  @Post('waiting_links/:shop_user_id/mail')
  @HttpCode(200)
  @Permissions('logins:write')
  @Idempotent()
  @ApiOperation({
    operationId: 'mail_waiting_link',
    summary: "Mail a waiting link to the account's address again",
  })
  @ApiOkResponse({ schema: Success })
  async mail(
    @Param() { shop_user_id: shopUserId }: ShopUserIdDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Success>> {
    unwrap(await this.bus.call('accounts.mail_waiting_link', { ...caller, shopUserId }));
    return { success: true };
  }

  @Post('waiting_links/:shop_user_id/confirm')
  @HttpCode(200)
  @Permissions('logins:write')
  @Idempotent()
  @ApiOperation({
    operationId: 'confirm_waiting_link',
    summary: 'Link the customer who is signed in to the shop and has brought the mailed token',
  })
  @ApiOkResponse({ schema: Account })
  async confirm(
    @Param() { shop_user_id: shopUserId }: ShopUserIdDto,
    @Body() body: TokenDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Account>> {
    const request = { ...caller, shopUserId, token: body.token };
    return accountOf(unwrap(await this.bus.call('accounts.confirm_waiting_link', request)));
  }
}
