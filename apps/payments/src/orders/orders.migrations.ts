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

export const addUncollected: Migration = {
  name: 'what paid orders have not collected',
  sql: `
    ALTER TABLE payments.orders ADD uncollected bigint NOT NULL DEFAULT 0;
    UPDATE payments.orders SET uncollected = greatest(missing, 0) FROM (
      SELECT order_id, sum(CASE WHEN status IN ('voided', 'lapsed') THEN amount ELSE -amount END) missing
      FROM payments.charges GROUP BY order_id
    ) AS charged WHERE id = order_id AND is_wallet_paid AND missing > 0;`,
};

export const addAwaitedReversals: Migration = {
  name: 'gift reversals that are not confirmed',
  sql: `
    ALTER TABLE payments.order_lines ADD is_reversal_awaited boolean NOT NULL DEFAULT false;
    UPDATE payments.order_lines SET is_reversal_awaited = true
    WHERE kind = 'gift' AND status = 'reversed';
    CREATE INDEX ON payments.order_lines (order_id) WHERE is_reversal_awaited;`,
};

/**
 * Moves what the rules need into plain columns, and leaves the rules to `assess`. Each order in
 * which the wallet had a part is assessed again. `order_lines.unreadable_date` is personal.
 */
export const storeAssessments: Migration = {
  name: 'orders as one value',
  sql: `
    ALTER TABLE payments.orders
      ADD refunds jsonb NOT NULL DEFAULT '[]',
      ADD statuses_after_payment text[] NOT NULL DEFAULT '{}',
      ADD is_trashed boolean NOT NULL DEFAULT false,
      ADD is_payment_lost boolean NOT NULL DEFAULT false,
      ADD is_reopened boolean NOT NULL DEFAULT false,
      ADD dismissed jsonb NOT NULL DEFAULT '{}',
      ADD flags text[] NOT NULL DEFAULT '{}',
      ADD reassess_at timestamptz;
    ALTER TABLE payments.order_lines
      ADD reported_total bigint,
      ADD unreadable_date text,
      ADD addressed_at timestamptz,
      ADD taken_back bigint NOT NULL DEFAULT 0,
      ADD clawed_back bigint NOT NULL DEFAULT 0,
      ADD take_backs jsonb NOT NULL DEFAULT '[]';
    ALTER TABLE payments.charges
      ADD unreplaced bigint NOT NULL DEFAULT 0,
      ADD is_counted_on boolean NOT NULL DEFAULT false,
      ADD is_return_refused boolean NOT NULL DEFAULT false,
      ADD released_at timestamptz;
    ALTER TABLE payments.charges RENAME has_order_ended TO is_step_due;

    UPDATE payments.orders SET refunds = jsonb_build_array(
      jsonb_build_object('id', NULL, 'amount', shop_refunds::text))
    WHERE shop_refunds > 0;
    UPDATE payments.orders SET dismissed = jsonb_build_object(
      'partial_refund', reviewed_refunds::text,
      'over_refunded', (approved_refunds + reviewed_refunds - total + credit_total)::text)
    WHERE reviewed_refunds > 0;
    UPDATE payments.orders SET statuses_after_payment = ARRAY[status]
    WHERE NOT is_paid AND paid_at IS NOT NULL AND status NOT IN
      ('checkout-draft', 'pending', 'on-hold', 'failed', 'cancelled', 'refunded', 'trash');
    UPDATE payments.orders SET is_payment_lost = true WHERE is_paid AND status = 'failed';
    UPDATE payments.orders SET is_trashed = true, status = '' WHERE status = 'trash';
    UPDATE payments.orders SET flags = flagged.flags FROM (
      SELECT order_id, array_agg(DISTINCT flag) flags FROM payments.order_flags GROUP BY order_id
    ) AS flagged WHERE id = order_id;
    UPDATE payments.orders SET reassess_at = received_at WHERE approved_refunds > 0
      OR id IN (SELECT order_id FROM payments.order_lines UNION SELECT order_id FROM payments.charges);

    UPDATE payments.order_lines line SET
      reported_total = CASE WHEN has_lost_line AND line.status = 'funded' THEN NULL ELSE line.total END,
      taken_back = CASE WHEN line.status IN ('reversal_due', 'reversing', 'reversed') THEN credited ELSE 0 END,
      clawed_back = CASE WHEN line.status = 'reversed' AND kind = 'topup' THEN credited ELSE 0 END
    FROM payments.orders WHERE id = order_id;

    UPDATE payments.charges SET unreplaced = uncollected, is_counted_on = true
    FROM payments.orders WHERE orders.id = order_id AND uncollected > 0 AND charges.id = (
      SELECT max(id) FROM payments.charges
      WHERE order_id = orders.id AND status IN ('voided', 'lapsed'));
    UPDATE payments.charges SET unreplaced = refunded, is_counted_on = true
    FROM payments.orders WHERE orders.id = order_id AND orders.status = 'cancelled' AND refunded > 0;

    DROP VIEW payments.order_flags;
    ALTER TABLE payments.orders DROP credit_total, DROP shop_refunds, DROP reviewed_refunds,
      DROP approved_refunds, DROP has_lost_line, DROP uncollected;
    CREATE INDEX ON payments.orders (id) WHERE flags <> '{}';
    CREATE INDEX ON payments.orders (reassess_at) WHERE reassess_at IS NOT NULL;`,
};
