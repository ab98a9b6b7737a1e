import type { Migration } from '@wallet/database';

export const transfersMigrations: Migration[] = [
  {
    name: 'codes and guesses',
    sql: `
    CREATE TABLE transfers.codes (
      sender_id int PRIMARY KEY,
      id uuid NOT NULL UNIQUE,
      hash text NOT NULL,
      secret_id text NOT NULL,
      issued_at timestamptz NOT NULL,
      spent boolean NOT NULL DEFAULT false
    );
    CREATE TABLE transfers.guesses (
      code_id uuid,
      attempt text,
      sender_id int NOT NULL,
      at timestamptz NOT NULL,
      PRIMARY KEY (code_id, attempt)
    );
    CREATE INDEX ON transfers.guesses (sender_id, at);`,
  },
  {
    name: 'QR codes',
    sql: `
    CREATE TABLE transfers.qr_codes (
      owner_id int PRIMARY KEY,
      code text NOT NULL UNIQUE,
      amount text
    );`,
  },
  {
    name: 'entered codes',
    sql: 'ALTER TABLE transfers.codes ADD entered boolean NOT NULL DEFAULT false',
  },
  {
    name: 'missed recipients',
    sql: `
    CREATE TABLE transfers.misses (
      sender_id int PRIMARY KEY,
      -- Oldest first.
      missed_at timestamptz[] NOT NULL,
      blocked_until timestamptz
    );
    CREATE INDEX ON transfers.misses (blocked_until) WHERE blocked_until IS NOT NULL;`,
  },
];
