import { Injectable } from '@nestjs/common';
import { ok, type Result } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Clock, Log, MINUTE, SECOND } from '@wallet/platform';
import { OrderIntakeService } from '../orders/order-intake.service';
import { OrderReconciler } from '../orders/order-reconciler';
import { PAGE_SIZE, type WooCommerceApi } from './woocommerce-api';
import { modifiedAtOf, readOrder } from './woocommerce-json';

/** The shop dates a change before it commits it. */
const OVERLAP_MS = MINUTE;
const MOST_PAGES_PER_RUN = 50;

/** Fetches the orders that have changed since a checkpoint, oldest change first. */
@Injectable()
export class MissedOrders {
  constructor(
    private readonly database: Database,
    private readonly intake: OrderIntakeService,
    private readonly reconciler: OrderReconciler,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  async fetch(api: WooCommerceApi): Promise<Result<null>> {
    let after = new Date((await this.checkpoint()).getTime() - OVERLAP_MS);
    let page = 1;
    for (let fetched = 0; fetched < MOST_PAGES_PER_RUN; fetched++) {
      const orders = await api.list('orders', page, {
        modified_after: after.toISOString().slice(0, 19),
        dates_are_gmt: 'true',
        orderby: 'modified',
        order: 'asc',
      });
      if (!orders.ok) return orders;
      const reached = await this.storePage(orders.value);
      if (!reached || orders.value.length < PAGE_SIZE) break;
      // Numbered pages shift when an order changes, so they serve only within one second.
      const next = new Date(reached.getTime() - SECOND);
      [after, page] = next > after ? [next, 1] : [after, page + 1];
    }
    return ok(null);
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
