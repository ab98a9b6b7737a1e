import {
  assertAppendable,
  EventStore,
  MAX_READ_BYTES,
  type NewEvent,
  type StoredEvent,
} from '@wallet/event-store';
import type { Process } from '../world/process';

export class MemoryEventStore extends EventStore {
  readonly kind = 'eventstoredb';
  private readonly streams = new Map<string, StoredEvent[]>();
  private readonly watchers = new Set<{ stream: string; changed: () => void }>();

  eventsOf(stream: string): readonly StoredEvent[] {
    return this.streams.get(stream) ?? [];
  }

  async append(stream: string, after: number, events: readonly NewEvent[], ending = '') {
    assertAppendable(events);
    const stored = this.eventsOf(stream);
    if (after > 0 && !stored[after - 1]?.data.endsWith(ending)) return 'conflict';
    if (after !== stored.length)
      return events.every(({ id }, n) => stored[after + n]?.id === id) ? 'appended' : 'conflict';
    const added = events.map((event, n) => ({ ...event, position: after + n + 1 }));
    this.streams.set(stream, [...stored, ...added]);
    for (const watcher of this.watchers) if (watcher.stream === stream) watcher.changed();
    return 'appended';
  }

  async read(stream: string, after: number, limit: number) {
    let bytes = 0;
    return this.eventsOf(stream)
      .slice(after, after + limit)
      .filter(({ data }) => {
        const hasRoom = bytes < MAX_READ_BYTES;
        bytes += Buffer.byteLength(data);
        return hasRoom;
      });
  }

  async head(stream: string) {
    return this.eventsOf(stream).length;
  }

  async last(stream: string) {
    return this.eventsOf(stream).at(-1);
  }

  watch(stream: string, changed: () => void) {
    const watcher = { stream, changed };
    this.watchers.add(watcher);
    return () => void this.watchers.delete(watcher);
  }

  async close() {
    this.watchers.clear();
  }

  /** The store as a process has it, at the far end of a connection. */
  reachedFrom(process: Process): Pick<EventStore, 'append' | 'read' | 'head' | 'last'> {
    return {
      read: (...call) => process.ask('query', () => this.read(...call)),
      head: (...call) => process.ask('query', () => this.head(...call)),
      last: (...call) => process.ask('query', () => this.last(...call)),
      append: async (...call) => {
        const result = await process.ask('append', () => this.append(...call));
        if (result === 'conflict') process.world.count('append conflict', process.name);
        return result;
      },
    };
  }
}
