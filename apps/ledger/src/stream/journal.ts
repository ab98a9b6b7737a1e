import type { EventStore, NewEvent } from '@wallet/event-store';
import { type Clock, type Log, singleFlight, Unavailable } from '@wallet/platform';
import { Mutex } from 'async-mutex';
import { Book, type Changes, evolve } from '../core/book';
import { BrokenChain, type Chain, type Link, linkOf, type Recorded, START, STREAM } from './chain';

const READ_SIZE = 1000;
const MAX_BACKOFF_MS = 1000;

export interface JournalParts {
  readonly store: EventStore;
  readonly chain: Chain;
  readonly clock: Clock;
  readonly log: Log;
  /** How many of the latest events stay in memory, at least. */
  readonly remembered?: number;
}

/** Events that were decided on a draft of the book, and that draft. */
export interface Batch {
  readonly records: readonly Recorded[];
  readonly events: readonly NewEvent[];
  readonly changes: Changes;
}

/** The stream as this process knows it. It holds only what is durable, so anyone may read it. */
export class Journal {
  readonly book = new Book();
  head: Link = START;
  private recent: Recorded[] = [];
  private readonly recentByKey = new Map<string, Recorded>();
  private readonly mutex = new Mutex();
  private readonly listeners: ((events: number) => void)[] = [];
  private closed = false;

  constructor(private readonly parts: JournalParts) {}

  /** Every event after this position is in memory, with its key. */
  get rememberedAfter(): number {
    return this.head.position - this.recent.length;
  }

  /** Catches up with all that was stored before the call, by anyone, and gives that position. */
  readonly sync = singleFlight(async () => {
    const head = await this.parts.store.head(STREAM);
    if (head > this.head.position) await this.exclusively(() => this.catchUp(head));
    return head;
  });

  /** Starts from a snapshot instead of from the first event. */
  restore(head: Link, state: Changes): void {
    this.book.apply(state);
    this.head = head;
  }

  /** A mutex: while `task` runs, only its own `append` changes the book. */
  exclusively<T>(task: () => Promise<T>): Promise<T> {
    return this.mutex.runExclusive(task);
  }

  /**
   * Stores the events directly behind the head, then applies them to the book. On a conflict the
   * batch is dropped, and the journal reads the other writer's events instead.
   */
  async append({ records, events, changes }: Batch): Promise<'appended' | 'conflict'> {
    if ((await this.appendUntilKnown(events)) === 'conflict') {
      await this.catchUp(this.head.position + 1);
      return 'conflict';
    }
    this.book.apply(changes);
    for (const record of records) this.remember(record);
    for (const listener of this.listeners) listener(records.length);
    return 'appended';
  }

  onAppend(listener: (events: number) => void): void {
    this.listeners.push(listener);
  }

  recall(key: string): Recorded | undefined {
    return this.recentByKey.get(key);
  }

  /** From memory if it reaches that far back. What comes from the store is checked first. */
  async read(after: number, limit: number): Promise<Recorded[]> {
    const offset = after - this.rememberedAfter;
    if (offset >= 0 && after < this.head.position) return this.recent.slice(offset, offset + limit);
    const { store, chain } = this.parts;
    const stored = await (after === 0
      ? store.read(STREAM, 0, limit)
      : store.read(STREAM, after - 1, limit + 1));
    const before = after === 0 ? undefined : stored.shift();
    if (before && before.position !== after) throw new BrokenChain(after, 'is missing');
    let previous: Link = before ? linkOf(before) : START;
    return stored.map((event) => (previous = chain.follow(previous, event)));
  }

  /** Gives up on an append whose outcome is unknown. */
  close(): void {
    this.closed = true;
  }

  private async appendUntilKnown(events: readonly NewEvent[]): Promise<'appended' | 'conflict'> {
    const { store, clock, log } = this.parts;
    for (let backoffMs = 10; ; backoffMs = Math.min(2 * backoffMs, MAX_BACKOFF_MS)) {
      try {
        return await store.append(STREAM, this.head.position, events);
      } catch (err) {
        if (this.closed)
          throw new Unavailable('The ledger stopped during an append', 'unknown', { cause: err });
        log.warn('An append has no known outcome and will be repeated', { err });
        await clock.sleep(backoffMs);
      }
    }
  }

  private async catchUp(atLeast: number): Promise<void> {
    const { store, chain } = this.parts;
    while (this.head.position < atLeast) {
      const stored = await store.read(STREAM, this.head.position, READ_SIZE);
      if (stored.length === 0)
        throw new BrokenChain(this.head.position, 'is no longer in the store');
      for (const event of stored) {
        const record = chain.follow(this.head, event);
        this.book.apply(evolve(this.book, record.event));
        this.remember(record);
      }
    }
  }

  private remember(record: Recorded): void {
    this.head = { position: record.position, mac: record.mac };
    this.recent.push(record);
    this.recentByKey.set(record.event.key, record);
    const { remembered = 5000 } = this.parts;
    if (this.recent.length < 2 * remembered) return;
    for (const { event } of this.recent.slice(0, remembered)) this.recentByKey.delete(event.key);
    this.recent = this.recent.slice(remembered);
  }
}
