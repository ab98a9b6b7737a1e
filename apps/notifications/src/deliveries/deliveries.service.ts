import { Injectable } from '@nestjs/common';
import { Database, type Transaction } from '@wallet/database';
import { type Effect, Jobs, mentionsIn, type Reschedule, type WorkQueue } from '@wallet/messaging';
import { Clock, currentContext, Keyring, MINUTE, runInContext } from '@wallet/platform';
import DataLoader from 'dataloader';
import type { QueuedWork } from '../channels/channel';
import { TEMPLATES } from '../mail/templates';
import { MessagePause } from '../restore/message-pause';
import {
  checkMail,
  type DeliveryResult,
  isKeptOnFailure,
  type NewMail,
  partitionOf,
  PARTITIONS,
} from './delivery.rules';
import { type Delivery, MessageSender } from './message-sender';

/** How long an erasure keeps a mail from being sent, while it redacts the mail's facts. */
export const HOLD_MS = MINUTE;

const NEW_COLUMNS = `lane, template, user_id, to_staff, address, facts, mentions, correlation_id,
  queued_at, expires_at, status, finished_at, error`;

type Contents = Pick<Delivery, 'facts' | 'attachment'>;

interface PendingRow extends Omit<Delivery, keyof Contents | 'expiresAt'> {
  readonly sealed: string;
  readonly correlationId: string | null;
  readonly expiresAt: Date | null;
  readonly heldUntil: Date | null;
}

/** Queues and sends mail and SMS. Each message is a row of the log, with a work item while it is pending. */
@Injectable()
export class DeliveriesService {
  private readonly queue: WorkQueue;
  private readonly attemptLoader = new DataLoader((ids: readonly string[]) => this.begin(ids), {
    cache: false,
  });
  private readonly results: (DeliveryResult &
    Pick<Delivery, 'id' | 'attempts'> & { keepsFacts: boolean })[] = [];

  constructor(
    private readonly database: Database,
    private readonly sender: MessageSender,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
    private readonly pause: MessagePause,
    jobs: Jobs,
  ) {
    this.queue = jobs.queue({
      name: 'mail',
      concurrency: 16,
      leaseMs: MINUTE,
      partitions: () => this.openPartitions(),
      handle: ({ key }, signal, extendLease) => this.deliver(key, { signal, extendLease }),
      flush: () => this.storeResults(),
    });
    jobs.every('expire mail that waits for a provider', MINUTE, () => this.expireWaiting());
    jobs.afterClockSetBack(() =>
      database.query(
        `UPDATE notifications.deliveries SET held_until = $1 WHERE status = 'pending' AND held_until > $1`,
        [clock.date(HOLD_MS)],
      ),
    );
  }

  /** As a consumer's effect, the rows commit with its checkpoint, so each mail is queued exactly once. */
  enqueue(mails: readonly NewMail[]): Effect | undefined {
    if (mails.length === 0) return undefined;
    const rows = JSON.stringify(mails.map((mail) => this.toRow(mail)));
    return (transaction) =>
      this.requeue(
        transaction,
        `WITH added AS (
           INSERT INTO notifications.deliveries (${NEW_COLUMNS})
           SELECT ${NEW_COLUMNS} FROM json_populate_recordset(NULL::notifications.deliveries, $1)
           RETURNING id, lane, status
         ) SELECT id AS key, lane AS partition FROM added WHERE status = 'pending'`,
        [rows],
      );
  }

  /** Runs a statement that makes deliveries pending and returns `key` and `partition`, and counts them. */
  async requeue(transaction: Transaction, sql: string, parameters: unknown[]): Promise<number> {
    const pending = await transaction.query<{ key: string; partition: string }>(sql, parameters);
    await this.queue.add(transaction, pending);
    return pending.length;
  }

  /** Runs a statement that ends or deletes deliveries and returns their `id`, and removes their work. */
  dequeue(sql: string, parameters: unknown[]): Promise<void> {
    return this.database.transaction(async (transaction) => {
      const rows = await transaction.query<{ id: string }>(sql, parameters);
      await this.queue.remove(
        transaction,
        rows.map(({ id }) => id),
      );
    });
  }

  private async openPartitions(): Promise<string[]> {
    if (!(await this.sender.canSendMail())) return ['sms'];
    return (await this.pause.current()) ? ['urgent', 'sms'] : Object.keys(PARTITIONS);
  }

