import type { ExportFrequency, Timestamp } from '@wallet/contracts';
import { DateTime } from 'luxon';

const UNITS = { daily: 'day', weekly: 'week', monthly: 'month' } as const;

/**
 * Where a period starts. With the instant kept beside the date, periods neither overlap nor leave
 * a gap when the store changes its time zone.
 */
export interface Start {
  readonly day: string;
  readonly at: Timestamp;
}

const dayOf = (time: DateTime): string => time.toFormat('yyyy-MM-dd');

/** Weeks start on Monday. */
export function startOfPeriod(now: number, frequency: ExportFrequency, zone: string): Start {
  const start = DateTime.fromMillis(now, { zone }).startOf(UNITS[frequency]);
  return { day: dayOf(start), at: start.toJSDate().toISOString() };
}

export function nextStart({ day, at }: Start, frequency: ExportFrequency, zone: string): Start {
  const next = dayOf(DateTime.fromISO(day, { zone: 'utc' }).plus({ [UNITS[frequency]]: 1 }));
  const time = Math.max(DateTime.fromISO(next, { zone }).toMillis(), Date.parse(at));
  return { day: next, at: new Date(time).toISOString() };
}

export const dayBefore = (day: string): string =>
  dayOf(DateTime.fromISO(day, { zone: 'utc' }).minus({ days: 1 }));
