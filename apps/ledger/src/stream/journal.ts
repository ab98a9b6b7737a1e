import type { EventStore } from '@wallet/event-store';
import { firstPageOf } from '@wallet/messaging';
import { singleFlight, Unavailable } from '@wallet/platform';
import { Mutex } from 'async-mutex';
import { Book, type Changes, evolve } from '../core/book';
import { BrokenChain, type Chain, type Link, linkOf, type Recorded, START, STREAM } from './chain';
import { isStored } from './stored-events';

const READ_SIZE = 1000;
const MAX_REMEMBERED_BYTES = 32 * 2 ** 20;

export interface JournalParts {
  readonly store: EventStore;
  readonly chain: Chain;
  /** How many of the latest events stay in memory, at least, unless they are large. */
  readonly remembered?: number;
  /** Called once, if the store turns out to lack an event that the journal holds. */
  readonly onLoss?: (position: number) => void;
}

/**
 * The stream as this process knows it. It holds only what the store has acknowledged. A failover can
 * still take that back, so an answer from memory needs a `sync`, a `catchUp` or an append first.
 * A journal that has found such a loss serves nothing more.
 */
export class Journal {
  readonly book = new Book();
  head: Link = START;
  private readonly recent: Recorded[] = [];
  private recentBytes = 0;
  private readonly recentByKey = new Map<string, Recorded>();
  private readonly mutex = new Mutex();
  private readonly listeners: ((events: number) => void)[] = [];
  private loss: Unavailable | undefined;

  constructor(private readonly parts: JournalParts) {}

  /** Every event after this position is in memory, with its key. */
  get rememberedAfter(): number {
    return this.head.position - this.recent.length;
  }

  /** Catches up with all that was stored before the call, by anyone, and gives that position. */
  readonly sync = singleFlight(async () => {
    const known = this.head.position;
    const stored = await this.storedHead();
    // The writer may have appended meanwhile, so the stored head need not be the journal's.
    const isInStep = (): boolean => stored.position >= known && this.remembers(stored);
    if (!isInStep()) await this.exclusively(async () => isInStep() || this.catchUp());
    return stored.position;
  });

  /** Starts from a snapshot instead of from the first event. */
  restore(head: Link, state: Changes): void {
    this.book.apply(state);
    this.head = head;
  }

  /** A mutex: while `task` runs, only the task itself changes the book. */
  exclusively<T>(task: () => Promise<T>): Promise<T> {
    return this.mutex.runExclusive(task);
  }

  /** Takes in events that the writer has just stored, and the draft of the book that they led to. */
  apply(records: readonly Recorded[], changes: Changes): void {
    this.book.apply(changes);
    for (const record of records) this.remember(record);
    for (const listener of this.listeners) listener(records.length);
  }

  onAppend(listener: (events: number) => void): void {
    this.listeners.push(listener);
  }

  recall(key: string): Recorded | undefined {
    return this.recentByKey.get(key);
  }

  /** One page, from memory if it reaches that far back. What comes from the store is checked first. */
  async read(after: number, limit: number): Promise<Recorded[]> {
    if (this.loss) throw this.loss;
    const offset = after - this.rememberedAfter;
    if (offset >= 0 && after < this.head.position)
      return firstPageOf(this.recent.slice(offset, offset + limit));
    const { store, chain } = this.parts;
    const stored = await (after === 0
      ? store.read(STREAM, 0, limit)
      : store.read(STREAM, after - 1, limit + 1));
    const before = after === 0 ? undefined : stored.shift();
    if (before && before.position !== after) throw new BrokenChain(after, 'is missing');
    let previous: Link = before ? linkOf(before) : START;
    const page = firstPageOf(stored.map((one) => ({ one, bytes: Buffer.byteLength(one.data) })));
    return page.map(({ one }) => (previous = chain.follow(previous, one)));
  }

  /**
   * Checks that the store still holds the journal's events, and reads those that another writer
   * added. Call it only inside `exclusively`.
   */
  async catchUp(): Promise<void> {
    const stored = await this.storedHead();
    if (stored.position > this.head.position) {
      return this.readUpTo(stored.position).catch(async (error: unknown) => {
        if (error instanceof BrokenChain && !(await isStored(this.parts.store, this.head)))
          throw this.giveUp();
        throw error;
      });
    }
    if (stored.position < this.head.position || stored.mac !== this.head.mac) throw this.giveUp();
  }

  private async readUpTo(position: number): Promise<void> {
    const { store, chain } = this.parts;
    while (this.head.position < position) {
      const stored = await store.read(STREAM, this.head.position, READ_SIZE);
      if (stored.length === 0) throw new Unavailable('The stream changed while it was read');
      for (const event of stored) {
        const record = chain.follow(this.head, event);
        this.book.apply(evolve(this.book, record.event));
        this.remember(record);
      }
    }
  }

  private async storedHead(): Promise<Link> {
    if (this.loss) throw this.loss;
    const last = await this.parts.store.last(STREAM);
    return last ? linkOf(last) : START;
  }

  private remembers({ position, mac }: Link): boolean {
    const known =
      position === this.head.position
        ? this.head
        : this.recent[position - this.rememberedAfter - 1];
    return known?.mac === mac;
  }

  private giveUp(): Unavailable {
    this.loss = new Unavailable("The ledger's stream has lost events");
    this.parts.onLoss?.(this.head.position);
    return this.loss;
  }

  private remember(record: Recorded): void {
    this.head = { position: record.position, mac: record.mac };
    this.recent.push(record);
    this.recentByKey.set(record.event.key, record);
    this.recentBytes += record.bytes;
    const { remembered = 5000 } = this.parts;
    while (this.recent.length >= 2 * remembered || this.recentBytes > MAX_REMEMBERED_BYTES) {
      for (const { event, bytes } of this.recent.splice(0, Math.ceil(this.recent.length / 2))) {
        this.recentByKey.delete(event.key);
        this.recentBytes -= bytes;
      }
    }
  }
}
