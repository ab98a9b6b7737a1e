import { DAY, HOUR, MINUTE, SECOND } from './clock';

const UNITS = [
  ['day', DAY],
  ['hour', HOUR],
  ['minute', MINUTE],
] as const;

/** A span in round words, such as "3 hours". It uses the largest unit that fits twice. */
export function durationInWords(ms: number): string {
  const [unit, size] = UNITS.find(([, size]) => ms >= 2 * size) ?? ['second', SECOND];
  const format = new Intl.NumberFormat('en', { style: 'unit', unit, unitDisplay: 'long' });
  return format.format(Math.max(Math.round(ms / size), 0));
}
