import { Body, Controller, Get, Patch } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { AccountsClient } from '@wallet/accounts-client';
import type { RequestContext } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import type { Wire } from '@wallet/reports';
import { Caller } from '../auth/caller.decorators';
import { unwrap } from '../common/api.exception';
import { Idempotent } from '../common/idempotency.interceptor';
import { Roles, UnknownParameters } from '../common/route.decorators';
import { ChangeSettingsDto, SettingsTree, settingsTreeOf, Storefront } from './settings.dto';

@Controller('wp-json')
@Roles('administrator')
export class SettingsController {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
  ) {}

  @Get('wkwp-wallet/v1/settings')
  @ApiOperation({ operationId: 'get_settings', summary: "Show the store's settings" })
  @ApiOkResponse({ schema: SettingsTree })
  async show(): Promise<object> {
    return settingsTreeOf(await this.bus.call('accounts.view_settings', {}));
  }

  @Patch('wkwp-wallet/v1/settings')
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({ operationId: 'change_settings', summary: 'Change any part of the settings' })
  @ApiOkResponse({ schema: SettingsTree })
  async change(@Body() body: ChangeSettingsDto, @Caller() caller: RequestContext): Promise<object> {
    // So that an answer can be edited and sent back whole.
    const { credentials_set, ...patch } = body.settings;
    const changed = await this.bus.call('accounts.change_settings', { ...caller, patch });
    return settingsTreeOf(unwrap(changed));
  }

  @Get('wkwc_wallet/v1/store')
  @Roles('anyone')
  @ApiOperation({
    operationId: 'get_store',
    summary: 'Show what a page needs to know before anybody signs in',
  })
  @ApiOkResponse({ schema: Storefront })
  async storefront(): Promise<Wire<typeof Storefront>> {
    const { store, gifts } = await this.accounts.settings();
    const { name, timezone, country, registration, login_url } = store;
    const money = { currency: this.currency.code, decimals: this.currency.decimals };
    const gifts_have_fee = gifts.apply_transfer_rules;
    const entry = { registration, login_url, register_url: await this.accounts.registerUrl() };
    return { name, ...money, gifts_have_fee, timezone, country, ...entry };
  }
}
