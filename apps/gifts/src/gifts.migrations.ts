import type { Migration } from '@wallet/database';

/** Everything personal is in `recipient_email`, `buyer_first_name` and `message`. */
export const migrations: readonly Migration[] = [
  {
    name: 'gifts and guesses',
    sql: `
    CREATE TABLE gifts.gifts (
      id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      order_id bigint NOT NULL,
      line_id bigint NOT NULL,
      amount bigint NOT NULL CHECK (amount > 0),
      recipient_email text NOT NULL,
      recipient_id int,
      buyer_id int,
      buyer_first_name text,
      message text,
      delivery_date text,
      status text NOT NULL DEFAULT 'scheduled'
        CHECK (status IN ('scheduled', 'held', 'delivered', 'voided', 'reversed')),
      code_hash text UNIQUE,
      is_booked boolean NOT NULL DEFAULT false,
      is_refunded boolean NOT NULL DEFAULT false,
      is_claimed boolean NOT NULL DEFAULT false,
      version int NOT NULL DEFAULT 0,
      attend_at timestamptz,
      created_at timestamptz NOT NULL,
      delivered_at timestamptz,
      UNIQUE (order_id, line_id)
    );
    CREATE INDEX ON gifts.gifts (attend_at) WHERE attend_at IS NOT NULL;
    CREATE INDEX ON gifts.gifts (recipient_email);
    CREATE INDEX ON gifts.gifts (recipient_id);
    CREATE INDEX ON gifts.gifts (buyer_id);

    CREATE TABLE gifts.guesses (
      user_id int PRIMARY KEY,
      wrong int NOT NULL,
      forget_at timestamptz NOT NULL
    );`,
  },
  {
    name: 'when a gift was addressed, and which account was asked for proof',
    sql: `
    ALTER TABLE gifts.gifts ADD addressed_at timestamptz, ADD asked_user_id int;
    UPDATE gifts.gifts SET addressed_at = created_at;
    ALTER TABLE gifts.gifts ALTER addressed_at SET NOT NULL;
    CREATE INDEX ON gifts.gifts (id) WHERE status IN ('scheduled', 'held');`,
  },
  {
    name: 'what a part refund leaves of a gift',
    sql: 'ALTER TABLE gifts.gifts ADD remaining bigint CHECK (remaining > 0)',
  },
  {
    name: 'deliveries on the work queue',
    sql: `
    INSERT INTO gifts.work_items (queue, key, due_at)
      SELECT 'deliveries', id, attend_at FROM gifts.gifts WHERE attend_at IS NOT NULL ORDER BY id;
    ALTER TABLE gifts.gifts DROP attend_at;`,
  },
];
