import { randomUUID } from 'node:crypto';
import { EventStore, type NewEvent, type StoredEvent } from '@wallet/event-store';
import { Unavailable } from '@wallet/platform';

const SEAL = 'LedgerMoved';

/**
 * The one stream that holds the book, under whatever name it has in its store. The chain signs the
 * book's name and not the stream's, so a copy verifies wherever it lies.
 *
 * After a move, the old stream ends in a seal event. The seal takes the position of the next append,
 * so the store's own revision check fences off a ledger that is still running.
 */
export class BookStream extends EventStore {
  readonly kind: EventStore['kind'];

  constructor(
    private readonly store: EventStore,
    readonly name: string,
  ) {
    super();
    this.kind = store.kind;
  }

  append(
    _book: string,
    after: number,
    events: readonly NewEvent[],
    ending?: string,
  ): Promise<'appended' | 'conflict'> {
    return this.store.append(this.name, after, events, ending);
  }

  /** Throws on reaching the seal: what lies before it may no longer be the latest. */
  async read(_book: string, after: number, limit: number): Promise<StoredEvent[]> {
    const events = await this.store.read(this.name, after, limit);
    if (events[0]?.type === SEAL)
      throw new Unavailable('The ledger has moved, and must be restarted', 'not_done');
    return events.filter(({ type }) => type !== SEAL);
  }

  head(): Promise<number> {
    return this.store.head(this.name);
  }

  last(): Promise<StoredEvent | undefined> {
    return this.store.last(this.name);
  }

  watch(_book: string, changed: () => void): () => void {
    return this.store.watch(this.name, changed);
  }

  close(): Promise<void> {
    return this.store.close();
  }

  /** The position of the book's last event, and whether a seal follows it. */
  async end(): Promise<{ readonly position: number; readonly isSealed: boolean }> {
    const last = await this.last();
    const head = last?.position ?? 0;
    const isSealed = last?.type === SEAL;
    return { position: isSealed ? head - 1 : head, isSealed };
  }

  /** Gives the position of the book's last event, or nothing if another writer was quicker. */
  async seal(): Promise<number | undefined> {
    const { position, isSealed } = await this.end();
    if (isSealed) return position;
    const seal = { id: randomUUID(), type: SEAL, data: '{}' };
    const result = await this.store.append(this.name, position, [seal]);
    return result === 'appended' ? position : undefined;
  }
}
