// Keeps a wallet's list of lots short, by moving neighbouring expiry dates to a common, later one.
// Events record only the step, so what `roundedDate` and `roundedCredit` give must never change.
import { combine, type Credit, HOUR_MS, type Lot, NEVER } from './credit';

/** A list with more lots than this is rounded. */
export const CROWDED = 400;
const WANTED_LOTS = CROWDED / 2;
/** The longest step leaves no more than this, even of dates that run to the year 9999. */
export const MOST_LOTS = 800;

const STEPS_AHEAD = 32;
const LONGEST_STEP_HOURS = 2 ** 22;
const LAST_DATE = Date.parse('9999-12-31T23:59:59.999Z');

export interface Step {
  readonly now: number;
  /** A power of two. */
  readonly hours: number;
}

/**
 * The next multiple of the step. A near date gets a shorter step, the first that reaches it in 32.
 * Each step divides the longer ones, and a date only comes nearer. So however often it is rounded,
 * a date never passes where the longest step would have put it the first time.
 */
export function roundedDate(date: number, { now, hours }: Step): number {
  if (date <= now || date >= LAST_DATE) return date;
  for (let stepMs = HOUR_MS; ; stepMs *= 2) {
    const rounded = Math.ceil(date / stepMs) * stepMs;
    if (stepMs >= hours * HOUR_MS || rounded - now <= STEPS_AHEAD * stepMs)
      return Math.min(rounded, LAST_DATE);
  }
}

/**
 * What has expired stays expired, and gets one date, except for the lots whose date still matters.
 * Granted credit has its own, since on that date other credit could pass for an expired top-up.
 */
export function roundedCredit(
  credit: Credit,
  step: Step,
  keepsDate: (lot: Lot) => boolean,
): Credit {
  const earliest: { granted?: number; plain?: number } = {};
  const dateOf = (lot: Lot): number =>
    lot.expiresAt > step.now || keepsDate(lot)
      ? roundedDate(lot.expiresAt, step)
      : (earliest[lot.granted ? 'granted' : 'plain'] ??= lot.expiresAt);
  return combine(credit.map((lot) => ({ ...lot, expiresAt: dateOf(lot) })));
}

/** The shortest step that leaves few enough lots, or else the longest. */
export function stepFor(lots: readonly Lot[], now: number): Step {
  const dated = lots.filter(({ expiresAt }) => expiresAt > now && expiresAt !== NEVER);
  const isEnough = (step: Step): boolean => {
    const [granted, plain] = [new Set<number>(), new Set<number>()];
    return dated.every((lot) => {
      (lot.granted ? granted : plain).add(roundedDate(lot.expiresAt, step));
      return granted.size + plain.size <= WANTED_LOTS;
    });
  };
  let hours = 1;
  while (hours < LONGEST_STEP_HOURS && !isEnough({ now, hours })) hours *= 2;
  return { now, hours };
}
