import type { Migration } from '@wallet/database';

/**
 * Logins are forgotten when they end, so an older account counts as signed in to if anybody had a
 * way in.
 */
export const addWaitingLinks: Migration = {
  name: 'links that wait, and who has signed in',
  sql: `
    ALTER TABLE accounts.users ADD has_signed_in boolean NOT NULL DEFAULT false;
    UPDATE accounts.users SET has_signed_in = true
    WHERE password_hash IS NOT NULL OR id IN (
      SELECT user_id FROM accounts.sessions UNION
      SELECT user_id FROM accounts.application_passwords UNION
      SELECT user_id FROM accounts.audit_log WHERE action = 'customer.login_link_created');

    CREATE TABLE accounts.proposed_links (
      user_id integer PRIMARY KEY REFERENCES accounts.users ON DELETE CASCADE,
      shop_user_id integer NOT NULL,
      email text NOT NULL,
      mailed text CHECK (mailed IN ('notice', 'link')),
      created_at timestamptz NOT NULL
    );
    CREATE INDEX ON accounts.proposed_links (shop_user_id);`,
};
