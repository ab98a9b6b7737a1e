import { createHmac } from 'node:crypto';
import { Controller } from '@nestjs/common';
import {
  invalidParams,
  LARGEST_ORDER_BYTES,
  ok,
  type RawBody,
  refuse,
  type ReplyOf,
  type ShopOverrides,
  type ShopStatus,
  type ShopWebhook,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Checkup } from '@wallet/hosting';
import { Handles } from '@wallet/messaging';
import { Clock, exceededJsonLimit, Log, sameText } from '@wallet/platform';
import { OrderIntakeService } from '../orders/order-intake.service';
import { shopFindings } from './shop-check.rules';
import { ShopCredentials } from './shop-credentials';
import { ShopCustomersService } from './shop-customers.service';
import { ShopEntity } from './shop.entity';
import { parseBody, readCustomer, readDeletion, readOrder } from './woocommerce-json';

/** WooCommerce's order lines have about 12, and a shop cannot leave anything out of a webhook. */
const WEBHOOK_BYTES_PER_VALUE = 10;

const BAD_SIGNATURE = refuse(
  'invalid_credentials',
  'The signature does not match the webhook secret, or no secret is set.',
);

/** Receives the shop's orders and customers, and reports on the connection to it. */
@Controller()
export class ShopController {
  constructor(
    private readonly database: Database,
    private readonly credentials: ShopCredentials,
    private readonly intake: OrderIntakeService,
    private readonly customers: ShopCustomersService,
    private readonly log: Log,
    clock: Clock,
    checkup: Checkup,
  ) {
    checkup.add('shop', async () => shopFindings(await this.status(), clock.now()));
  }

  @Handles('payments.receive_order')
  async receiveOrder({ body }: RawBody): Promise<ReplyOf<'payments.receive_order'>> {
    const bytes = Buffer.from(body, 'base64');
    const exceeded = exceededJsonLimit(bytes, LARGEST_ORDER_BYTES);
    if (exceeded) return invalidParams({ body: exceeded });
    const order = readOrder(parseBody(bytes));
    if (!order.ok) return order;
    await this.intake.receive(order.value);
    return ok({ orderId: order.value.id });
  }

  @Handles('payments.receive_webhook')
  async receiveWebhook(webhook: ShopWebhook): Promise<ReplyOf<'payments.receive_webhook'>> {
    const { body, signature, topic } = webhook;
    const bytes = Buffer.from(body, 'base64');
    const secret = await this.credentials.webhookSecret();
    const expected = secret && createHmac('sha256', secret).update(bytes).digest('base64');
    if (!expected || !sameText(signature, expected)) return BAD_SIGNATURE;
    const exceeded = exceededJsonLimit(bytes, LARGEST_ORDER_BYTES, WEBHOOK_BYTES_PER_VALUE);
    if (exceeded) return invalidParams({ body: exceeded });

    // The topic header is not signed, so the body decides what this is. All deletions have the same
    // body, so there the header is trusted, which is safe because trashing an order moves no money.
    const json = parseBody(bytes);
    const deletedId = topic === 'order.deleted' ? readDeletion(json) : undefined;
    if (deletedId !== undefined) return ok({ isStored: await this.intake.trash(deletedId) });
    const order = readOrder(json);
    const customer = readCustomer(json);
    if (order.ok) await this.intake.receive(order.value);
    else if (customer) await this.customers.store(customer);
    // It is not refused, because WooCommerce disables a webhook that keeps failing.
    else this.log.warn('A webhook of the shop held neither an order nor a customer');
    return ok({ isStored: order.ok || customer !== undefined });
  }

  @Handles('payments.shop_status')
  async status(): Promise<ShopStatus> {
    const shop = await this.database.manager.findOneByOrFail(ShopEntity, {});
    const orders = await this.database.first<{ lastAt: Date | null; flagged: number }>(
      `SELECT (SELECT max(received_at) FROM payments.orders) "lastAt",
         (SELECT count(*)::int FROM payments.orders WHERE flags <> '{}') flagged`,
    );
    const fetchesOrders = !!(await this.credentials.key());
    return {
      lastOrderAt: orders?.lastAt?.toISOString() ?? null,
      flaggedOrders: orders?.flagged ?? 0,
      hasWebhookSecret: !!(await this.credentials.webhookSecret()),
      fetchesOrders,
      lastFetchAt: shop.lastFetchAt?.toISOString() ?? null,
      fetchError: shop.fetchError,
      disabledWebhooks: fetchesOrders ? shop.disabledWebhooks : [],
    };
  }

  /** Tells pairing which of its results the environment overrides. */
  @Handles('payments.shop_overrides')
  overrides(): ShopOverrides {
    return this.credentials.overrides();
  }
}
