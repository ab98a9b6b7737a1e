import type { ServiceName } from '@wallet/contracts';
import type { Storage } from '@wallet/database';
import { createTombstones } from '../privacy/tombstones';
import { schemaOf } from './schema';

/** The schema of a service, with the tables that this library keeps in it. */
export const serviceTables = (service: ServiceName): Storage => ({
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
  ],
});
