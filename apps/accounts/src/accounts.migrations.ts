import type { Migration } from '@wallet/database';

export const migrations: Migration[] = [
  {
    name: 'users, logins, keys, settings and the audit log',
    sql: `
        CREATE TABLE accounts.users (
          id integer PRIMARY KEY,
          email text NOT NULL UNIQUE,
          former_emails text[] NOT NULL DEFAULT '{}',
          username text,
          password_hash text,
          first_name text,
          last_name text,
          phone text,
          billing_email text,
          roles text[] NOT NULL,
          bnpl_eligible boolean NOT NULL,
          staff_lock boolean NOT NULL,
          self_lock boolean NOT NULL,
          suspended boolean NOT NULL,
          restricted_at_position bigint NOT NULL DEFAULT 0,
          suspensions_under_way integer NOT NULL DEFAULT 0,
          serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
          created_at timestamptz NOT NULL
        );
        CREATE UNIQUE INDEX users_username_key ON accounts.users (lower(username));
        CREATE INDEX ON accounts.users (id) WHERE 'administrator' = ANY (roles);
        CREATE SEQUENCE accounts.user_ids AS integer START 1000000000;

        CREATE TABLE accounts.erasures (
          user_id integer PRIMARY KEY REFERENCES accounts.users,
          addresses text[] NOT NULL,
          requested_at timestamptz NOT NULL,
          retry_at timestamptz,
          completed_at timestamptz
        );

        CREATE TABLE accounts.sessions (
          token_hash text PRIMARY KEY,
          user_id integer NOT NULL REFERENCES accounts.users ON DELETE CASCADE,
          expires_at timestamptz NOT NULL
        );
        CREATE INDEX ON accounts.sessions (user_id);

        CREATE TABLE accounts.tokens (
          hash text PRIMARY KEY,
          purpose text NOT NULL,
          user_id integer REFERENCES accounts.users ON DELETE CASCADE,
          email text,
          detail jsonb,
          expires_at timestamptz NOT NULL
        );
        CREATE INDEX ON accounts.tokens (user_id);
        CREATE INDEX ON accounts.tokens (email);

        CREATE TABLE accounts.attempts (
          subject text,
          counter text,
          count integer NOT NULL,
          until timestamptz NOT NULL,
          PRIMARY KEY (subject, counter)
        );

        CREATE TABLE accounts.api_keys (
          id serial PRIMARY KEY,
          key_hash text NOT NULL UNIQUE,
          key_ending text NOT NULL,
          secret_hash text NOT NULL,
          description text NOT NULL,
          scope text NOT NULL,
          owner_id integer NOT NULL REFERENCES accounts.users ON DELETE CASCADE,
          ip_whitelist text[] NOT NULL,
          rate_limit integer,
          burst integer,
          created_at timestamptz NOT NULL,
          last_used_at timestamptz
        );

        CREATE TABLE accounts.application_passwords (
          id serial PRIMARY KEY,
          user_id integer NOT NULL REFERENCES accounts.users ON DELETE CASCADE,
          name text NOT NULL,
          hash text NOT NULL UNIQUE,
          created_at timestamptz NOT NULL,
          last_used_at timestamptz
        );
        CREATE INDEX ON accounts.application_passwords (user_id);

        CREATE TABLE accounts.settings (chosen jsonb NOT NULL, sealed_credentials text);
        INSERT INTO accounts.settings VALUES ('{}', NULL);

        CREATE TABLE accounts.audit_log (
          id bigserial PRIMARY KEY,
          at timestamptz NOT NULL,
          via text NOT NULL,
          actor_id integer,
          actor_role text,
          key_id integer,
          action text NOT NULL,
          user_id integer,
          subject text,
          before jsonb,
          after jsonb
        );
        CREATE INDEX ON accounts.audit_log (at, id);
        CREATE INDEX ON accounts.audit_log (user_id);`,
  },
  {
    name: 'accounts that somebody else may control',
    sql: `
    ALTER TABLE accounts.users ADD is_exposed boolean NOT NULL DEFAULT false;
    UPDATE accounts.users SET is_exposed = true WHERE id IN (
      SELECT user_id FROM accounts.audit_log
      WHERE actor_role = 'shop_manager' AND action IN ('customer.created', 'customer.updated')
        AND (after ->> 'password' IS NOT NULL OR before ->> 'email' IS NOT NULL));`,
  },
  {
    // Older rows do not say who proved an address, or when an account moved to its present one. The
    // safe reading is that nobody did, and that it has only just moved.
    name: 'when an address was taken, and whether it was proven',
    sql: `
    ALTER TABLE accounts.users
      ADD email_since timestamptz,
      ADD is_email_proven boolean NOT NULL DEFAULT false;
    UPDATE accounts.users SET email_since =
      CASE WHEN former_emails = '{}' THEN created_at ELSE greatest(created_at, now()) END;
    ALTER TABLE accounts.users ALTER email_since SET NOT NULL;`,
  },
  {
    name: 'application passwords that a change of password revoked',
    sql: `
    CREATE TABLE accounts.revoked_application_passwords (
      id integer PRIMARY KEY,
      user_id integer NOT NULL REFERENCES accounts.users ON DELETE CASCADE,
      name text NOT NULL,
      revoked_at timestamptz NOT NULL
    );
    CREATE INDEX ON accounts.revoked_application_passwords (user_id);`,
  },
  {
    // An erasure that is under way may list a billing address, so none of its addresses is proven.
    name: 'unproven addresses and the steps of an erasure',
    sql: `
    ALTER TABLE accounts.erasures
      ADD unproven jsonb NOT NULL DEFAULT '[]',
      ADD is_swept boolean NOT NULL DEFAULT false;
    UPDATE accounts.erasures SET unproven = (
      SELECT jsonb_agg(jsonb_build_object('address', address, 'before', requested_at))
      FROM unnest(addresses) AS address
    ) WHERE addresses <> '{}';`,
  },
  {
    name: 'restricted keys, and the key of the shop',
    sql: `
    ALTER TABLE accounts.api_keys
      ADD granted text[] NOT NULL DEFAULT '{}',
      ALTER owner_id DROP NOT NULL,
      ADD CHECK ((owner_id IS NULL) = (scope = 'shop'));
    CREATE UNIQUE INDEX ON accounts.api_keys (scope) WHERE scope = 'shop';`,
  },
  {
    name: 'which logins a link began, and where their sign-out leads',
    sql: `
    ALTER TABLE accounts.sessions
      ADD COLUMN by_link boolean NOT NULL DEFAULT false,
      ADD COLUMN logout_url text`,
  },
  {
    // The second index keeps one account's linked id from being another account's own.
    name: "the shop's id and an external id",
    sql: `
    ALTER TABLE accounts.users
      ADD shop_user_id integer UNIQUE,
      ADD external_id text UNIQUE CHECK (length(external_id) <= 255);
    CREATE UNIQUE INDEX users_either_id_key ON accounts.users (coalesce(shop_user_id, id));`,
  },
  {
    // Logins are forgotten when they end, so an older account counts as signed in to if anybody had a
    // way in.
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
  },
  {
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
  },
  {
    name: 'the account that another was merged into',
    sql: `
    ALTER TABLE accounts.users ADD merged_into integer;
    CREATE INDEX ON accounts.users (merged_into) WHERE merged_into IS NOT NULL;`,
  },
  {
    name: 'erasures on the work queue',
    sql: `
      INSERT INTO accounts.work_items (queue, key, due_at)
      SELECT 'erasures', user_id::text, least(retry_at, now())
      FROM accounts.erasures WHERE completed_at IS NULL;
      ALTER TABLE accounts.erasures DROP retry_at;`,
  },
];
