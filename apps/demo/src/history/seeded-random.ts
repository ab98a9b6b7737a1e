import assert from 'node:assert';

/** The Park-Miller generator with a fixed seed, so that every demo store has the same history. */
export class SeededRandom {
  private state = 20_240_611;

  /** From 0 up to, but not including, `limit`. */
  below(limit: number): number {
    this.state = (this.state * 48_271) % 2_147_483_647;
    return this.state % limit;
  }

  pick<Item>(items: readonly Item[]): Item {
    const item = items[this.below(items.length)];
    assert(item !== undefined);
    return item;
  }
}
