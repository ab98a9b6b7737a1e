import type { Storage } from '@wallet/database';
import { restorePauseStorage } from '@wallet/messaging';
import { DeliveryEntity } from './deliveries/delivery.entity';
import { ScheduledExportEntity } from './exports/scheduled-export.entity';
import { TemplateEditEntity } from './mail/template-edit.entity';
import { WebhookDeliveryEntity } from './webhooks/webhook-delivery.entity';
import { WebhookEntity } from './webhooks/webhook.entity';

const deliveries: Storage = {
  owner: 'notifications',
  entities: [DeliveryEntity],
  migrations: [
    {
      name: 'deliveries',
      sql: `
        CREATE TABLE notifications.deliveries (
          id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
          lane text NOT NULL,
          template text NOT NULL,
          user_id bigint,
          to_staff boolean NOT NULL DEFAULT false,
          address text,
          facts text,
          mentions text[],
          correlation_id text,
          queued_at timestamptz NOT NULL,
          expires_at timestamptz,
          status text NOT NULL DEFAULT 'pending',
          attempts integer NOT NULL DEFAULT 0,
          due_at timestamptz,
          finished_at timestamptz,
          provider text,
          provider_id text,
          error text,
          CHECK ((status = 'pending') = (facts IS NOT NULL))
        );
        CREATE INDEX ON notifications.deliveries (lane, due_at, id) WHERE status = 'pending';
        CREATE INDEX ON notifications.deliveries (user_id, id);
        CREATE INDEX ON notifications.deliveries (finished_at);`,
    },
    {
      name: 'index of the gift codes that went to files',
      sql: `
        CREATE INDEX ON notifications.deliveries (address)
          WHERE template = 'gift_held' AND provider = 'mailbox' AND status = 'sent'`,
    },
    {
      // Old rows do not say when they were deferred, so `written_at` is the earliest time possible.
      // If even that lies in the future, the clock was set back, and the queue runs the work now.
      name: 'pending mail in the work queue',
      sql: `
        INSERT INTO notifications.work_items (queue, key, partition, attempts, due_at, written_at)
        SELECT 'mail', id, lane, attempts, due_at, due_at - interval '61 minutes'
        FROM notifications.deliveries WHERE status = 'pending' ORDER BY id;
        ALTER TABLE notifications.deliveries DROP due_at, ADD held_until timestamptz;
        CREATE INDEX ON notifications.deliveries (expires_at) WHERE status = 'pending';`,
    },
    {
      name: 'failed mail keeps its facts',
      sql: `
        ALTER TABLE notifications.deliveries DROP CONSTRAINT deliveries_check,
          ADD CHECK (status = 'failed' OR (status = 'pending') = (facts IS NOT NULL));
        CREATE INDEX ON notifications.deliveries (expires_at) WHERE status = 'failed' AND facts IS NOT NULL;`,
    },
  ],
};

const templateEdits: Storage = {
  owner: 'notifications-templates',
  entities: [TemplateEditEntity],
  migrations: [
    {
      name: 'template-edits',
      sql: `
        CREATE TABLE notifications.template_edits (
          id text PRIMARY KEY,
          subject text,
          body text,
          enabled boolean NOT NULL DEFAULT true
        );`,
    },
  ],
};

const dailyHead: Storage = {
  owner: 'daily-head',
  migrations: [
    {
      name: "when the ledger's head was last sent",
      sql: `
        CREATE TABLE notifications.daily_head (
          is_only_row boolean PRIMARY KEY DEFAULT true CHECK (is_only_row),
          sent_at timestamptz NOT NULL
        );`,
    },
  ],
};

const reminders: Storage = {
  owner: 'expiry-reminders',
  migrations: [
    {
      name: 'expiry reminders',
      sql: `
        CREATE TABLE notifications.expiry_reminders (
          day date,
          user_id int,
          PRIMARY KEY (day, user_id)
        );`,
    },
  ],
};

const webhooks: Storage = {
  owner: 'webhooks',
  entities: [WebhookEntity, WebhookDeliveryEntity],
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
    {
      // `written_at` is chosen as for mail.
      name: 'pending webhooks in the work queue',
      sql: `
        INSERT INTO notifications.work_items (queue, key, partition, attempts, due_at, written_at)
        SELECT 'webhooks', id, webhook_id || CASE WHEN manual THEN ' manual' ELSE '' END, attempts,
          due_at, due_at - interval '27 hours'
        FROM notifications.webhook_deliveries WHERE status = 'pending' ORDER BY id;
        DROP INDEX notifications.webhook_deliveries_webhook_id_manual_due_at_id_idx;`,
    },
  ],
};

const scheduledExports: Storage = {
  owner: 'exports',
  entities: [ScheduledExportEntity],
  migrations: [
    {
      name: 'scheduled exports',
      sql: `
        CREATE TABLE notifications.scheduled_exports (
          id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
          report text NOT NULL,
          filters json NOT NULL,
          frequency text NOT NULL,
          recipients text[] NOT NULL,
          start jsonb NOT NULL,
          last_run_at timestamptz,
          created_at timestamptz NOT NULL
        );`,
    },
  ],
};

export const notificationsStorage = [
  deliveries,
  templateEdits,
  reminders,
  dailyHead,
  webhooks,
  scheduledExports,
  restorePauseStorage('notifications'),
];
