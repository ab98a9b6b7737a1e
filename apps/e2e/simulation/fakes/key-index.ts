import type { Journal } from '@wallet/ledger/testing';
import type { Process } from '../world/process';

/** The read model's keys, in the stream's order. Every ledger shares the list, and may extend it. */
export class FakeKeyIndex {
  constructor(
    private readonly indexed: string[],
    private readonly journal: Journal,
    private readonly process: Process,
  ) {}

  lookUp(keys: readonly string[]) {
    const { indexed, process } = this;
    return process.ask('query', () => {
      // As after a fail-over to a replica that was behind.
      if (process.world.strikes('key index set back', process.name))
        indexed.length = process.world.random.between(0, indexed.length);
      const positions = indexed.flatMap((key, n) => (keys.includes(key) ? [n + 1] : []));
      if (positions.some((position) => position <= this.journal.rememberedAfter))
        process.world.count('key found only in the index', process.name);
      return { checkpoint: indexed.length, positions };
    });
  }

  async reach(position: number): Promise<void> {
    const { indexed, journal, process } = this;
    let checkpoint = await process.ask('query', () => indexed.length);
    while (checkpoint < position) {
      const from = checkpoint;
      const records = await journal.read(from, position - from);
      checkpoint = await process.ask('commit', () => {
        if (indexed.length === from) indexed.push(...records.map(({ event }) => event.key));
        return indexed.length;
      });
    }
  }
}
