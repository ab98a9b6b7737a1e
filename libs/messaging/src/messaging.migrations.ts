import type { ServiceName } from '@wallet/contracts';
import type { Migration, Storage } from '@wallet/database';
import { schemaOf } from './service-parts';

/**
 * `note_mentions` is a function so that appending to the outbox stays one statement. Being
 * volatile, it also sees a tombstone that was committed while that statement waited for its lock.
 */
const createTombstones = (schema: string): Migration => ({
  name: 'tombstones of erased customers',
  sql: `
    CREATE TABLE ${schema}.tombstones (
      user_id int PRIMARY KEY,
      addresses text[],
      tags text[] NOT NULL,
      late_writes int NOT NULL DEFAULT 0,
      swept_writes int NOT NULL DEFAULT 0,
      sweep_at timestamptz
    );
    CREATE INDEX ON ${schema}.tombstones USING gin (tags);
    CREATE FUNCTION ${schema}.note_mentions(mentioned text[]) RETURNS json
    VOLATILE LANGUAGE plpgsql AS $$
    DECLARE people json;
    BEGIN
      WITH erased AS (
        UPDATE ${schema}.tombstones SET late_writes = late_writes + 1 WHERE tags && mentioned
        RETURNING user_id AS "userId", coalesce(addresses, '{}') AS addresses
      ) SELECT coalesce(json_agg(erased), '[]') INTO people FROM erased;
      RETURN people;
    END $$;`,
});

/** The schema of a service, with the tables that this library keeps in it. */
export const messagingStorage = (service: ServiceName): Storage => ({
  owner: `${service} messaging`,
  migrations: [
    {
      name: 'outbox, checkpoints, claims and leases',
      sql: `
        CREATE SCHEMA ${schemaOf(service)};
        CREATE TABLE ${schemaOf(service)}.outbox_head (position bigint NOT NULL);
        INSERT INTO ${schemaOf(service)}.outbox_head VALUES (0);
        CREATE TABLE ${schemaOf(service)}.outbox (
          position bigint PRIMARY KEY,
          at timestamptz NOT NULL,
          correlation_id text,
          type text NOT NULL,
          event text NOT NULL,
          mentions text[]
        );
        CREATE TABLE ${schemaOf(service)}.checkpoints (name text PRIMARY KEY, position bigint NOT NULL);
        CREATE TABLE ${schemaOf(service)}.set_aside (
          consumer text,
          position bigint,
          at timestamptz NOT NULL,
          error text NOT NULL,
          PRIMARY KEY (consumer, position)
        );
        CREATE TABLE ${schemaOf(service)}.claims (key text PRIMARY KEY, request text, pending text, retry_at timestamptz);
        CREATE INDEX ON ${schemaOf(service)}.claims (retry_at) WHERE retry_at IS NOT NULL;
        CREATE TABLE ${schemaOf(service)}.replies (key text PRIMARY KEY, request text NOT NULL, reply text, mentions text[], forget_at timestamptz);
        CREATE INDEX ON ${schemaOf(service)}.replies (forget_at) WHERE forget_at IS NOT NULL;
        CREATE TABLE ${schemaOf(service)}.leases (name text PRIMARY KEY, until timestamptz NOT NULL);`,
    },
    {
      name: 'the API key that a reply was given to',
      sql: `ALTER TABLE ${schemaOf(service)}.replies ADD COLUMN api_key_id integer`,
    },
    createTombstones(schemaOf(service)),
    {
      // A row without a due time is a dead letter.
      name: 'work queue',
      sql: `
        CREATE TABLE ${schemaOf(service)}.work_items (
          id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
          queue text NOT NULL,
          key text NOT NULL,
          partition text NOT NULL DEFAULT '',
          due_at timestamptz,
          again_at timestamptz,
          attempts int NOT NULL DEFAULT 0,
          lease uuid,
          leased_until timestamptz,
          error text,
          written_at timestamptz NOT NULL DEFAULT now(),
          UNIQUE (queue, key)
        );
        CREATE INDEX ON ${schemaOf(service)}.work_items (queue, partition, due_at, id);`,
    },
    {
      name: 'open claims and erasure sweeps on the work queue',
      sql: `
        INSERT INTO ${schemaOf(service)}.work_items (queue, key, due_at)
        SELECT 'sagas', key, '-infinity' FROM ${schemaOf(service)}.claims WHERE pending IS NOT NULL ORDER BY retry_at;
        ALTER TABLE ${schemaOf(service)}.claims DROP retry_at;
        CREATE INDEX ON ${schemaOf(service)}.claims (key) WHERE pending IS NOT NULL;
        INSERT INTO ${schemaOf(service)}.work_items (queue, key, due_at)
        SELECT 'erasure sweeps', user_id::text, now() FROM ${schemaOf(service)}.tombstones WHERE late_writes > swept_writes
        UNION ALL SELECT 'erasure sweeps', user_id || ':last', sweep_at FROM ${schemaOf(service)}.tombstones WHERE sweep_at IS NOT NULL;
        ALTER TABLE ${schemaOf(service)}.tombstones DROP sweep_at;`,
    },
    {
      // A retry moves `due_at`, so this keeps the time at which the work first fell due.
      name: 'since when retried work has waited',
      sql: `
        ALTER TABLE ${schemaOf(service)}.work_items ADD waiting_since timestamptz;
        UPDATE ${schemaOf(service)}.work_items SET waiting_since = least(due_at, written_at)
        WHERE attempts > 0 OR error IS NOT NULL;`,
    },
  ],
});
