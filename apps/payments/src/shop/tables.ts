import type { Migration } from '@wallet/database';

/** A customer's details rest, sealed, in `pending` only until accounts has them. */
export const createShopTables: Migration = {
  name: 'shop',
  sql: `
    CREATE TABLE payments.shop (
      created_at timestamptz NOT NULL,
      fetched_until timestamptz,
      last_fetch_at timestamptz,
      fetch_error text
    );
    INSERT INTO payments.shop (created_at) VALUES (date_trunc('second', now()));

    CREATE TABLE payments.shop_customers (
      id int PRIMARY KEY,
      modified_at timestamptz NOT NULL,
      role text NOT NULL DEFAULT 'customer',
      is_erased boolean NOT NULL DEFAULT false,
      pending text,
      apply_at timestamptz
    );
    CREATE INDEX ON payments.shop_customers (apply_at) WHERE apply_at IS NOT NULL;`,
};

/** A scan starts at the second page, because every run reads the first. */
export const addCatchUpState: Migration = {
  name: 'the scan of customers, and disabled webhooks',
  sql: `
    ALTER TABLE payments.shop
      ADD customer_scan_page int NOT NULL DEFAULT 2,
      ADD customers_scanned_at timestamptz,
      ADD disabled_webhooks text[] NOT NULL DEFAULT '{}';`,
};
