import type { Migration } from '@wallet/database';

/**
 * A charge's refund may precede its order, so nothing here refers to one. `reason` is personal.
 * Earlier refunds have no time of their own, and a charge's are known only as their sum.
 */
export const createOrderRefundTables: Migration = {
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
};
