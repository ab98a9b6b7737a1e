import { createHmac } from 'node:crypto';
import { Controller } from '@nestjs/common';
import { ok, refuse, type ReplyOf, type RequestOf, type ShopStatus } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { Log, sameText } from '@wallet/platform';
import { OrderIntakeService } from '../orders/order-intake.service';
import { ShopCredentials } from './shop-credentials';
import { ShopCustomersService } from './shop-customers.service';
import { parseBody, readCustomer, readDeletion, readOrder } from './woocommerce-json';

const BAD_SIGNATURE = refuse(
  'invalid_credentials',
  'The signature does not match the webhook secret, or no secret is set.',
);

interface StatusRow {
  readonly last_order_at: Date | null;
  readonly flagged: number;
  readonly last_fetch_at: Date | null;
  readonly fetch_error: string | null;
  readonly disabled_webhooks: string[];
}

/** Where the shop's news comes in. */
@Controller()
export class ShopController {
  constructor(
    private readonly database: Database,
    private readonly credentials: ShopCredentials,
    private readonly intake: OrderIntakeService,
    private readonly customers: ShopCustomersService,
    private readonly log: Log,
  ) {}

  @Handles('payments.receive_order')
  async receiveOrder({
    body,
  }: RequestOf<'payments.receive_order'>): Promise<ReplyOf<'payments.receive_order'>> {
    const order = readOrder(parseBody(Buffer.from(body, 'base64')));
    if (!order.ok) return order;
    await this.intake.receive(order.value);
    return ok({ orderId: order.value.id });
  }

  @Handles('payments.receive_webhook')
  async receiveWebhook({
    body,
    signature,
    topic,
  }: RequestOf<'payments.receive_webhook'>): Promise<ReplyOf<'payments.receive_webhook'>> {
    const bytes = Buffer.from(body, 'base64');
    const secret = await this.credentials.webhookSecret();
    const expected = secret && createHmac('sha256', secret).update(bytes).digest('base64');
    if (!expected || !sameText(signature, expected)) return BAD_SIGNATURE;

    // The topic's header is not signed, so the body says what it is. But every deletion has the same
    // body. The header is believed there, because an order in the trash moves no money.
    const json = parseBody(bytes);
    const deletedId = topic === 'order.deleted' ? readDeletion(json) : undefined;
    if (deletedId !== undefined) return ok({ isStored: await this.intake.trash(deletedId) });
    const order = readOrder(json);
    const customer = readCustomer(json);
    if (order.ok) await this.intake.receive(order.value);
    else if (customer) await this.customers.store(customer);
    // A refusal would count towards the shop's switching the webhook off.
    else this.log.warn('A webhook of the shop held neither an order nor a customer');
    return ok({ isStored: order.ok || customer !== undefined });
  }

  @Handles('payments.shop_status')
  async status(): Promise<ShopStatus> {
    const row = await this.database.first<StatusRow>(
      `SELECT last_fetch_at, fetch_error, disabled_webhooks,
         (SELECT max(received_at) FROM payments.orders) last_order_at,
         (SELECT count(*)::int FROM payments.orders WHERE flags <> '{}') flagged
       FROM payments.shop`,
    );
    const fetchesOrders = !!(await this.credentials.key());
    return {
      lastOrderAt: row?.last_order_at?.toISOString() ?? null,
      flaggedOrders: row?.flagged ?? 0,
      hasWebhookSecret: !!(await this.credentials.webhookSecret()),
      fetchesOrders,
      lastFetchAt: row?.last_fetch_at?.toISOString() ?? null,
      fetchError: row?.fetch_error ?? null,
      disabledWebhooks: fetchesOrders && row ? row.disabled_webhooks : [],
    };
  }
}
