import type { MoneyRequest, MoneyRequestStatus, UserId } from '@wallet/contracts';
import type { Migration } from '@wallet/database';
import type { Minor } from '@wallet/money';

export const REQUESTS = 'money_requests.requests';

/** Everything personal is in `requester_name`, `recipient_email` and `message`. */
export const createRequestsTable: Migration = {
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
};

export const addAskedUser: Migration = {
  name: 'the account that was asked to prove its mailbox',
  sql: `ALTER TABLE ${REQUESTS} ADD asked_user_id int;`,
};

export interface Row {
  readonly id: number;
  readonly status: MoneyRequestStatus;
  readonly requester_id: UserId;
  /** For mails, which are written where accounts cannot be asked. */
  readonly requester_name: string | null;
  readonly recipient_id: UserId | null;
  readonly recipient_email: string;
  readonly amount: Minor;
  readonly message: string | null;
  /** Its payment is on the way to the ledger, and nothing else may close it. */
  readonly is_claimed: boolean;
  /** Whether the recipient has been told of it. */
  readonly is_mailed: boolean;
  readonly transfer_id: string | null;
  readonly last_failure: MoneyRequest['lastFailure'];
  readonly expires_at: Date | null;
  readonly created_at: Date;
  readonly closed_at: Date | null;
}

/** `now` is a statement's placeholder for the time. `statusOf` is the same rule for a loaded row. */
export const overdueAt = (now: string): string =>
  `(status = 'pending' AND NOT is_claimed AND expires_at IS NOT NULL AND expires_at <= ${now})`;

export const pendingAt = (now: string): string => `(status = 'pending' AND NOT ${overdueAt(now)})`;

/** An overdue request is expired, whether or not the job has marked it. */
export function statusOf({ status, is_claimed, expires_at }: Row, now: Date): MoneyRequestStatus {
  const isOverdue = status === 'pending' && !is_claimed && expires_at !== null && expires_at <= now;
  return isOverdue ? 'expired' : status;
}

export function requestOf(row: Row, now: Date): MoneyRequest {
  const status = statusOf(row, now);
  return {
    id: row.id,
    status,
    requesterId: row.requester_id,
    recipientId: row.recipient_id,
    recipientEmail: row.recipient_email,
    amount: row.amount,
    message: row.message,
    transferId: row.transfer_id,
    lastFailure: row.last_failure,
    expiresAt: row.expires_at?.toISOString() ?? null,
    createdAt: row.created_at.toISOString(),
    closedAt: (status === 'expired' ? row.expires_at : row.closed_at)?.toISOString() ?? null,
  };
}
