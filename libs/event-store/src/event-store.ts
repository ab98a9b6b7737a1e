export interface NewEvent {
  /** A random UUID. It distinguishes a repeated append from another writer's. */
  readonly id: string;
  readonly type: string;
  /** JSON text, which is read back exactly as written. */
  readonly data: string;
}

export interface StoredEvent extends NewEvent {
  /** Counts from 1 without gaps. An empty stream's head is 0. */
  readonly position: number;
}

/** The most that one append may hold, counting each event's `data`. */
export const MAX_APPEND_BYTES = 900_000;

/** A read ends with the event that brings its `data` to this size. */
export const MAX_READ_BYTES = 4 * 2 ** 20;

/** EventStoreDB's default limit, which also counts two bytes for each character of a type. */
const MAX_BYTES_WITH_TYPES = 1024 * 1024;

/** Every adapter has the same bounds, so that an append that works on one store works on all. */
export function assertAppendable(events: readonly NewEvent[]): void {
  if (events.length === 0) throw new RangeError('An append needs an event');
  const data = events.reduce((sum, event) => sum + Buffer.byteLength(event.data), 0);
  const types = events.reduce((sum, event) => sum + 2 * event.type.length, 0);
  if (data > MAX_APPEND_BYTES || data + types > MAX_BYTES_WITH_TYPES)
    throw new RangeError('The append is too large');
}

/** Append-only streams. Every method throws if the store cannot be reached. */
export abstract class EventStore {
  /** Names the kind of store, so that a ledger can remember where it lives. */
  abstract readonly kind: 'postgres' | 'eventstoredb';

  /**
   * Stores all the events directly after position `after`, or none. After a throw the outcome
   * is unknown: repeat the very same call, which says `appended` if either attempt was stored.
   * Only a `RangeError`, from `assertAppendable`, is final.
   *
   * The data of the event at `after` must end with `ending`. That tells the event which the caller
   * knows from another that took its position after a failover. After a `conflict`, the event that
   * won the position can be read.
   */
  abstract append(
    stream: string,
    after: number,
    events: readonly NewEvent[],
    ending?: string,
  ): Promise<'appended' | 'conflict'>;

  /** Large events make it give fewer than `limit`, so only an empty result marks the stream's end. */
  abstract read(stream: string, after: number, limit: number): Promise<StoredEvent[]>;

  /** Never stale: it covers every append that was acknowledged before the call. */
  abstract head(stream: string): Promise<number>;

  /** The event at the head. */
  abstract last(stream: string): Promise<StoredEvent | undefined>;

  /** Calls `changed` soon after the stream grows, and perhaps needlessly. The result stops watching. */
  abstract watch(stream: string, changed: () => void): () => void;

  abstract close(): Promise<void>;
}
