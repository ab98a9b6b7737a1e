import type { Migration } from '@wallet/database';

export const createProductTables: Migration = {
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
};
