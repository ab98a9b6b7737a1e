import { createHash } from 'node:crypto';

/** Each scenario and fault gets a generator of its own, so that timing cannot change its choices. */
export class SeededRandom {
  private draws = 0;

  constructor(private readonly seed: string) {}

  for(name: string | number) {
    return new SeededRandom(`${this.seed}/${name}`);
  }

  /** A whole number, with both ends included. */
  between(low: number, high: number) {
    const roll = createHash('sha256').update(`${this.seed}#${this.draws++}`).digest();
    return low + (roll.readUInt32BE() % (high - low + 1));
  }

  chance(percent: number) {
    return this.between(1, 100) <= percent;
  }

  pick<T>(choices: readonly T[]) {
    return choices[this.between(0, choices.length - 1)];
  }

  shuffle<T>(choices: readonly T[]) {
    const left = [...choices];
    return choices.map(() => left.splice(this.between(0, left.length - 1), 1)[0]);
  }
}
