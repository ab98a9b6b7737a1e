import type { Feeds, Published, ServiceName } from '@wallet/contracts';
import { isTransient, type Transaction } from '@wallet/database';
import { currentContext, runInContext, singleFlight } from '@wallet/platform';
import { Mutex } from 'async-mutex';
import { countDeadLetter, errorText } from '../dead-letters/reporting';
import type { Consumer } from '../network';
import { schemaOf, type ServiceParts } from '../service-parts';
import { StoredCheckpoint } from './checkpoint';
import { isFullPage } from './pages';

const BATCH_SIZE = 500;
const MAX_ATTEMPTS = 3;

/** Writes that commit together with the checkpoint, and therefore happen exactly once. */
export type Effect = (transaction: Transaction) => Promise<unknown>;

export interface Subscription<Source extends ServiceName> {
  /** Names the checkpoint, so it must never change. A new name starts at the first kept event. */
  readonly name: string;
  readonly source: Source;
  /** The most events for one `prepare`. */
  readonly batchSize?: number;
  /** May call other services, and may run more than once for an event. */
  prepare(
    events: readonly Published<Feeds[Source]>[],
  ): Promise<Effect | undefined> | Effect | undefined;
}

class DurableConsumer implements Consumer {
  readonly name: string;
  readonly source: ServiceName;
  readonly checkpoint: StoredCheckpoint;
  private readonly mutex = new Mutex();
  private position: number | undefined;
  private stopped = false;

  constructor(
    readonly subscription: Subscription<ServiceName>,
    private readonly parts: ServiceParts,
    checkpointOf: (name: string) => StoredCheckpoint,
  ) {
    this.source = subscription.source;
    this.name = `${parts.service}.${subscription.name}.${this.source}`;
    this.checkpoint = checkpointOf(this.name);
  }

  readonly catchUp = singleFlight(() => this.mutex.runExclusive(() => this.fetchUpTo(Infinity)));

  accept(events: readonly Published[]): Promise<void> {
    return this.mutex.runExclusive(async () => {
      const before = (events[0]?.position ?? 1) - 1;
      // These look like repeats, but a database failover may have taken the checkpoint back.
      if (before !== this.position) this.position = undefined;
      await this.fetchUpTo(before);
      await this.handle(events);
      await this.fetchUpTo(before + events.length);
    });
  }

  stop(): void {
    this.stopped = true;
  }

  private async handled(): Promise<number> {
    return (this.position ??= await this.checkpoint.load());
  }

  private async fetchUpTo(target: number): Promise<void> {
    while (!this.stopped && (await this.handled()) < target) {
      const slice = { after: await this.handled(), limit: BATCH_SIZE };
      const events = await this.parts.bus.call(`${this.source}.feed`, slice);
      await this.skipPruned(slice.after, events);
      await this.handle(events);
      // A database failover may have taken the checkpoint back, which only the database can tell.
      if (events.length === 0) this.position = undefined;
      if ((await this.handled()) < slice.after) continue;
      if (!isFullPage(events, BATCH_SIZE)) return;
    }
  }

  /** Pruning waits for every consumer that it knows, so only a newly added one finds events gone. */
  private async skipPruned(after: number, [first]: readonly Published[]): Promise<void> {
    if (!first || first.position <= after + 1) return;
    const fields = { consumer: this.name, after, first: first.position };
    this.parts.log.warn('A consumer starts at the oldest event that is still kept', fields);
    await this.commit(after, first.position - 1 - after, undefined);
  }

  /** Starts over if another replica has moved the checkpoint meanwhile. */
  private async handle(events: readonly Published[]): Promise<void> {
    while (!this.stopped) {
      const handled = await this.handled();
      const fresh = events
        .filter((event) => event.position > handled)
        .slice(0, this.subscription.batchSize);
      if (fresh[0]?.position !== handled + 1) return;
      try {
        await this.commit(handled, fresh.length, await this.subscription.prepare(fresh));
      } catch (error) {
        if (isTransient(error)) throw error;
        for (const event of fresh) await this.handleAlone(event);
      }
    }
  }

  private async handleAlone(event: Published): Promise<void> {
    const context = { correlationId: event.correlationId ?? currentContext().correlationId };
    for (let attempts = 1; event.position === (await this.handled()) + 1; attempts++) {
      try {
        await runInContext(context, async () =>
          this.commit(event.position - 1, 1, await this.subscription.prepare([event])),
        );
      } catch (error) {
        if (isTransient(error)) throw error;
        if (attempts >= MAX_ATTEMPTS) await this.deadLetter(event, error);
      }
    }
  }

  private async deadLetter(event: Published, err: unknown): Promise<void> {
    const { service, clock, log, metrics } = this.parts;
    const isOurs = await this.commit(event.position - 1, 1, (transaction) =>
      transaction.query(
        `INSERT INTO ${schemaOf(service)}.set_aside (consumer, position, at, error) VALUES ($1, $2, $3, $4)`,
        [this.name, event.position, clock.date(), errorText(err)],
      ),
    );
    if (!isOurs) return;
    const fields = { consumer: this.name, position: event.position, err };
    log.error('An event could not be handled and was set aside', fields);
    countDeadLetter(metrics, this.name);
  }

  /** Moves the checkpoint only from `from`, since another replica may have moved it during `prepare`. */
  private async commit(from: number, count: number, effect: Effect | undefined): Promise<boolean> {
    const to = from + count;
    // Until the commit is known to have worked, the position must be read again.
    this.position = undefined;
    const moved = await (effect
      ? this.parts.database.transaction(async (transaction) => {
          const ours = await this.checkpoint.move(from, to, transaction);
          if (ours) await effect(transaction);
          return ours;
        })
      : this.checkpoint.move(from, to));
    if (moved) this.position = to;
    return moved;
  }
}

/** A service's durable consumers. Register them in a constructor; the host starts them. */
export class Consumers {
  private readonly consumers: DurableConsumer[] = [];

  constructor(
    private readonly parts: ServiceParts,
    private readonly checkpointOf = (name: string): StoredCheckpoint =>
      new StoredCheckpoint(parts.database, parts.service, name),
  ) {}

  get all(): readonly Consumer[] {
    return this.consumers;
  }

  subscriptionOf(consumer: string): Subscription<ServiceName> | undefined {
    return this.consumers.find(({ name }) => name === consumer)?.subscription;
  }

  /** A read that must show the source's latest change awaits the result's `catchUp` first. */
  subscribe<Source extends ServiceName>(
    subscription: Subscription<Source>,
  ): Pick<Consumer, 'catchUp'> {
    const consumer = new DurableConsumer(subscription, this.parts, this.checkpointOf);
    this.consumers.push(consumer);
    return consumer;
  }

  /** Ends long catch-ups after their current batch. */
  stop(): void {
    for (const consumer of this.consumers) consumer.stop();
  }
}
