import type { Migration } from '@wallet/database';

/**
 * Whoever changes a request takes a turn at its order. The personal columns are `reason` and
 * `note`.
 */
export const createRefundRequestTables: Migration = {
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
};
