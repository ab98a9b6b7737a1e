import { HOUR } from '@wallet/platform';

/** How busy the store is, from Sunday to Saturday. */
const WEEK = [19, 7, 7, 9, 11, 17, 23];
const [OPENS, CLOSES] = [8, 22];

/**
 * Maps progress through the history, from 0 to 1, to a time within opening hours. The same steps
 * therefore fit any 90 days, and the weekends are always the busiest.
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
