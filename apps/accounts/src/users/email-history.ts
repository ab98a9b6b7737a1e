import type { Migration } from '@wallet/database';

/**
 * Older rows do not say who proved an address, or when an account moved to its present one. The
 * safe reading is that nobody did, and that it has only just moved.
 */
export const addEmailHistory: Migration = {
  name: 'when an address was taken, and whether it was proven',
  sql: `
    ALTER TABLE accounts.users
      ADD email_since timestamptz,
      ADD is_email_proven boolean NOT NULL DEFAULT false;
    UPDATE accounts.users SET email_since =
      CASE WHEN former_emails = '{}' THEN created_at ELSE greatest(created_at, now()) END;
    ALTER TABLE accounts.users ALTER email_since SET NOT NULL;`,
};
