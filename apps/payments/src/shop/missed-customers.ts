import { Injectable } from '@nestjs/common';
import { ok, type Result } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Clock, DAY } from '@wallet/platform';
import { ShopCustomersService } from './shop-customers.service';
import { PAGE_SIZE, type WooCommerceApi } from './woocommerce-api';
import { CUSTOMER_FIELDS, readCustomer } from './woocommerce-json';

const MOST_PAGES_PER_RUN = 10;
const PAUSE_BETWEEN_SCANS_MS = DAY;
/** A customer who registers during a scan then shifts the pages back, so nobody is skipped. */
const NEWEST_FIRST = { role: 'all', orderby: 'id', order: 'desc', _fields: CUSTOMER_FIELDS };

/**
 * WooCommerce can neither filter nor sort customers by their last change. So each run reads the
 * newest page, and a daily scan, spread over as many runs as it needs, reads all the others.
 */
@Injectable()
export class MissedCustomers {
  constructor(
    private readonly database: Database,
    private readonly customers: ShopCustomersService,
    private readonly clock: Clock,
  ) {}

  async fetch(api: WooCommerceApi): Promise<Result<null>> {
    const newest = await this.fetchPage(api, 1);
    if (!newest.ok) return newest;
    const scan = await this.database.first<{ page: number }>(
      `SELECT customer_scan_page AS page FROM payments.shop
       WHERE customers_scanned_at IS NULL OR customers_scanned_at <= $1`,
      [this.clock.date(-PAUSE_BETWEEN_SCANS_MS)],
    );
    if (!scan || newest.value.isLast) return ok(null);

    for (let page = scan.page; page < scan.page + MOST_PAGES_PER_RUN; page++) {
      const fetched = await this.fetchPage(api, page);
      if (!fetched.ok) return fetched;
      if (fetched.value.isLast) return this.endScan();
      await this.database.query('UPDATE payments.shop SET customer_scan_page = $1', [page + 1]);
    }
    return ok(null);
  }

  private async endScan(): Promise<Result<null>> {
    await this.database.query(
      'UPDATE payments.shop SET customer_scan_page = DEFAULT, customers_scanned_at = $1',
      [this.clock.date()],
    );
    return ok(null);
  }

  /** A customer whom the shop has not changed is left alone, so that edits by staff stay. */
  private async fetchPage(api: WooCommerceApi, page: number): Promise<Result<{ isLast: boolean }>> {
    const listed = await api.list('customers', page, NEWEST_FIRST);
    if (!listed.ok) return listed;
    const reports = listed.value.flatMap((customer) => readCustomer(customer) ?? []);
    const known = await this.database.query<{ id: number; modified_at: Date }>(
      'SELECT id, modified_at FROM payments.shop_customers WHERE id = ANY ($1)',
      [reports.map(({ id }) => id)],
    );
    const knownAt = new Map(known.map((row) => [row.id, row.modified_at]));
    for (const report of reports) {
      const lastReportedAt = knownAt.get(report.id);
      if (!lastReportedAt || lastReportedAt < report.modifiedAt) await this.customers.store(report);
    }
    return ok({ isLast: listed.value.length < PAGE_SIZE });
  }
}
