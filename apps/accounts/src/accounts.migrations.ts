import type { Storage } from '@wallet/database';
import { ApiKeyEntity } from './api-keys/api-keys.service';
import { ApplicationPasswordEntity } from './application-passwords/application-passwords.controller';
import { addKeyPermissions } from './api-keys/api-key.rules';
import { addRevocations } from './application-passwords/application-passwords.service';
import { addWaitingLinks } from './links/links.migration';
import { addMovingIn } from './moving-in/migrations';
import { addMerges } from './merges/merges.migration';
import { addLoginOrigins } from './sign-in/sessions.service';
import { addEmailHistory } from './users/email-history';
import { addErasureSteps } from './erasure/erasures.service';
import { addOtherIds } from './users/other-ids';
import { addExposure } from './users/promotions.service';
import { UserEntity } from './users/user.entity';

export const storage: Storage = {
  owner: 'accounts',
  entities: [UserEntity, ApiKeyEntity, ApplicationPasswordEntity],
  migrations: [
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
    addExposure,
    addEmailHistory,
    addRevocations,
    addErasureSteps,
    addKeyPermissions,
    addLoginOrigins,
    addOtherIds,
    addWaitingLinks,
    addMovingIn,
    addMerges,
  ],
};
