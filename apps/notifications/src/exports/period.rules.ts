import type { ExportFrequency, ExportOrder, Period, Timestamp } from '@wallet/contracts';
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

/** The instants that a file covers, and the store's days that name it. */
export interface Span extends Required<Period> {
  readonly firstDay: string;
  readonly lastDay: string;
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

const today = (now: number, zone: string): string => dayOf(DateTime.fromMillis(now, { zone }));

const dayBefore = (day: string): string =>
  dayOf(DateTime.fromISO(day, { zone: 'utc' }).minus({ days: 1 }));

/** The period that is still running, as far as today. */
export function currentSpan(now: number, frequency: ExportFrequency, zone: string): Span {
  const start = startOfPeriod(now, frequency, zone);
  const before = nextStart(start, frequency, zone).at;
  return { from: start.at, before, firstDay: start.day, lastDay: today(now, zone) };
}

/** The period that begins at `start`, if it has ended, and the start of the next one to mail. */
export function endedPeriod(
  { report, frequency, start }: ExportOrder & { readonly start: Start },
  now: number,
  zone: string,
): { readonly span: Span; readonly next: Start } | undefined {
  let next = nextStart(start, frequency, zone);
  if (Date.parse(next.at) > now) return undefined;
  // Wallets are listed as they stand today, so one file serves for all the periods that were missed.
  const current = startOfPeriod(now, frequency, zone);
  if (report === 'wallets' && current.day > next.day) next = current;
  const lastDay = report === 'wallets' ? today(now, zone) : dayBefore(next.day);
  return { span: { from: start.at, before: next.at, firstDay: start.day, lastDay }, next };
}