  private toRow(mail: NewMail): object {
    const { template, to, phone, facts, about, attachment } = mail;
    const contents: Contents = { facts: { firstName: to?.firstName, ...facts }, attachment };
    const [unsendable, now] = [checkMail(mail), this.clock.date()];
    return {
      lane: phone ? 'sms' : partitionOf(TEMPLATES[template]),
      template,
      user_id: to?.id,
      to_staff: Boolean(to?.staff),
      address: phone ?? to?.email,
      mentions: mentionsIn(this.keyring, [{ userId: to?.id }, to?.email, { about }, facts]),
      correlation_id: mail.correlationId,
      queued_at: now,
      expires_at: mail.expiresAt,
      ...(unsendable
        ? { ...unsendable, finished_at: now }
        : { status: 'pending', facts: this.keyring.seal(contents) }),
    };
  }

  private async deliver(id: string, work: QueuedWork): Promise<Reschedule | void> {
    const row = await this.attemptLoader.load(id);
    if (!row) return;
    const { sealed, correlationId, expiresAt, heldUntil, ...delivery } = row;
    if (heldUntil) return { deferUntil: heldUntil };
    const contents = this.keyring.open<Contents>(sealed);
    const result = await runInContext(correlationId ? { correlationId } : currentContext(), () =>
      this.sender.send({
        ...delivery,
        ...contents,
        work,
        expiresAt: expiresAt?.toISOString() ?? null,
      }),
    );
    const keepsFacts =
      result.status === 'pending' ||
      (result.status === 'failed' && isKeptOnFailure(delivery.partition, contents.attachment));
    this.results.push({ id, attempts: delivery.attempts, keepsFacts, ...result });
    if (result.status === 'pending') return { retryAt: this.clock.date(result.backoffMs) };
  }

  /**
   * Counts an attempt at each pending delivery that no erasure holds, which tells an erasure that it
   * is being sent.
   */
  private async begin(ids: readonly string[]): Promise<(PendingRow | undefined)[]> {
    const rows = await this.database.query<PendingRow>(
      `UPDATE notifications.deliveries
       SET held_until = CASE WHEN held_until >= $2 THEN held_until END,
         attempts = attempts + CASE WHEN held_until >= $2 THEN 0 ELSE 1 END
       WHERE id = ANY ($1::bigint[]) AND status = 'pending'
       RETURNING id, lane AS partition, template, user_id::integer AS "userId", address AS "to",
         facts AS sealed, attempts, correlation_id AS "correlationId", queued_at AS "queuedAt",
         expires_at AS "expiresAt", held_until AS "heldUntil"`,
      [ids, this.clock.date()],
    );
    return ids.map((id) => rows.find((row) => row.id === id));
  }

  /** Wipes the facts that will not be sent again. If another worker has taken over, only `sent` counts. */
  private async storeResults(): Promise<void> {
    const results = [...this.results];
    if (results.length === 0) return;
    await this.database.query(
      `UPDATE notifications.deliveries AS delivery
       SET status = result.status, provider_id = result."providerId",
         provider = coalesce(result.provider, delivery.provider),
         error = CASE WHEN result.status <> 'sent' THEN coalesce(result.error, delivery.error) END,
         facts = CASE WHEN result."keepsFacts" THEN delivery.facts END,
         finished_at = CASE WHEN result.status <> 'pending' THEN $3::timestamptz END
       FROM json_to_recordset($1) AS result
         (id bigint, attempts int, status text, provider text, "providerId" text, error text, "keepsFacts" boolean)
       WHERE delivery.id = ANY ($2::bigint[]) AND delivery.id = result.id AND CASE result.status
         WHEN 'sent' THEN delivery.status IN ('pending', 'expired')
         ELSE delivery.status = 'pending' AND delivery.attempts = result.attempts END`,
      [JSON.stringify(results), results.map(({ id }) => id), this.clock.date()],
    );
    this.results.splice(0, results.length);
  }

  /** Without a provider no worker reads the mail, and a code or link that has run out must not be kept. */
  private async expireWaiting(): Promise<void> {
    if (await this.sender.canSendMail()) return;
    await this.dequeue(
      `UPDATE notifications.deliveries SET status = 'expired', facts = NULL, finished_at = $1
       WHERE status = 'pending' AND lane <> 'sms' AND expires_at <= $1 RETURNING id`,
      [this.clock.date()],
    );
  }
}
