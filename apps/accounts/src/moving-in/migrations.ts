import type { Migration } from '@wallet/database';

export const addMovingIn: Migration = {
  name: 'moving in from another wallet',
  sql: `
    CREATE TABLE accounts.move_in_permission (ends_at timestamptz);
    INSERT INTO accounts.move_in_permission VALUES (NULL);

    CREATE TABLE accounts.earlier_transactions (
      id bigserial PRIMARY KEY,
      user_id integer NOT NULL REFERENCES accounts.users ON DELETE CASCADE,
      at timestamptz,
      direction text,
      amount numeric NOT NULL,
      currency text NOT NULL,
      note text NOT NULL
    );
    CREATE INDEX ON accounts.earlier_transactions (user_id, id);`,
};
