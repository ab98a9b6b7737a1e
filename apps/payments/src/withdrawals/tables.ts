import type { Migration } from '@wallet/database';

/**
 * A row is `holding`, and shown to nobody, until the ledger has held its money. `is_claimed` marks
 * a pending one whose decision is on its way to the ledger. `details` and `note` are sealed.
 */
export const createWithdrawalTables: Migration = {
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
};

export const addConfirmed: Migration = {
  name: 'withdrawals confirmed with a code',
  sql: 'ALTER TABLE payments.withdrawals ADD is_confirmed boolean NOT NULL DEFAULT false',
};
