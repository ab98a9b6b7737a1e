import { Controller } from '@nestjs/common';
import {
  mapPage,
  ok,
  type Page,
  refuse,
  type RequestOf,
  type Result,
  type Webhook,
  type WebhookWithSecret,
} from '@wallet/contracts';
import { Conditions, Database, pageOfRows, type Transaction } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { Clock, Keyring, Metrics, SECOND } from '@wallet/platform';
import { AddressGuard } from './address-guard';
import {
  Administration,
  findWebhook,
  toWebhook,
  WEBHOOK_COLUMNS,
  type WebhookRow,
} from './administration';
import { newSecret } from './signatures';
import { refusalOf } from './webhook.rules';

/** Each endpoint has connections of its own, so this bounds them all. */
const MOST_WEBHOOKS = 100;
const HOLDS_SECRET = { holdsSecret: true };

/** Without the query, where receivers often want a token. */
const forAudit = ({ url, events, description, enabled }: Webhook): object => ({
  url: url.replace(/[?#].*/, ''),
  events,
  description,
  enabled,
});

async function write(transaction: Transaction, sql: string, values: unknown[]): Promise<Webhook> {
  const row = await transaction.first<WebhookRow>(`${sql} RETURNING ${WEBHOOK_COLUMNS}`, values);
  if (!row) throw new Error('A locked webhook has vanished');
  return toWebhook(row);
}

/** The endpoints that an administrator has subscribed. */
@Controller()
export class Endpoints {
  constructor(
    private readonly database: Database,
    private readonly administration: Administration,
    private readonly guard: AddressGuard,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
    metrics: Metrics,
  ) {
    const failing = metrics.gauge('wallet_webhooks_failing', 'Endpoints that need attention');
    metrics.beforeScrape(async () => failing.set(await this.countFailing()));
  }

  @Handles('notifications.create_webhook')
  create(request: RequestOf<'notifications.create_webhook'>): Promise<Result<WebhookWithSecret>> {
    const { url, events, description, secret = newSecret() } = request;
    return this.administration.act<WebhookWithSecret>(
      request,
      async (transaction, audit) => {
        const refusal = refusalOf(request, this.guard);
        if (refusal) return refusal;
        if (
          await transaction.first(`SELECT FROM notifications.webhooks OFFSET ${MOST_WEBHOOKS - 1}`)
        )
          return refuse('too_many_webhooks', `A store can have ${MOST_WEBHOOKS} webhooks.`);
        const webhook = await write(
          transaction,
          `INSERT INTO notifications.webhooks (url, events, description, secret, created_at)
           VALUES ($1, $2, $3, $4, $5)`,
          [url, [...new Set(events)], description, this.keyring.seal(secret), this.clock.date()],
        );
        audit('webhook.created', webhook.id, { after: forAudit(webhook) });
        return ok({ ...webhook, secret });
      },
      HOLDS_SECRET,
    );
  }

  @Handles('notifications.webhooks')
  async list({ status, slice }: RequestOf<'notifications.webhooks'>): Promise<Page<Webhook>> {
    const where = new Conditions().and('status = ?', status);
    const list = { select: WEBHOOK_COLUMNS, from: 'notifications.webhooks', where };
    const page = await pageOfRows<WebhookRow>(this.database, { ...list, key: 'id' }, slice);
    return mapPage(page, toWebhook);
  }

  @Handles('notifications.webhook')
  find({ id }: RequestOf<'notifications.webhook'>): Promise<Webhook | null> {
    return findWebhook(this.database, id);
  }

  @Handles('notifications.failing_webhooks')
  async countFailing(): Promise<number> {
    const counted = await this.database.first<{ count: string }>(
      `SELECT count(*) FROM notifications.webhooks
       WHERE status = 'failing' OR disabled_reason IS NOT NULL`,
    );
    return Number(counted?.count);
  }

  @Handles('notifications.change_webhook')
  change(request: RequestOf<'notifications.change_webhook'>): Promise<Result<Webhook>> {
    return this.administration.actOn<Webhook>(request, async (before, transaction, audit) => {
      const refusal = refusalOf(request, this.guard);
      if (refusal) return refusal;
      const { id, url = before.url, events = before.events, description, enabled } = request;
      const startsAfresh = url !== before.url || (enabled && !before.enabled);
      if (startsAfresh) {
        await transaction.query(
          `UPDATE notifications.webhooks
           SET failing_since = NULL, last_error = NULL, resting_until = NULL WHERE id = $1`,
          [id],
        );
      }
      const after = await write(
        transaction,
        `UPDATE notifications.webhooks
         SET url = $2, events = $3, description = coalesce($4, description),
           enabled = coalesce($5, enabled),
           disabled_reason = CASE WHEN $5::boolean IS NULL THEN disabled_reason END
         WHERE id = $1`,
        [id, url, [...new Set(events)], description, enabled],
      );
      audit('webhook.updated', id, { before: forAudit(before), after: forAudit(after) });
      return ok(after);
    });
  }

  @Handles('notifications.delete_webhook')
  delete(request: RequestOf<'notifications.delete_webhook'>): Promise<Result<Webhook>> {
    return this.administration.actOn(request, async (webhook, transaction, audit) => {
      await transaction.query('DELETE FROM notifications.webhooks WHERE id = $1', [webhook.id]);
      audit('webhook.deleted', webhook.id, { before: forAudit(webhook) });
      return ok(webhook);
    });
  }

  @Handles('notifications.rotate_webhook_secret')
  rotate(
    request: RequestOf<'notifications.rotate_webhook_secret'>,
  ): Promise<Result<WebhookWithSecret>> {
    const { id, overlapSeconds, secret = newSecret() } = request;
    return this.administration.actOn<WebhookWithSecret>(
      request,
      async (webhook, transaction, audit) => {
        const refusal = refusalOf({ secret }, this.guard);
        if (refusal) return refusal;
        await transaction.query(
          `UPDATE notifications.webhooks
           SET secret = $2, old_secret = secret, old_secret_until = $3 WHERE id = $1`,
          [id, this.keyring.seal(secret), this.clock.date(overlapSeconds * SECOND)],
        );
        audit('webhook.secret_rotated', id, { after: { overlap_seconds: overlapSeconds } });
        return ok({ ...webhook, secret });
      },
      HOLDS_SECRET,
    );
  }
}
