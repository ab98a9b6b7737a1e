import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The one row that holds the state of the catch-up with the shop. */
@Entity({ schema: 'payments', name: 'shop' })
export class ShopEntity {
  @PrimaryColumn('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('timestamptz', { name: 'fetched_until', nullable: true }) fetchedUntil!: Date | null;
  @Column('timestamptz', { name: 'last_fetch_at', nullable: true }) lastFetchAt!: Date | null;
  @Column('text', { name: 'fetch_error', nullable: true }) fetchError!: string | null;
  @Column('integer', { name: 'customer_scan_page' }) customerScanPage!: number;
  @Column('timestamptz', { name: 'customers_scanned_at', nullable: true })
  customersScannedAt!: Date | null;
  @Column('text', { name: 'disabled_webhooks', array: true }) disabledWebhooks!: string[];
}
