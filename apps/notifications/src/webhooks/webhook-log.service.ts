import { Controller } from '@nestjs/common';
import {
  mapPage,
  notFound,
  ok,
  type ReplyOf,
  type RequestOf,
  type Result,
  type WebhookDelivery,
} from '@wallet/contracts';
import { Conditions, Database, pageOfRows, type Session, type Transaction } from '@wallet/database';
import { Handles, Jobs } from '@wallet/messaging';
import { Clock, DAY, HOUR, Keyring } from '@wallet/platform';
import { Administration, findWebhook } from './administration';
import { type NewDelivery, WebhookQueue } from './webhook-deliveries.service';

const RETENTION_MS = 30 * DAY;
const PRUNED_AT_ONCE = 5000;

const COLUMNS = `id, webhook_id AS "webhookId", message_id AS "messageId", event, status, attempts,
  response_status AS "responseStatus", response_body AS "responseBody", error,
  created_at AS "createdAt", attempted_at AS "lastAttemptAt", due_at AS "nextAttemptAt"`;

type Row = Omit<WebhookDelivery, 'id' | 'createdAt' | 'lastAttemptAt' | 'nextAttemptAt'> & {
  id: string;
  createdAt: Date;
  lastAttemptAt: Date | null;
  nextAttemptAt: Date | null;
};

const toDelivery = (row: Row): WebhookDelivery => ({
  ...row,
  id: Number(row.id),
  createdAt: row.createdAt.toISOString(),
  lastAttemptAt: row.lastAttemptAt?.toISOString() ?? null,
  nextAttemptAt: row.nextAttemptAt?.toISOString() ?? null,
});

interface Logged {
  readonly delivery: WebhookDelivery;
  readonly body: string;
  readonly userIds: number[];
}

/** What was sent to each endpoint, and the deliveries that an administrator asks for. */
@Controller()
export class WebhookLog {
  constructor(
    private readonly database: Database,
    private readonly administration: Administration,
    private readonly queue: WebhookQueue,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    jobs.every('prune webhook deliveries', HOUR, () => this.prune());
  }

  @Handles('notifications.webhook_deliveries')
  async list(
    request: RequestOf<'notifications.webhook_deliveries'>,
  ): Promise<ReplyOf<'notifications.webhook_deliveries'>> {
    if (!(await findWebhook(this.database, request.id))) return notFound('webhook');
    const where = new Conditions()
      .and('webhook_id = ?', request.id)
      .and('status = ?', request.status)
      .and('event = ?', request.event)
      .and('? = ANY (user_ids)', request.userId)
      .within('created_at', request);
    const list = { select: COLUMNS, from: 'notifications.webhook_deliveries', where };
    const page = await pageOfRows<Row>(this.database, { ...list, key: 'id' }, request.slice);
    return ok(mapPage(page, toDelivery));
  }

  @Handles('notifications.webhook_delivery')
  async show({
    id,
    deliveryId,
  }: RequestOf<'notifications.webhook_delivery'>): Promise<
    ReplyOf<'notifications.webhook_delivery'>
  > {
    const logged = await this.find(this.database, id, deliveryId);
    return logged ? { ...logged.delivery, body: logged.body } : null;
  }

  @Handles('notifications.ping_webhook')
  ping(request: RequestOf<'notifications.ping_webhook'>): Promise<Result<WebhookDelivery>> {
    return this.administration.actOn(request, ({ id }, transaction, audit) => {
      audit('webhook.pinged', id);
      const body = { webhook_id: id, created_at: this.clock.date().toISOString() };
      return this.sendOnce(transaction, { webhookId: id, event: 'ping', body, userIds: [] });
    });
  }

  /** Adds a row with the same message, so that the log keeps what happened to the first. */
  @Handles('notifications.redeliver_webhook')
  redeliver(
    request: RequestOf<'notifications.redeliver_webhook'>,
  ): Promise<Result<WebhookDelivery>> {
    return this.administration.actOn(request, async ({ id }, transaction, audit) => {
      const logged = await this.find(transaction, id, request.deliveryId);
      if (!logged) return notFound('delivery');
      audit('webhook.redelivered', id, { after: { delivery_id: request.deliveryId } });
      const { delivery, body, userIds } = logged;
      return this.sendOnce(transaction, { ...delivery, body: JSON.parse(body) as object, userIds });
    });
  }

  private async sendOnce(
    transaction: Transaction,
    delivery: NewDelivery,
  ): Promise<Result<WebhookDelivery>> {
    const [id] = await this.queue.add(transaction, [{ ...delivery, manual: true }]);
    const logged = id && (await this.find(transaction, delivery.webhookId, id));
    if (!logged) throw new Error('A queued delivery has vanished');
    return ok(logged.delivery);
  }

  private async find(session: Session, webhookId: number, id: number): Promise<Logged | undefined> {
    const found = await session.first<Row & { body: string; userIds: number[] }>(
      `SELECT ${COLUMNS}, body, to_json(user_ids) AS "userIds" FROM notifications.webhook_deliveries
       WHERE webhook_id = $1 AND id = $2`,
      [webhookId, id],
    );
    if (!found) return undefined;
    const { body, userIds, ...row } = found;
    return { delivery: toDelivery(row), body: this.keyring.open<string>(body), userIds };
  }

  /** What an endpoint is still owed stays, however long it was held for lack of TLS. */
  private async prune(): Promise<void> {
    let pruned: unknown[];
    do {
      pruned = await this.database.query(
        `DELETE FROM notifications.webhook_deliveries WHERE id = ANY (ARRAY(
           SELECT id FROM notifications.webhook_deliveries
           WHERE created_at < $1 AND NOT (status = 'pending' AND webhook_id IN (
             SELECT id FROM notifications.webhooks WHERE held_url IS NOT NULL
           )) LIMIT $2
         )) RETURNING 1`,
        [this.clock.date(-RETENTION_MS), PRUNED_AT_ONCE],
      );
    } while (pruned.length === PRUNED_AT_ONCE);
  }
}
