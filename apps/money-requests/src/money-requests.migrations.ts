import type { Migration } from '@wallet/database';

const REQUESTS = 'money_requests.requests';

/** Everything personal is in `requester_name`, `recipient_email` and `message`. */
export const migrations: readonly Migration[] = [
  {
    name: 'requests',
    sql: `
    CREATE TABLE ${REQUESTS} (
      id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      status text NOT NULL DEFAULT 'pending'
        CHECK (status IN ('pending', 'accepted', 'declined', 'expired', 'cancelled', 'failed')),
      requester_id int NOT NULL,
      requester_name text,
      recipient_id int CHECK (recipient_id <> requester_id),
      recipient_email text NOT NULL,
      amount bigint NOT NULL CHECK (amount > 0),
      message text,
      is_claimed boolean NOT NULL DEFAULT false CHECK (status = 'pending' OR NOT is_claimed),
      is_mailed boolean NOT NULL,
      is_rechecked boolean NOT NULL DEFAULT false,
      transfer_id text CHECK ((transfer_id IS NOT NULL) = (status = 'accepted')),
      last_failure jsonb,
      expires_at timestamptz,
      created_at timestamptz NOT NULL,
      closed_at timestamptz
    );
    CREATE INDEX ON ${REQUESTS} (requester_id, id);
    CREATE INDEX ON ${REQUESTS} (recipient_id, id);
    CREATE INDEX ON ${REQUESTS} (expires_at) WHERE status = 'pending';
    CREATE INDEX ON ${REQUESTS} (recipient_email) WHERE recipient_id IS NULL;`,
  },
  {
    name: 'the account that was asked to prove its mailbox',
    sql: `ALTER TABLE ${REQUESTS} ADD asked_user_id int;`,
  },
  {
    name: 'held requests on the work queue',
    sql: `
    INSERT INTO money_requests.work_items (queue, key, due_at)
      SELECT 'held requests', id, created_at FROM ${REQUESTS}
      WHERE recipient_id IS NULL AND NOT (is_rechecked AND is_mailed) ORDER BY id;
    ALTER TABLE ${REQUESTS} DROP is_rechecked;`,
  },
];
