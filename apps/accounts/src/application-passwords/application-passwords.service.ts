import type { RevokedPassword, UserId } from '@wallet/contracts';
import type { Migration, Session, Transaction } from '@wallet/database';

export const addRevocations: Migration = {
  name: 'application passwords that a change of password revoked',
  sql: `
    CREATE TABLE accounts.revoked_application_passwords (
      id integer PRIMARY KEY,
      user_id integer NOT NULL REFERENCES accounts.users ON DELETE CASCADE,
      name text NOT NULL,
      revoked_at timestamptz NOT NULL
    );
    CREATE INDEX ON accounts.revoked_application_passwords (user_id);`,
};

/** Revokes a user's application passwords, and remembers their names until the next time. */
export async function revokeApplicationPasswords(
  transaction: Transaction,
  userId: UserId,
  now: Date,
): Promise<RevokedPassword[]> {
  await forgetRevocations(transaction, userId);
  await transaction.query(
    `WITH revoked AS (
       DELETE FROM accounts.application_passwords WHERE user_id = $1 RETURNING id, user_id, name)
     INSERT INTO accounts.revoked_application_passwords (id, user_id, name, revoked_at)
     SELECT id, user_id, name, $2::timestamptz FROM revoked`,
    [userId, now],
  );
  return revocationsOf(transaction, userId);
}

export async function revocationsOf(session: Session, userId: UserId): Promise<RevokedPassword[]> {
  const rows = await session.query<{ name: string; revoked_at: Date }>(
    'SELECT name, revoked_at FROM accounts.revoked_application_passwords WHERE user_id = $1 ORDER BY id',
    [userId],
  );
  return rows.map((row) => ({ name: row.name, revokedAt: row.revoked_at.toISOString() }));
}

export async function forgetRevocations(session: Session, userId: UserId): Promise<void> {
  await session.query('DELETE FROM accounts.revoked_application_passwords WHERE user_id = $1', [
    userId,
  ]);
}
