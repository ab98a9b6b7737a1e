import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

/** The server's default for `MaxAppendSize` up to release 25.0. */
export const MAX_APPEND_SIZE = 1024 * 1024;

export const sizeOf = ({ data, customMetadata, type }) =>
  data.length + customMetadata.length + 2 * type.length;

/** EventStoreDB's rules for streams, in memory. Revisions count from 0; no stream is -1. */
export class Streams {
  /** How long a write takes to be replicated and indexed. Until then only the writer knows it. */
  commitMs = 0;
  #written = new Map();
  #committed = new Map();
  #growth = new EventEmitter().setMaxListeners(0);

  /** What can be read. */
  events(name) {
    return this.#committed.get(name) ?? [];
  }

  /** What an expected revision is checked against. */
  written(name) {
    return this.#written.get(name) ?? [];
  }

  /**
   * Gives the revision of the batch's last event once it is committed, or at once nothing for a
   * wrong expected revision. The repeat of a write that is not committed yet gives `uncommitted`.
   */
  async append(name, expected, batch) {
    const written = this.written(name);
    const current = written.length - 1;
    if (expected > current) return undefined;
    if (expected < current) {
      // A repeat is known by its ids alone, each in its place. Payloads are never compared.
      const isRepeat =
        batch.length > 0 && batch.every(({ id }, n) => written[expected + 1 + n]?.id === id);
      if (!isRepeat) return undefined;
      const revision = expected + batch.length;
      return revision < this.events(name).length ? revision : 'uncommitted';
    }
    const added = batch.map((event, n) => ({ ...event, revision: written.length + n }));
    for (const event of added) written.push(event);
    this.#written.set(name, written);
    if (this.commitMs > 0) await sleep(this.commitMs);
    const committed = this.events(name);
    for (const event of added) committed.push(event);
    this.#committed.set(name, committed);
    this.#growth.emit(`stream ${name}`, added);
    return committed.length - 1;
  }

  /** Keeps the first `length` events, as a server does that is restored from a backup. */
  truncate(name, length) {
    this.written(name).splice(length);
    this.events(name).splice(length);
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
