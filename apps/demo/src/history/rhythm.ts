import assert from 'node:assert';
import { HOUR } from '@wallet/platform';

/** How busy the store is, from Sunday to Saturday. */
const WEEK = [19, 7, 7, 9, 11, 17, 23];
const [OPENS, CLOSES] = [8, 22];

/** Chance that falls the same way each time (the Park-Miller generator). */
export class Dice {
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

/**
 * Turns a share of all the trade, from 0 to 1, into the time when it is reached. So the same moves
 * in the same order fit any 90 days, with their weekends in the right places.
 */
export function tradingTimes(from: number, before: number): (share: number) => number {
  const moments: number[] = [];
  for (let hour = from; hour + HOUR <= before; hour += HOUR) {
    const date = new Date(hour);
    if (date.getUTCHours() < OPENS || date.getUTCHours() >= CLOSES) continue;
    const count = WEEK[date.getUTCDay()] ?? 0;
    for (let index = 0; index < count; index++) moments.push(hour + (index * HOUR) / count);
  }
  return (share) => moments[Math.floor(share * moments.length)] ?? before;
}
