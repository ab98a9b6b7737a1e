import { Body, Controller, Delete, Get, HttpCode, Param, Post } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Actor, RequestContext } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import type { Wire } from '@wallet/reports';
import { Caller, CurrentActor } from '../auth/caller.decorators';
import { unwrap } from '../common/api.exception';
import { IdParams, Success, TokenDto } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Permissions, Roles } from '../common/route.decorators';
import {
  Account,
  accountOf,
  ConfirmContactChangeDto,
  ContactChange,
  contactChangeOf,
  WaitingContactChange,
} from './customers.dto';

/** A new address or phone number from the shop, which waits for the customer or for staff. */
@Controller('wp-json')
@Roles('staff')
export class ContactChangesController {
  constructor(private readonly bus: Bus) {}

  @Post('wkwc_wallet/v1/contact_change/preview')
  @HttpCode(200)
  @Roles('anyone')
  @ApiOperation({
    operationId: 'preview_contact_change',
    summary: 'Show what a mailed link would change, without using it',
  })
  @ApiOkResponse({ schema: ContactChange })
  async preview(@Body() body: TokenDto): Promise<Wire<typeof ContactChange>> {
    return contactChangeOf(unwrap(await this.bus.call('accounts.preview_contact_change', body)));
  }

  @Post('wkwc_wallet/v1/contact_change/confirm')
  @HttpCode(200)
  @Roles('anyone')
  @ApiOperation({
    operationId: 'confirm_own_contact_change',
    summary: "Accept the shop's new address or phone number, by the mailed link",
  })
  @ApiOkResponse({ schema: Success })
  async confirmByLink(@Body() body: TokenDto): Promise<Wire<typeof Success>> {
    unwrap(await this.bus.call('accounts.confirm_own_contact_change', body));
    return { success: true };
  }

  @Get('wkwp-wallet/v1/customers/:id/contact_change')
  @Permissions('customers:read')
  @ApiOperation({
    operationId: 'get_contact_change',
    summary: 'Show the new address or phone number that the shop has reported',
  })
  @ApiOkResponse({ schema: WaitingContactChange })
  async show(
    @Param() { id }: IdParams,
    @CurrentActor() actor: Actor,
  ): Promise<Wire<typeof WaitingContactChange>> {
    const request = { actor, userId: id };
    const change = unwrap(await this.bus.call('accounts.contact_change', request));
    return { contact_change: change && contactChangeOf(change) };
  }

  @Post('wkwp-wallet/v1/customers/:id/contact_change/confirm')
  @HttpCode(200)
  @Permissions(['customers:write', 'logins:write'])
  @Idempotent()
  @ApiOperation({
    operationId: 'confirm_contact_change',
    summary: "Accept the shop's new address or phone number for a customer",
  })
  @ApiOkResponse({ schema: Account })
  async confirm(
    @Param() { id }: IdParams,
    @Body() body: ConfirmContactChangeDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Account>> {
    const change = { email: body.email || undefined, phone: body.phone || undefined };
    const request = { ...caller, userId: id, change };
    return accountOf(unwrap(await this.bus.call('accounts.confirm_contact_change', request)));
  }

  @Delete('wkwp-wallet/v1/customers/:id/contact_change')
  @Permissions('customers:write')
  @Idempotent()
  @ApiOperation({
    operationId: 'dismiss_contact_change',
    summary: "Drop the shop's new address or phone number, and void its link",
  })
  @ApiOkResponse({ schema: Success })
  async dismiss(
    @Param() { id }: IdParams,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Success>> {
    unwrap(await this.bus.call('accounts.dismiss_contact_change', { ...caller, userId: id }));
    return { success: true };
  }
}
