import type { Migration } from '@wallet/database';

/**
 * Whoever changes an order or its lines locks the order's row first. The personal columns are
 * `orders.buyer_first_name`, and `recipient_email` and `message` of a line.
 */
export const createOrderTables: Migration = {
  name: 'orders',
  sql: `
    CREATE TABLE payments.orders (
      id bigint PRIMARY KEY,
      number text NOT NULL DEFAULT '',
      status text NOT NULL DEFAULT '',
      currency text NOT NULL DEFAULT '',
      customer_id int,
      buyer_first_name text,
      payment_method text NOT NULL DEFAULT '',
      total bigint NOT NULL DEFAULT 0,
      credit_total bigint NOT NULL DEFAULT 0,
      shop_refunds bigint NOT NULL DEFAULT 0,
      reviewed_refunds bigint NOT NULL DEFAULT 0,
      approved_refunds bigint NOT NULL DEFAULT 0,
      has_negative_fee boolean NOT NULL DEFAULT false,
      has_lost_line boolean NOT NULL DEFAULT false,
      is_paid boolean NOT NULL DEFAULT false,
      is_wallet_paid boolean NOT NULL DEFAULT false,
      is_reversed boolean NOT NULL DEFAULT false,
      paid_at timestamptz,
      completed_at timestamptz,
      modified_at timestamptz NOT NULL DEFAULT 'epoch',
      received_at timestamptz NOT NULL,
      process_at timestamptz
    );
    CREATE INDEX ON payments.orders (customer_id, id);
    CREATE INDEX ON payments.orders (received_at);
    CREATE INDEX ON payments.orders (process_at) WHERE process_at IS NOT NULL;
    CREATE INDEX ON payments.orders (id)
      WHERE shop_refunds > reviewed_refunds AND credit_total > 0 AND NOT is_reversed;
    CREATE INDEX ON payments.orders (id) WHERE approved_refunds > 0 AND shop_refunds > reviewed_refunds;

    CREATE TABLE payments.order_lines (
      order_id bigint REFERENCES payments.orders,
      line_id bigint,
      product_id bigint NOT NULL,
      kind text NOT NULL,
      total bigint NOT NULL,
      recipient_email text,
      message text,
      delivery_date text,
      status text NOT NULL DEFAULT 'waiting',
      flag text,
      credited bigint,
      user_id int,
      PRIMARY KEY (order_id, line_id)
    );
    CREATE INDEX ON payments.order_lines (status, order_id);

    CREATE VIEW payments.order_flags AS
      SELECT order_id, flag FROM payments.order_lines WHERE status = 'flagged'
      UNION ALL
      SELECT id, 'partial_refund' FROM payments.orders
      WHERE shop_refunds > reviewed_refunds AND credit_total > 0 AND NOT is_reversed
      UNION ALL
      SELECT id, 'over_refunded' FROM payments.orders
      WHERE approved_refunds > 0 AND shop_refunds > reviewed_refunds
        AND approved_refunds + shop_refunds > total - credit_total;`,
};
