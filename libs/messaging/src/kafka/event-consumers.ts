import type { Published } from '@wallet/contracts';
import { Loop, MINUTE } from '@wallet/platform';
import { Mutex } from 'async-mutex';
import { bytesIn, firstPageOf } from '../events/pages';
import type { Consumer, Stoppable } from '../network';
import type { KafkaParts } from './parts';
import { Receiver } from './receiver';

const BATCH_SIZE = 500;
const LONGEST_QUEUE = 5000;
const MAX_QUEUED_BYTES = 16 * 2 ** 20;

/** Feeds one consumer at its own pace. The consumer fetches any event that is dropped here. */
class Inbox {
  private queue: Published[] = [];
  private isBehind = true;
  private readonly loop: Loop;

  constructor(
    private readonly consumer: Consumer,
    readonly topic: string,
    parts: KafkaParts,
  ) {
    this.loop = new Loop({ ...parts, name: consumer.name, intervalMs: MINUTE }, () => this.step());
    this.loop.start();
  }

  /** Keeps the queue consecutive and bounded. */
  push(events: readonly Published[]): void {
    if (bytesIn(this.queue) >= MAX_QUEUED_BYTES) this.queue = [];
    for (const event of events) {
      const expected = (this.queue.at(-1)?.position ?? event.position - 1) + 1;
      if (event.position < expected) continue;
      if (event.position > expected || this.queue.length >= LONGEST_QUEUE) this.queue = [];
      this.queue.push(event);
    }
    this.loop.wake();
  }

  catchUp(): void {
    this.isBehind = true;
    this.loop.wake();
  }

  stop(): Promise<void> {
    return this.loop.stop();
  }

  /** Pushed events go first, because they can be handled while their source is down. */
  private async step(): Promise<void> {
    const events = firstPageOf(this.queue.slice(0, BATCH_SIZE));
    const last = events.at(-1);
    if (!last) {
      this.isBehind = false;
      return this.consumer.catchUp();
    }
    await this.consumer.accept(events).catch((error: unknown) => {
      // The database may come back from a failover without these events, so they are fetched again.
      this.queue = [];
      throw error;
    });
    this.queue = this.queue.filter(({ position }) => position > last.position);
    if (this.isBehind || this.queue.length > 0) this.loop.wake();
  }
}

/**
 * Reads the event topics once for all the consumers of a process. It commits no offsets, since the
 * checkpoints in the database record progress. It starts at the end of each topic and lets the
 * consumers fetch what came before, so records from before a restored backup are never handled.
 */
export class EventConsumers {
  private readonly inboxes = new Set<Inbox>();
  private readonly topics = new Set<string>();
  private readonly changes = new Mutex();
  private receiver: Receiver<Published[]> | undefined;
  private subscribedCount = 0;

  constructor(private readonly parts: KafkaParts) {}

  add(consumer: Consumer): Stoppable {
    const inbox = new Inbox(consumer, this.parts.brokers.eventsTopic(consumer.source), this.parts);
    this.inboxes.add(inbox);
    this.topics.add(inbox.topic);
    // Consumers that are added in the same tick share one subscription.
    void this.changes.runExclusive(() => this.subscribe());
    return {
      stop: () => {
        this.inboxes.delete(inbox);
        return inbox.stop();
      },
    };
  }

  async stop(): Promise<void> {
    await Promise.all([...this.inboxes].map((inbox) => inbox.stop()));
    await this.changes.runExclusive(async () => this.receiver?.stop());
  }

  private async subscribe(): Promise<void> {
    if (this.subscribedCount === this.topics.size) return;
    await this.receiver?.stop();
    this.subscribedCount = this.topics.size;
    const { brokers, role } = this.parts;
    this.receiver = new Receiver<Published[]>(
      {
        topics: [...this.topics],
        fromBeginning: false,
        configure: () => ({ groupId: brokers.named(`followers.${role}`) }),
        positioned: () => this.inboxes.forEach((inbox) => inbox.catchUp()),
        take: ({ items }, { topic }) => {
          for (const inbox of this.inboxes) if (inbox.topic === topic) inbox.push(items.flat());
        },
      },
      this.parts,
    );
    this.receiver.start();
  }
}
