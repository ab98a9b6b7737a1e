import type { Timestamp } from '@wallet/contracts';
import { DateTime } from 'luxon';
import { quoted, type ReadOptions, Unreadable } from './import-file';

const TIME = /[T ](\d{1,2}):(\d\d(?::\d\d(?:\.\d+)?)?) ?([AP]M)? ?(Z|UTC|[+-]\d\d:?\d\d)?$/i;
const YEAR_LAST = /^(\d{1,2})[./-] ?(\d{1,2})[./-] ?(\d{4})$/;
const FORMATS = [
  'y-M-d',
  'y/M/d',
  'y.M.d',
  'd MMM y',
  'd MMMM y',
  'd-MMM-y',
  'MMM d y',
  'MMMM d y',
];

/** Every day that the text could mean. */
function daysIn(text: string, order: ReadOptions['dateOrder']): string[] {
  const [, first, second, year] = YEAR_LAST.exec(text) ?? [];
  const spellings = year
    ? [
        order !== 'mdy' && `${year}-${second}-${first}`,
        order !== 'dmy' && `${year}-${first}-${second}`,
      ]
    : [text.replaceAll(',', '')];
  const days = spellings.flatMap((spelling) =>
    spelling && /\d{4}/.test(spelling)
      ? FORMATS.map((format) =>
          DateTime.fromFormat(spelling, format, { zone: 'utc', locale: 'en' }),
        )
      : [],
  );
  return [...new Set(days.flatMap((day) => (day.year >= 1000 && day.toISODate()) || []))];
}

/** When credit ends. With a bare date, it lasts through that day in the store's time zone. */
export function readExpiry(
  cell: string,
  { dateOrder, timezone: zone }: Pick<ReadOptions, 'dateOrder' | 'timezone'>,
): Timestamp | Unreadable {
  const [time = '', hour, rest, half, offset = ''] = TIME.exec(cell) ?? [];
  const [day, otherDay] = daysIn(cell.slice(0, cell.length - time.length).trim(), dateOrder);
  if (otherDay) {
    return new Unreadable(
      `${quoted(cell)} is ambiguous: it may be ${day} or ${otherDay}. Use --date-order dmy or --date-order mdy.`,
    );
  }
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const clock = `${String(hours).padStart(2, '0')}:${rest}${offset.replace(/utc|z/i, 'Z')}`;
  const end = time
    ? DateTime.fromISO(`${day}T${clock}`, { zone })
    : DateTime.fromISO(day ?? '', { zone })
        .plus({ days: 1 })
        .startOf('day');
  if (!end.isValid) return new Unreadable(`${quoted(cell)} is not a date such as 2030-06-20.`);
  return new Date(Math.min(end.toMillis(), Date.UTC(9999, 11, 31))).toISOString();
}
