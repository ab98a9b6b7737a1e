import { Body, Controller, Delete, Get, HttpCode, Post, Put } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { RequestContext } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { productVersion } from '@wallet/platform';
import type { Wire } from '@wallet/reports';
import { Caller } from '../auth/caller.decorators';
import { unwrap } from '../common/api.exception';
import { camelCased } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { Permissions, Roles } from '../common/route.decorators';
import { PaidStatusesDto, Pairing, PairingCode, PairShopDto, ShopCredentials } from './pairing.dto';

@Controller('wp-json/wkwp-wallet/v1/woocommerce')
@Roles('staff')
export class PairingController {
  constructor(
    private readonly bus: Bus,
    private readonly currency: Currency,
    private readonly presenter: Presenter,
  ) {}

  @Post('pairing_codes')
  @Roles('administrator')
  @Idempotent()
  @ApiOperation({
    operationId: 'create_pairing_code',
    summary:
      'Make the code that pairs the plugin, once and within 15 minutes. It voids earlier ones',
  })
  @ApiCreatedResponse({ schema: PairingCode })
  async createCode(@Caller() caller: RequestContext): Promise<Wire<typeof PairingCode>> {
    const { code, expiresAt } = unwrap(await this.bus.call('accounts.create_pairing_code', caller));
    return { code, expires_at: expiresAt };
  }

  @Post('pairing')
  @Roles('anyone')
  @ApiOperation({
    operationId: 'pair_shop',
    summary: "Trade a pairing code for the plugin's credentials, in place of any earlier ones",
  })
  @ApiCreatedResponse({ schema: ShopCredentials })
  async pair(@Body() body: PairShopDto): Promise<Wire<typeof ShopCredentials>> {
    const credentials = unwrap(await this.bus.call('accounts.pair_shop', camelCased(body)));
    const { decimals } = this.currency;
    return this.presenter.one(ShopCredentials, { ...credentials, decimals });
  }

  @Get('pairing')
  @Permissions('shop:read')
  @ApiOperation({ operationId: 'get_pairing', summary: 'Show whether a shop is paired' })
  @ApiOkResponse({ schema: Pairing })
  async show(): Promise<Wire<typeof Pairing>> {
    const [pairing, overrides] = await Promise.all([
      this.bus.call('accounts.pairing', {}),
      this.bus.call('payments.shop_overrides', {}),
    ]);
    return {
      paired_at: pairing?.pairedAt ?? null,
      shop_url: pairing?.shopUrl ?? null,
      last_call_at: pairing?.lastCallAt ?? null,
      overridden_by: [...overrides.variables],
      currency: this.currency.code,
      version: productVersion(),
    };
  }

  @Delete('pairing')
  @HttpCode(204)
  @Permissions('shop:write')
  @Idempotent()
  @ApiOperation({
    operationId: 'unpair_shop',
    summary:
      "Revoke the plugin's key and forget the shop's credentials, as the plugin or an administrator",
  })
  async unpair(@Caller() caller: RequestContext): Promise<void> {
    unwrap(await this.bus.call('accounts.unpair_shop', caller));
  }

  @Put('paid_statuses')
  @HttpCode(204)
  @Permissions('shop:write')
  @Idempotent()
  @ApiOperation({
    operationId: 'report_paid_statuses',
    summary: 'Set orders.paid_statuses, as the plugin or an administrator',
  })
  async reportPaidStatuses(
    @Body() body: PaidStatusesDto,
    @Caller() caller: RequestContext,
  ): Promise<void> {
    const report = { ...caller, paidStatuses: body.paid_statuses };
    unwrap(await this.bus.call('accounts.report_paid_statuses', report));
  }
}
