import type { ReplyOf, ServiceName } from '@wallet/contracts';
import { isTransient } from '@wallet/database';
import { schemaOf } from '../schema';
import type { ConsumerParts, Consumers, Subscription } from '../events/consumers';

const MOST_LISTED = 100;

interface Place {
  readonly consumer: string;
  readonly position: number;
}

/** The events that a service's consumers gave up on, for an operator to see and try again. */
export class DeadLetters {
  private readonly table: string;

  constructor(
    private readonly parts: ConsumerParts,
    private readonly consumers: Consumers,
  ) {
    this.table = `${schemaOf(parts.service)}.set_aside`;
  }

  async list(): Promise<ReplyOf<`${ServiceName}.set_aside`>> {
    const rows = await this.parts.database.query<
      Place & { at: Date; error: string; total: number }
    >(
      `SELECT consumer, position::float8 AS position, at, error, (count(*) OVER ())::int AS total
       FROM ${this.table} ORDER BY at, consumer, position LIMIT $1`,
      [MOST_LISTED],
    );
    return {
      total: rows[0]?.total ?? 0,
      oldest: rows.map(({ total, at, ...row }) => ({ ...row, at: at.toISOString() })),
    };
  }

  /** Each consumer gets its events in their order. One that fails again stays, with its new error. */
  async retry(): Promise<ReplyOf<`${ServiceName}.retry_set_aside`>> {
    const { database, clock, log } = this.parts;
    const places = await database.query<Place>(
      `SELECT consumer, position::float8 AS position FROM ${this.table} ORDER BY consumer, position`,
    );
    let failed = 0;
    for (const place of places) {
      try {
        await this.handle(place);
      } catch (err) {
        if (isTransient(err)) throw err;
        failed++;
        log.warn('An event that was set aside failed again', { ...place, err });
        await database.query(
          `UPDATE ${this.table} SET at = $3, error = $4 WHERE consumer = $1 AND position = $2`,
          [place.consumer, place.position, clock.date(), String(err).replaceAll('\0', '')],
        );
      }
    }
    return { handled: places.length - failed, failed };
  }

  /** The effect commits with the row's removal, so retries that overlap apply it once. */
  private async handle({ consumer, position }: Place): Promise<void> {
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
