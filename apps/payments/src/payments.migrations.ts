import type { Migration } from '@wallet/database';

/** In the order in which they run. A released migration never changes, so add yours at the end. */
export const PAYMENTS_MIGRATIONS: readonly Migration[] = [
  {
    name: 'products',
    sql: `
    CREATE TABLE payments.products (
      id bigint PRIMARY KEY,
      kind text NOT NULL CHECK (kind IN ('gift', 'topup')),
      min_amount bigint,
      max_amount bigint,
      url text,
      recipient_key text NOT NULL,
      message_key text NOT NULL,
      delivery_date_key text NOT NULL
    );`,
  },
  {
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
  },
  {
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
  },
  {
    name: 'charges',
    sql: `
    CREATE TABLE payments.busy_orders (id bigint PRIMARY KEY);

    CREATE TABLE payments.charges (
      id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      order_id bigint NOT NULL,
      user_id int NOT NULL,
      status text NOT NULL DEFAULT 'opening',
      amount bigint NOT NULL DEFAULT 0,
      refunded bigint NOT NULL DEFAULT 0 CHECK (refunded <= amount),
      restored bigint NOT NULL DEFAULT 0 CHECK (restored <= amount),
      expiring jsonb NOT NULL DEFAULT '[]',
      borrowed bigint NOT NULL DEFAULT 0,
      owed bigint NOT NULL DEFAULT 0,
      due_at timestamptz,
      is_reminded boolean NOT NULL DEFAULT false,
      has_order_ended boolean NOT NULL DEFAULT false,
      lapses_at timestamptz,
      created_at timestamptz NOT NULL
    );
    CREATE INDEX ON payments.charges (order_id);
    CREATE INDEX ON payments.charges (user_id, id);
    CREATE INDEX ON payments.charges (created_at);
    CREATE INDEX ON payments.charges (lapses_at) WHERE lapses_at IS NOT NULL;
    CREATE INDEX ON payments.charges (id) WHERE has_order_ended;
    CREATE INDEX ON payments.charges (due_at) WHERE owed > 0 AND NOT is_reminded;

    CREATE TABLE payments.charge_answers (position bigint PRIMARY KEY, charge jsonb NOT NULL);`,
  },
  {
    name: 'refund requests',
    sql: `
    CREATE TABLE payments.refund_requests (
      id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      order_id bigint NOT NULL REFERENCES payments.orders,
      user_id int NOT NULL,
      requested bigint NOT NULL,
      approved bigint,
      status text NOT NULL DEFAULT 'pending',
      reason text NOT NULL,
      note text,
      created_at timestamptz NOT NULL,
      reviewed_at timestamptz
    );
    CREATE INDEX ON payments.refund_requests (order_id);
    CREATE INDEX ON payments.refund_requests (user_id, id);
    CREATE INDEX ON payments.refund_requests (status, id);`,
  },
  {
    name: 'withdrawals',
    sql: `
    CREATE TABLE payments.withdrawals (
      id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      user_id int NOT NULL,
      status text NOT NULL DEFAULT 'holding'
        CHECK (status IN ('holding', 'pending', 'approved', 'rejected', 'cancelled')),
      is_claimed boolean NOT NULL DEFAULT false,
      amount bigint NOT NULL,
      fee bigint NOT NULL CHECK (fee >= 0 AND fee < amount),
      method text NOT NULL,
      details text NOT NULL,
      note text,
      payout_reference text,
      created_at timestamptz NOT NULL,
      decided_at timestamptz,
      decided_by int
    );
    CREATE INDEX ON payments.withdrawals (user_id, id);
    CREATE INDEX ON payments.withdrawals (status, id);`,
  },
  {
    name: 'what paid orders have not collected',
    sql: `
    ALTER TABLE payments.orders ADD uncollected bigint NOT NULL DEFAULT 0;
    UPDATE payments.orders SET uncollected = greatest(missing, 0) FROM (
      SELECT order_id, sum(CASE WHEN status IN ('voided', 'lapsed') THEN amount ELSE -amount END) missing
      FROM payments.charges GROUP BY order_id
    ) AS charged WHERE id = order_id AND is_wallet_paid AND missing > 0;`,
  },
  {
    name: 'withdrawals confirmed with a code',
    sql: 'ALTER TABLE payments.withdrawals ADD is_confirmed boolean NOT NULL DEFAULT false',
  },
  {
    name: 'gift reversals that are not confirmed',
    sql: `
    ALTER TABLE payments.order_lines ADD is_reversal_awaited boolean NOT NULL DEFAULT false;
    UPDATE payments.order_lines SET is_reversal_awaited = true
    WHERE kind = 'gift' AND status = 'reversed';
    CREATE INDEX ON payments.order_lines (order_id) WHERE is_reversal_awaited;`,
  },
  {
    name: 'charges outside the total of their order',
    sql: `
    ALTER TABLE payments.charges ADD is_in_order_total boolean NOT NULL DEFAULT true;
    UPDATE payments.charge_answers SET charge = charge || '{"isInOrderTotal": true}';`,
  },
  // Earlier refunds have no time of their own, and those of a charge are known only as a sum.
  {
    name: 'order refunds',
    sql: `
    CREATE TABLE payments.order_refunds (
      id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      order_id bigint NOT NULL,
      user_id int NOT NULL,
      amount bigint NOT NULL CHECK (amount > 0),
      source text NOT NULL,
      charge_id int,
      shop_refund_id bigint,
      is_presumed_recorded boolean NOT NULL DEFAULT false,
      reason text,
      position bigint UNIQUE,
      created_at timestamptz NOT NULL
    );
    CREATE INDEX ON payments.order_refunds (order_id);
    CREATE INDEX ON payments.order_refunds (user_id, id);
    CREATE INDEX ON payments.order_refunds (shop_refund_id);

    INSERT INTO payments.order_refunds
      (order_id, user_id, amount, source, charge_id, is_presumed_recorded, created_at)
    SELECT order_id, user_id, refunded,
      CASE WHEN orders.status = 'cancelled' THEN 'cancellation' ELSE 'charge' END, charges.id,
      coalesce(shop_refunds, 0) >= sum(refunded) OVER (PARTITION BY order_id), created_at
    FROM payments.charges LEFT JOIN payments.orders ON orders.id = order_id WHERE refunded > 0
    UNION ALL
    SELECT order_id, user_id, approved, 'request', NULL, false, reviewed_at
    FROM payments.refund_requests WHERE status = 'approved'
    ORDER BY created_at;`,
  },
  // Sets `reassess_at`, so that each order in which the wallet had a part is assessed again.
  {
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
  },
  // A scan starts at the second page, because every run reads the first.
  {
    name: 'the scan of customers, and disabled webhooks',
    sql: `
    ALTER TABLE payments.shop
      ADD customer_scan_page int NOT NULL DEFAULT 2,
      ADD customers_scanned_at timestamptz,
      ADD disabled_webhooks text[] NOT NULL DEFAULT '{}';`,
  },
  {
    name: 'open work on the work queue',
    sql: `
    INSERT INTO payments.work_items (queue, key, due_at)
    SELECT 'process orders', id::text, now() FROM payments.orders WHERE process_at IS NOT NULL
    UNION ALL SELECT 'reassess orders', id::text, reassess_at
      FROM payments.orders WHERE reassess_at IS NOT NULL
    UNION ALL SELECT 'post top-ups', order_id || ':' || line_id, now()
      FROM payments.order_lines WHERE status IN ('credit_due', 'reversal_due')
    UNION ALL SELECT DISTINCT 'confirm gift reversals', order_id::text, now()
      FROM payments.order_lines WHERE is_reversal_awaited
    UNION ALL SELECT 'end charges', id::text, CASE WHEN is_step_due THEN now() ELSE lapses_at END
      FROM payments.charges WHERE is_step_due OR lapses_at IS NOT NULL
    UNION ALL SELECT 'apply shop customers', id::text, now()
      FROM payments.shop_customers WHERE pending IS NOT NULL;

    ALTER TABLE payments.orders ADD needs_policy boolean NOT NULL DEFAULT false;
    UPDATE payments.orders SET needs_policy = true WHERE process_at IS NOT NULL;
    ALTER TABLE payments.orders DROP process_at;
    ALTER TABLE payments.charges DROP is_step_due;
    ALTER TABLE payments.shop_customers DROP apply_at;
    DROP INDEX payments.orders_reassess_at_idx, payments.charges_lapses_at_idx;
    CREATE INDEX ON payments.orders (id) WHERE needs_policy;`,
  },
  {
    name: 'top-ups whose take-back was refused',
    sql: `CREATE INDEX ON payments.order_lines (user_id) WHERE flag = 'take_back_refused'`,
  },
];
