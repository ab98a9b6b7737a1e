/** A page of a feed ends with the event that brings it to this size. */
export const PAGE_BYTES = 2 * 2 ** 20;

interface Sized {
  readonly bytes: number;
}

export const bytesIn = (events: readonly Sized[]): number =>
  events.reduce((sum, { bytes }) => sum + bytes, 0);

export function firstPageOf<Event extends Sized>(events: readonly Event[]): Event[] {
  let bytes = 0;
  const last = events.findIndex((event) => (bytes += event.bytes) >= PAGE_BYTES);
  return events.slice(0, last < 0 ? undefined : last + 1);
}

/** Whether more events may follow a page that was asked to hold `limit`. */
export const isFullPage = (page: readonly Sized[], limit: number): boolean =>
  page.length >= limit || bytesIn(page) >= PAGE_BYTES;
