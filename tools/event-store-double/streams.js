import { EventEmitter } from 'node:events';

/** The server's default for `MaxAppendSize` up to release 25.0. */
export const MAX_APPEND_SIZE = 1024 * 1024;

export const sizeOf = ({ data, customMetadata, type }) =>
  data.length + customMetadata.length + 2 * type.length;

/** EventStoreDB's rules for streams, in memory. Revisions count from 0; no stream is -1. */
export class Streams {
  #streams = new Map();
  #growth = new EventEmitter().setMaxListeners(0);

  events(name) {
    return this.#streams.get(name) ?? [];
  }

  /** Gives the revision of the batch's last event, or nothing for a wrong expected revision. */
  append(name, expected, batch) {
    const stored = this.events(name);
    const current = stored.length - 1;
    if (expected > current) return undefined;
    if (expected < current) {
      // A repeat is known by its ids alone, each in its place. Payloads are never compared.
      const isRepeat =
        batch.length > 0 && batch.every(({ id }, n) => stored[expected + 1 + n]?.id === id);
      return isRepeat ? expected + batch.length : undefined;
    }
    const added = batch.map((event, n) => ({ ...event, revision: stored.length + n }));
    for (const event of added) stored.push(event);
    this.#streams.set(name, stored);
    this.#growth.emit(`stream ${name}`, added);
    return stored.length - 1;
  }

  /** `from` is inclusive in both directions. */
  read(name, { from, count, backwards }) {
    const stored = this.events(name);
    if (!backwards) return stored.slice(from, from + count);
    const end = Math.min(from + 1, stored.length);
    return stored.slice(Math.max(end - count, 0), end).reverse();
  }

  /** Calls `added` with each later batch. Returns how to stop. */
  follow(name, added) {
    this.#growth.on(`stream ${name}`, added);
    return () => this.#growth.off(`stream ${name}`, added);
  }
}
