import { Injectable } from '@nestjs/common';
import { Database } from '@wallet/database';
import { Jobs } from '@wallet/messaging';
import { Clock, Log, MINUTE, SECOND } from '@wallet/platform';
import { OrderIntake } from '../orders/intake.service';
import { OrderReconciler } from '../orders/reconciler.service';
import { ShopCredentials } from './shop-credentials';
import { ORDERS_PER_PAGE, ordersChanged, type ShopKey } from './woocommerce-api';
import { modifiedAtOf, readOrder } from './woocommerce-json';

const INTERVAL_MS = 5 * MINUTE;
/** The shop dates a change before it commits it. */
const OVERLAP_MS = MINUTE;
const MOST_PAGES_PER_RUN = 50;

/** WooCommerce never retries a webhook, so this asks it for whatever has changed. */
@Injectable()
export class MissedOrders {
  constructor(
    private readonly database: Database,
    private readonly credentials: ShopCredentials,
    private readonly intake: OrderIntake,
    private readonly reconciler: OrderReconciler,
    private readonly clock: Clock,
    private readonly log: Log,
    jobs: Jobs,
  ) {
    jobs.every('fetch missed orders', INTERVAL_MS, () => this.run());
  }

  private async run(): Promise<void> {
    const key = await this.credentials.key();
    if (!key) return;
    const failure = await this.fetchAll(key);
    if (failure) this.log.warn('Orders could not be fetched from the shop', { reason: failure });
    await this.database.query('UPDATE payments.shop SET last_fetch_at = $1, fetch_error = $2', [
      this.clock.date(),
      failure,
    ]);
  }

  /** Gives what went wrong, if anything did. */
  private async fetchAll(key: ShopKey): Promise<string | null> {
    let after = new Date((await this.checkpoint()).getTime() - OVERLAP_MS);
    let page = 1;
    for (let fetched = 0; fetched < MOST_PAGES_PER_RUN; fetched++) {
      const orders = await ordersChanged(key, { after, page, now: this.clock.now() });
      if (!orders.ok) return orders.refusal.message;
      const reached = await this.storePage(orders.value);
      if (!reached || orders.value.length < ORDERS_PER_PAGE) break;
      // Numbered pages shift when an order changes, so they serve only within one second.
      const next = new Date(reached.getTime() - SECOND);
      [after, page] = next > after ? [next, 1] : [after, page + 1];
    }
    return null;
  }

  private async storePage(orders: readonly unknown[]): Promise<Date | null> {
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

  private async checkpoint(): Promise<Date> {
    const shop = await this.database.first<{ fetched_until: Date | null }>(
      'SELECT fetched_until FROM payments.shop',
    );
    return shop?.fetched_until ?? this.reconciler.startAt();
  }
}
