import { Injectable } from '@nestjs/common';
import { ok, type Result } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Jobs } from '@wallet/messaging';
import { Clock, Log, MINUTE } from '@wallet/platform';
import { MissedCustomers } from './missed-customers';
import { MissedOrders } from './missed-orders';
import { ShopCredentials } from './shop-credentials';
import { PAGE_SIZE, WooCommerceApi } from './woocommerce-api';
import { disabledTopics, WEBHOOK_FIELDS } from './woocommerce-json';

const INTERVAL_MS = 5 * MINUTE;
const MOST_WEBHOOK_PAGES = 5;

/** WooCommerce never retries a webhook, so this asks it for whatever has changed. */
@Injectable()
export class CatchUpService {
  constructor(
    private readonly database: Database,
    private readonly credentials: ShopCredentials,
    private readonly orders: MissedOrders,
    private readonly customers: MissedCustomers,
    private readonly clock: Clock,
    private readonly log: Log,
    jobs: Jobs,
  ) {
    jobs.every('catch up with the shop', INTERVAL_MS, () => this.run());
  }

  private async run(): Promise<void> {
    const key = await this.credentials.key();
    if (!key) return;
    const api = new WooCommerceApi(key, this.clock);
    // One list that the shop refuses does not keep the others from being read.
    const results = [
      await this.orders.fetch(api),
      await this.customers.fetch(api),
      await this.checkWebhooks(api),
    ];
    const failure = results.find((result) => !result.ok)?.refusal.message ?? null;
    if (failure) this.log.warn('The catch-up with the shop failed', { reason: failure });
    await this.database.query('UPDATE payments.shop SET last_fetch_at = $1, fetch_error = $2', [
      this.clock.date(),
      failure,
    ]);
  }

  private async checkWebhooks(api: WooCommerceApi): Promise<Result<null>> {
    const webhooks: unknown[] = [];
    for (let page = 1; page <= MOST_WEBHOOK_PAGES; page++) {
      const listed = await api.list('webhooks', page, { status: 'all', _fields: WEBHOOK_FIELDS });
      if (!listed.ok) return listed;
      webhooks.push(...listed.value);
      if (listed.value.length < PAGE_SIZE) break;
    }
    await this.database.query('UPDATE payments.shop SET disabled_webhooks = $1', [
      disabledTopics(webhooks),
    ]);
    return ok(null);
  }
}
