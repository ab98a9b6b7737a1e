import type { Storage } from '@wallet/database';

export const webhooksStorage: Storage = {
  owner: 'webhooks',
  migrations: [
    {
      name: 'endpoints and deliveries',
      sql: `
        CREATE TABLE notifications.webhooks (
          id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
          url text NOT NULL,
          events text[] NOT NULL,
          description text NOT NULL,
          enabled boolean NOT NULL DEFAULT true,
          disabled_reason text,
          secret text NOT NULL,
          old_secret text,
          old_secret_until timestamptz,
          failing_since timestamptz,
          last_error text,
          resting_until timestamptz,
          created_at timestamptz NOT NULL,
          status text GENERATED ALWAYS AS (
            CASE WHEN NOT enabled THEN 'disabled' WHEN failing_since IS NULL THEN 'active' ELSE 'failing' END
          ) STORED
        );
        CREATE TABLE notifications.webhook_deliveries (
          id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
          webhook_id integer NOT NULL REFERENCES notifications.webhooks ON DELETE CASCADE,
          message_id text NOT NULL,
          event text NOT NULL,
          user_ids bigint[] NOT NULL,
          mentions text[],
          body text NOT NULL,
          manual boolean NOT NULL,
          status text NOT NULL DEFAULT 'pending',
          attempts integer NOT NULL DEFAULT 0,
          response_status integer,
          response_body text,
          error text,
          created_at timestamptz NOT NULL,
          attempted_at timestamptz,
          due_at timestamptz,
          CHECK ((status = 'pending') = (due_at IS NOT NULL))
        );
        CREATE INDEX ON notifications.webhook_deliveries (webhook_id, manual, due_at, id)
          WHERE status = 'pending';
        CREATE INDEX ON notifications.webhook_deliveries (webhook_id, id);
        CREATE INDEX ON notifications.webhook_deliveries (created_at);`,
    },
    {
      name: 'the URL that was held for lack of TLS',
      sql: 'ALTER TABLE notifications.webhooks ADD COLUMN held_url text',
    },
  ],
};
