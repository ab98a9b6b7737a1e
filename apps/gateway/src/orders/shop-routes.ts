import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { LARGEST_ORDER_BYTES, refuse } from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import { RateLimits } from '../access/rate-limits';
import { accepted, ApiCall, Rejection, Route, Shape, type Wire } from '../kit';

const PING = /^webhook_id=\d+$/;
const UNSIGNED = refuse('invalid_credentials', 'The header X-WC-Webhook-Signature is missing.');

const Received = Type.Object({ order_id: Type.Integer() });
const Delivered = Type.Object({ stored: Type.Boolean() });
const Status = Type.Object({
  last_order_at: Shape.nullable(Shape.time),
  flagged_orders: Type.Integer(),
  webhook_secret_set: Type.Boolean(),
  fetches_orders: Type.Boolean(),
  last_fetch_at: Shape.nullable(Shape.time),
  fetch_error: Shape.nullable(Type.String()),
  disabled_webhooks: Type.Array(Type.String({ examples: ['order.updated'] })),
});

const bytesOf = ({ request: { body } }: ApiCall): Buffer =>
  Buffer.isBuffer(body) ? body : Buffer.alloc(0);

@Controller()
export class ShopRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly rateLimits: RateLimits,
  ) {}

  @Route({
    name: 'receive_order',
    at: 'POST A /orders',
    access: 'staff',
    permission: 'credits:write',
    unknownParameters: 'unchecked',
    summary: "Report an order; the body is WooCommerce's order JSON",
    answer: Received,
    bodyLimit: LARGEST_ORDER_BYTES,
  })
  async receiveOrder(call: ApiCall): Promise<Wire<typeof Received>> {
    const body = bytesOf(call).toString('base64');
    return { order_id: accepted(await this.bus.call('payments.receive_order', { body })).orderId };
  }

  @Route({
    name: 'receive_woocommerce_webhook',
    at: 'POST A /woocommerce/webhook',
    access: 'anyone',
    unknownParameters: 'unchecked',
    unmetered: true,
    summary: "Take WooCommerce's signed webhooks about orders and customers",
    answer: Delivered,
    bodyLimit: LARGEST_ORDER_BYTES,
  })
  async receiveWebhook(call: ApiCall): Promise<Wire<typeof Delivered>> {
    const bytes = bytesOf(call);
    const signature = call.request.headers['x-wc-webhook-signature'];
    const topic = call.request.headers['x-wc-webhook-topic']?.toString();
    const received =
      typeof signature === 'string'
        ? await this.bus.call('payments.receive_webhook', {
            body: bytes.toString('base64'),
            signature,
            topic,
          })
        : UNSIGNED;
    if (received.ok) return { stored: received.value.isStored };

    await this.countAsAnonymous(call);
    if (PING.test(bytes.toString('latin1', 0, 40))) return { stored: false };
    throw new Rejection(received);
  }

  @Route({
    name: 'get_shop_status',
    at: 'GET A /woocommerce/status',
    access: 'staff',
    permission: 'shop:read',
    summary: 'Show whether orders are arriving from the shop',
    answer: Status,
  })
  async status(): Promise<Wire<typeof Status>> {
    const status = await this.bus.call('payments.shop_status', {});
    return {
      last_order_at: status.lastOrderAt,
      flagged_orders: status.flaggedOrders,
      webhook_secret_set: status.hasWebhookSecret,
      fetches_orders: status.fetchesOrders,
      last_fetch_at: status.lastFetchAt,
      fetch_error: status.fetchError,
      disabled_webhooks: [...status.disabledWebhooks],
    };
  }

  private async countAsAnonymous({ request, identity }: ApiCall): Promise<void> {
    const { rate_limits: limits } = await this.accounts.settings();
    request.counted = true;
    accepted(await this.rateLimits.count(null, identity.ip, limits));
  }
}
