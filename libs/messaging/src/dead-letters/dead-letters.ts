import type { ReplyOf, ServiceName } from '@wallet/contracts';
import { isTransient } from '@wallet/database';
import type { Consumers, Subscription } from '../events/consumers';
import type { Jobs } from '../jobs/jobs';
import { schemaOf, type ServiceParts } from '../service-parts';
import { errorText } from './reporting';

const MAX_LISTED = 100;

interface DeadEvent {
  readonly consumer: string;
  readonly position: number;
}

/** The events and the queued work that a service gave up on. The manual says they are "set aside". */
export class DeadLetters {
  private readonly table: string;

  constructor(
    private readonly parts: ServiceParts,
    private readonly consumers: Consumers,
    private readonly jobs: Jobs,
  ) {
    this.table = `${schemaOf(parts.service)}.set_aside`;
  }

  async list(): Promise<ReplyOf<`${ServiceName}.set_aside`>> {
    const { database, service } = this.parts;
    const rows = await database.query<DeadEvent & { at: Date; error: string; total: number }>(
      `SELECT consumer, position::float8 AS position, at, error, (count(*) OVER ())::int AS total
       FROM (
         SELECT consumer, position, at, error FROM ${this.table} UNION ALL
         SELECT $2 || '.' || queue, id, written_at, error FROM ${schemaOf(service)}.work_items WHERE due_at IS NULL
       ) AS dead ORDER BY at, consumer, position LIMIT $1`,
      [MAX_LISTED, service],
    );
    return {
      total: rows[0]?.total ?? 0,
      oldest: rows.map(({ total, at, ...row }) => ({ ...row, at: at.toISOString() })),
    };
  }

  /** Each consumer gets its events in their order. One that fails again stays, with its new error. */
  async retry(): Promise<ReplyOf<`${ServiceName}.retry_set_aside`>> {
    const { database, clock, log } = this.parts;
    const events = await database.query<DeadEvent>(
      `SELECT consumer, position::float8 AS position FROM ${this.table} ORDER BY consumer, position`,
    );
    let failed = 0;
    for (const event of events) {
      try {
        await this.handle(event);
      } catch (err) {
        if (isTransient(err)) throw err;
        failed++;
        log.warn('An event that was set aside failed again', { ...event, err });
        await database.query(
          `UPDATE ${this.table} SET at = $3, error = $4 WHERE consumer = $1 AND position = $2`,
          [event.consumer, event.position, clock.date(), errorText(err)],
        );
      }
    }
    let handled = events.length - failed;
    for (const queue of this.jobs.queues) {
      const counts = await queue.retryDeadLetters();
      handled += counts.handled;
      failed += counts.failed;
    }
    return { handled, failed };
  }

  /** The effect commits with the row's removal, so retries that overlap apply it once. */
  private async handle({ consumer, position }: DeadEvent): Promise<void> {
    const { database, bus } = this.parts;
    const subscription: Subscription<ServiceName> | undefined =
      this.consumers.subscriptionOf(consumer);
    if (!subscription) throw new Error('This consumer is not running');
    const events = await bus.call(`${subscription.source}.feed`, { after: position - 1, limit: 1 });
    if (events[0]?.position !== position) throw new Error('The feed lacks this event');
    const effect = await subscription.prepare(events);
    await database.transaction(async (transaction) => {
      const isOurs = await transaction.first(
        `DELETE FROM ${this.table} WHERE consumer = $1 AND position = $2 RETURNING 1`,
        [consumer, position],
      );
      if (isOurs) await effect?.(transaction);
    });
  }
}
