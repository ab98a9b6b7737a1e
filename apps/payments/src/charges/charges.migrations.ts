import type { Migration } from '@wallet/database';

/**
 * A charge may precede its order, so nothing here refers to one. It is `opening` until the ledger
 * has answered. `restored` is how much of its own credit has gone back, by refunds or by approved
 * requests. `charge_answers` keeps it as each posting left it, for a repeated Idempotency-Key.
 */
export const createChargeTables: Migration = {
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
};

export const addPartPayments: Migration = {
  name: 'charges outside the total of their order',
  sql: `
    ALTER TABLE payments.charges ADD is_in_order_total boolean NOT NULL DEFAULT true;
    UPDATE payments.charge_answers SET charge = charge || '{"isInOrderTotal": true}';`,
};
