import type { Period, Timestamp } from '@wallet/contracts';
import { LRUCache } from 'lru-cache';
import { DateTime } from 'luxon';

/**
 * A day or an instant as the caller wrote it. It is resolved only when it is used, so a repeated
 * request stays the same request after the store's time zone has changed.
 */
export type Moment = string & { readonly unresolved: true };

const MOMENT =
  /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d{1,9})?)?(Z|[+-]([01]\d|2[0-3]):?[0-5]\d)?)?$/;
const LAST_INSTANT = Date.parse('9999-12-31T23:59:59.999Z');

export const isMoment = (text: string): text is Moment =>
  MOMENT.test(text) && DateTime.fromISO(text, { zone: 'utc' }).isValid;

/** Callers write 0001-01-01 and 9999-12-31 for "no bound", and not every store can hold those. */
const timestamp = (time: DateTime): Timestamp =>
  new Date(Math.min(Math.max(time.toMillis(), 0), LAST_INSTANT)).toISOString();

interface Day {
  readonly date: string;
  readonly start: Timestamp;
}

/** Working out a year of days takes longer than adding up their figures. */
const recentRuns = new LRUCache<string, readonly Day[]>({ max: 20 });

/** Resolves moments in the store's time zone. */
export class Calendar {
  constructor(private readonly zone: string) {}

  startOf(moment: Moment): Timestamp {
    return timestamp(this.read(moment));
  }

  /** A day lasts until the next one starts; an instant is its own end. */
  endOf(moment: Moment): Timestamp {
    return moment.includes('T') ? this.startOf(moment) : this.after(moment);
  }

  /** The first instant that the moment does not include. */
  after(moment: Moment): Timestamp {
    const start = this.read(moment);
    return timestamp(moment.includes('T') ? start.plus(1) : start.plus({ days: 1 }).startOf('day'));
  }

  period({ from, to }: { readonly from?: Moment; readonly to?: Moment }): Period {
    return { from: from && this.startOf(from), before: to && this.after(to) };
  }

  /** The day that is a number of days before an instant's own. */
  dayBefore(instant: number, days: number): Day {
    const day = DateTime.fromMillis(instant, { zone: this.zone }).minus({ days }).startOf('day');
    return { date: day.toFormat('yyyy-MM-dd'), start: timestamp(day) };
  }

  /** The days up to an instant's own, oldest first. */
  lastDays(instant: number, length: number): readonly Day[] {
    const key = `${this.zone} ${this.dayBefore(instant, 0).date} ${length}`;
    const days =
      recentRuns.get(key) ??
      Array.from({ length }, (_, ago) => this.dayBefore(instant, ago)).reverse();
    recentRuns.set(key, days);
    return days;
  }

  private read(moment: Moment): DateTime {
    return DateTime.fromISO(moment, { zone: this.zone });
  }
}
