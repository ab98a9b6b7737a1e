import { Injectable } from '@nestjs/common';
import { ok, type Result } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Jobs } from '@wallet/messaging';
import { Clock, DAY, LARGEST_STEP_MS, Log, MINUTE, SECOND } from '@wallet/platform';
import { OrderIntakeService } from '../orders/order-intake.service';
import { OrderReconciler } from '../orders/order-reconciler';
import { ShopCredentials } from './shop-credentials';
import { ShopCustomersService } from './shop-customers.service';
import { ShopEntity } from './shop.entity';
import { PAGE_SIZE, WooCommerceApi } from './woocommerce-api';
import {
  CUSTOMER_FIELDS,
  disabledTopics,
  modifiedAtOf,
  readCustomer,
  readOrder,
  WEBHOOK_FIELDS,
} from './woocommerce-json';

/** The shop dates a change before it commits it, so each run starts a little before the checkpoint. */
const OVERLAP_MS = MINUTE;
const MAX_ORDER_PAGES = 50;
const MAX_CUSTOMER_PAGES = 10;
const MAX_WEBHOOK_PAGES = 5;
/** A customer who registers during a scan then shifts the pages back, so nobody is skipped. */
const NEWEST_FIRST = { role: 'all', orderby: 'id', order: 'desc', _fields: CUSTOMER_FIELDS };

/** WooCommerce never retries a webhook, so this asks it for whatever has changed. */
@Injectable()
export class CatchUpService {
  constructor(
    private readonly database: Database,
    private readonly credentials: ShopCredentials,
    private readonly intake: OrderIntakeService,
    private readonly reconciler: OrderReconciler,
    private readonly customers: ShopCustomersService,
    private readonly clock: Clock,
    private readonly log: Log,
    jobs: Jobs,
  ) {
    jobs.every('catch up with the shop', 5 * MINUTE, () => this.run());
    // A checkpoint that lies ahead hides every change until then, and the last good one is not known.
    jobs.afterClockSetBack(() =>
      database.query(
        `UPDATE payments.shop SET fetched_until = NULL, customers_scanned_at = NULL
         WHERE greatest(fetched_until, customers_scanned_at) > $1`,
        [clock.date(LARGEST_STEP_MS)],
      ),
    );
  }

  private async run(): Promise<void> {
    const key = await this.credentials.key();
    if (!key) return;
    const api = new WooCommerceApi(key, this.clock);
    // One list that the shop refuses does not keep the others from being read.
    const results = [
      await this.fetchOrders(api),
      await this.fetchCustomers(api),
      await this.checkWebhooks(api),
    ];
    const fetchError = results.find((result) => !result.ok)?.refusal.message ?? null;
    if (fetchError) this.log.warn('The catch-up with the shop failed', { reason: fetchError });
    await this.saveState({ lastFetchAt: this.clock.date(), fetchError });
  }

  /** Fetches the orders that have changed since the checkpoint, oldest change first. */
  private async fetchOrders(api: WooCommerceApi): Promise<Result<null>> {
    const checkpoint = (await this.state()).fetchedUntil ?? (await this.reconciler.startAt());
    let after = new Date(checkpoint.getTime() - OVERLAP_MS);
    let page = 1;
    for (let fetched = 0; fetched < MAX_ORDER_PAGES; fetched++) {
      const orders = await api.list('orders', page, {
        modified_after: after.toISOString().slice(0, 19),
        dates_are_gmt: 'true',
        orderby: 'modified',
        order: 'asc',
      });
      if (!orders.ok) return orders;
      const reached = await this.storeOrders(orders.value);
      if (!reached || orders.value.length < PAGE_SIZE) break;
      // Numbered pages shift when an order changes, so they serve only within one second.
      const next = new Date(reached.getTime() - SECOND);
      [after, page] = next > after ? [next, 1] : [after, page + 1];
    }
    return ok(null);
  }

  private async storeOrders(orders: readonly unknown[]): Promise<Date | null> {
    for (const order of orders) {
      const report = readOrder(order);
      if (report.ok) await this.intake.receive(report.value);
      else this.log.warn('A fetched order could not be read', { reason: report.refusal.message });
    }
    const reached = modifiedAtOf(orders.at(-1));
    // One order dated in the future must not hide those that change until then.
    if (reached)
      await this.database.query(
        `UPDATE payments.shop
         SET fetched_until = greatest(fetched_until, least($1::timestamptz, $2::timestamptz))`,
        [reached, this.clock.date()],
      );
    return reached;
  }

  /**
   * WooCommerce can neither filter nor sort customers by their last change. So each run reads the
   * newest page, and a daily scan, spread over as many runs as it needs, reads all the others.
   */
  private async fetchCustomers(api: WooCommerceApi): Promise<Result<null>> {
    const newest = await this.fetchCustomerPage(api, 1);
    if (!newest.ok) return newest;
    const { customerScanPage: first, customersScannedAt } = await this.state();
    const isScanDue = customersScannedAt === null || customersScannedAt <= this.clock.date(-DAY);
    if (!isScanDue || newest.value.isLast) return ok(null);

    for (let page = first; page < first + MAX_CUSTOMER_PAGES; page++) {
      const fetched = await this.fetchCustomerPage(api, page);
      if (!fetched.ok) return fetched;
      if (fetched.value.isLast) {
        await this.saveState({ customerScanPage: 2, customersScannedAt: this.clock.date() });
        break;
      }
      await this.saveState({ customerScanPage: page + 1 });
    }
    return ok(null);
  }

  private async fetchCustomerPage(
    api: WooCommerceApi,
    page: number,
  ): Promise<Result<{ isLast: boolean }>> {
    const listed = await api.list('customers', page, NEWEST_FIRST);
    if (!listed.ok) return listed;
    await this.customers.storeChanged(listed.value.flatMap((json) => readCustomer(json) ?? []));
    return ok({ isLast: listed.value.length < PAGE_SIZE });
  }

  private async checkWebhooks(api: WooCommerceApi): Promise<Result<null>> {
    const webhooks: unknown[] = [];
    for (let page = 1; page <= MAX_WEBHOOK_PAGES; page++) {
      const listed = await api.list('webhooks', page, { status: 'all', _fields: WEBHOOK_FIELDS });
      if (!listed.ok) return listed;
      webhooks.push(...listed.value);
      if (listed.value.length < PAGE_SIZE) break;
    }
    await this.saveState({ disabledWebhooks: disabledTopics(webhooks) });
    return ok(null);
  }

  private state(): Promise<ShopEntity> {
    return this.database.manager.findOneByOrFail(ShopEntity, {});
  }

  private async saveState(changes: Partial<ShopEntity>): Promise<void> {
    await this.database.manager.updateAll(ShopEntity, changes);
  }
}
