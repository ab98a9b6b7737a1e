import { Injectable } from '@nestjs/common';
import type { UserId } from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { Jobs, mentionsIn, type WorkQueue } from '@wallet/messaging';
import { Clock, Config, DAY, HOUR, Keyring, LARGEST_STEP_MS, randomToken } from '@wallet/platform';
import { MessagePause } from '../restore/message-pause';
import { coolDownLeftMs, LEASE_MS, LONGEST_COOL_DOWN_MS } from './retry.rules';
import { WebhookSender } from './webhook-sender';
import { WebhookEntity } from './webhook.entity';

const PRUNED_AT_ONCE = 5000;

export interface NewDelivery {
  readonly webhookId: number;
  readonly event: string;
  readonly body: object;
  readonly userIds: readonly UserId[];
  /** Given for a redelivery. */
  readonly messageId?: string;
  /** A ping or a redelivery, which is tried once and waits for nothing. */
  readonly manual?: true;
}

/** Manual deliveries have their own partition, which runs even if the endpoint is disabled. */
const partitionOf = (webhookId: number, manual: boolean): string =>
  manual ? `${webhookId} manual` : `${webhookId}`;

/** Queues webhook deliveries. Each is a row of the log, with a work item while it is pending. */
@Injectable()
export class WebhookDeliveriesService {
  private readonly queue: WorkQueue;

  constructor(
    private readonly database: Database,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
    private readonly config: Config,
    private readonly pause: MessagePause,
    sender: WebhookSender,
    jobs: Jobs,
  ) {
    this.queue = jobs.queue({
      name: 'webhooks',
      concurrency: 8,
      leaseMs: LEASE_MS,
      partitions: () => this.openPartitions(),
      handle: ({ key }, signal) => sender.send(key, signal),
    });
    jobs.every('prune webhook deliveries', HOUR, () => this.prune());
    // A webhook gets only the events that are dated after it.
    jobs.afterClockSetBack(() =>
      database.query(
        `UPDATE notifications.webhooks SET created_at = least(created_at, $1),
           resting_until = CASE WHEN resting_until <= $2 THEN resting_until END
         WHERE created_at > $1 OR resting_until > $2`,
        [clock.date(), clock.date(LONGEST_COOL_DOWN_MS + LARGEST_STEP_MS)],
      ),
    );
  }

  /** Gives the ids of the new rows. */
  async enqueue(transaction: Transaction, deliveries: readonly NewDelivery[]): Promise<string[]> {
    const rows = deliveries.map(({ webhookId, event, body, userIds, messageId, manual }) => ({
      webhook_id: webhookId,
      message_id: messageId ?? `msg_${randomToken(18)}`,
      event,
      user_ids: userIds,
      mentions: mentionsIn(this.keyring, [{ userIds }, body]),
      body: this.keyring.seal(JSON.stringify({ event, ...body })),
      manual: manual ?? false,
    }));
    const added = await transaction.query<{ id: string; webhook_id: number; manual: boolean }>(
      `INSERT INTO notifications.webhook_deliveries
         (webhook_id, message_id, event, user_ids, mentions, body, manual, created_at, due_at)
       SELECT webhook_id, message_id, event, user_ids, mentions, body, manual, $2, $2
       FROM json_populate_recordset(NULL::notifications.webhook_deliveries, $1)
       RETURNING id, webhook_id, manual`,
      [JSON.stringify(rows), this.clock.date()],
    );
    await this.queue.add(
      transaction,
      added.map((row) => ({ key: row.id, partition: partitionOf(row.webhook_id, row.manual) })),
    );
    return added.map(({ id }) => id);
  }

  /** Call it after deleting the endpoint, which waits for any transaction that still adds to it. */
  removeWork(transaction: Transaction, webhookId: number): Promise<void> {
    const partitions = [partitionOf(webhookId, true), partitionOf(webhookId, false)];
    return this.queue.removePartitions(transaction, partitions);
  }

  private async openPartitions(): Promise<string[]> {
    const pause = await this.pause.current();
    return (await this.database.manager.find(WebhookEntity)).flatMap((webhook) => {
      const isOpen = !pause && webhook.enabled && coolDownLeftMs(webhook, this.clock.now()) === 0;
      return [partitionOf(webhook.id, true), ...(isOpen ? [partitionOf(webhook.id, false)] : [])];
    });
  }

  /** A pending delivery stays however old it is, unless its endpoint is disabled and not held for TLS. */
  private async prune(): Promise<void> {
    for (let count = PRUNED_AT_ONCE; count === PRUNED_AT_ONCE;) {
      count = await this.database.transaction(async (transaction) => {
        const pruned = await transaction.query<{ id: string }>(
          `DELETE FROM notifications.webhook_deliveries WHERE id = ANY (ARRAY(
             SELECT id FROM notifications.webhook_deliveries
             WHERE created_at < $1 AND NOT (status = 'pending' AND webhook_id IN (
               SELECT id FROM notifications.webhooks WHERE enabled OR held_url IS NOT NULL
             )) LIMIT $2
           )) RETURNING id`,
          [this.clock.date(-this.config.retentionDays.webhooks * DAY), PRUNED_AT_ONCE],
        );
        await this.queue.remove(
          transaction,
          pruned.map(({ id }) => id),
        );
        return pruned.length;
      });
    }
  }
}
