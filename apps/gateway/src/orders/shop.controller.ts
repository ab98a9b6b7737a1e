import { Controller, Get, HttpCode, Post, Req } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { AccountsClient } from '@wallet/accounts-client';
import { LARGEST_ORDER_BYTES, refuse } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import type { Wire } from '@wallet/reports';
import { RateLimiter } from '../auth/rate-limiter';
import type { ApiRequest } from '../common/api-request';
import { ApiException, unwrap } from '../common/api.exception';
import { Presenter } from '../common/presenter';
import {
  BodyLimit,
  Permissions,
  Roles,
  SignedBody,
  UnknownParameters,
  Unmetered,
} from '../common/route.decorators';
import { Delivered, Received, ShopStatus } from './shop.dto';

const PING = /^webhook_id=\d+$/;
const UNSIGNED = refuse('invalid_credentials', 'The header X-WC-Webhook-Signature is missing.');

const bytesOf = ({ body }: ApiRequest): Buffer => (Buffer.isBuffer(body) ? body : Buffer.alloc(0));

@Controller('wp-json/wkwp-wallet/v1')
@Roles('staff')
export class ShopController {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly rateLimiter: RateLimiter,
    private readonly presenter: Presenter,
  ) {}

  @Post('orders')
  @HttpCode(200)
  @Permissions('credits:write')
  @UnknownParameters('unchecked')
  @BodyLimit(LARGEST_ORDER_BYTES)
  @ApiOperation({
    operationId: 'receive_order',
    summary: "Report an order; the body is WooCommerce's order JSON",
  })
  @ApiOkResponse({ schema: Received })
  async receiveOrder(@Req() request: ApiRequest): Promise<Wire<typeof Received>> {
    const body = bytesOf(request).toString('base64');
    return { order_id: unwrap(await this.bus.call('payments.receive_order', { body })).orderId };
  }

  @Post('woocommerce/webhook')
  @HttpCode(200)
  @Roles('anyone')
  @Unmetered()
  @SignedBody()
  @UnknownParameters('unchecked')
  @BodyLimit(LARGEST_ORDER_BYTES)
  @ApiOperation({
    operationId: 'receive_woocommerce_webhook',
    summary: "Take WooCommerce's signed webhooks about orders and customers",
  })
  @ApiOkResponse({ schema: Delivered })
  async receiveWebhook(@Req() request: ApiRequest): Promise<Wire<typeof Delivered>> {
    const bytes = bytesOf(request);
    const signature = request.headers['x-wc-webhook-signature'];
    const topic = request.headers['x-wc-webhook-topic']?.toString();
    const received =
      typeof signature === 'string'
        ? await this.bus.call('payments.receive_webhook', {
            body: bytes.toString('base64'),
            signature,
            topic,
          })
        : UNSIGNED;
    if (received.ok) return { stored: received.value.isStored };

    // Only the shop is exempt from the rate limits, and this caller has not proved to be it.
    unwrap(await this.rateLimiter.count(request, await this.accounts.settings()));
    if (PING.test(bytes.toString('latin1', 0, 40))) return { stored: false };
    throw new ApiException(received);
  }

  @Get('woocommerce/status')
  @Permissions('shop:read')
  @ApiOperation({
    operationId: 'get_shop_status',
    summary: 'Show whether orders are arriving from the shop',
  })
  @ApiOkResponse({ schema: ShopStatus })
  async status(): Promise<Wire<typeof ShopStatus>> {
    return this.presenter.one(ShopStatus, await this.bus.call('payments.shop_status', {}));
  }
}
