import { type Clock, SECOND, withoutDeadline } from '@wallet/platform';
import { LRUCache } from 'lru-cache';

/** How long another process may go on using what accounts has since changed. */
const FRESH_MS = SECOND;

/** Answers from its last `load` of a key while that is fresh. */
export type Cache<Value> = (key: string, load: () => Promise<Value>) => Promise<Value>;

/** A process's short-lived copies of settings and credentials. */
export class Caches {
  private generation = 0;

  constructor(private readonly clock: Clock) {}

  /** Call it after committing a change, which then takes effect at once in this process. */
  invalidate(): void {
    this.generation++;
  }

  create<Value>(): Cache<Value> {
    type Copy = { generation: number; loadedAt: number; value: Promise<Value> };
    const copies = new LRUCache<string, Copy>({ max: 10_000 });
    return (key, load) => {
      const now = this.clock.now();
      const copy = copies.get(key);
      if (copy?.generation === this.generation && Math.abs(now - copy.loadedAt) < FRESH_MS)
        return copy.value;
      const value = withoutDeadline(load);
      copies.set(key, { generation: this.generation, loadedAt: now, value });
      value.catch(() => copies.delete(key));
      return value;
    };
  }
}
