import { type ReactNode, useMemo } from 'react';
import { useStore } from './store';

type Amount = number | string;

export interface Formats {
  readonly money: (amount: Amount, options?: { signed?: boolean }) => string;
  readonly count: (count: number) => string;
  /** Takes a time, or a bare date. */
  readonly date: (time: string) => string;
  readonly dateTime: (time: string) => string;
  /** The `YYYY-MM-DD` on which a time falls, today by default. */
  readonly dayOf: (time?: string) => string;
}

/** In the browser's locale, and in the store's currency and time zone, by which lists are filtered. */
export function useFormats(): Formats {
  const { currency, decimals, timezone: timeZone } = useStore();
  return useMemo(() => {
    const places = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
    const style = { style: 'currency', currency, ...places } as const;
    const plain = new Intl.NumberFormat(undefined, style);
    const withSign = new Intl.NumberFormat(undefined, { ...style, signDisplay: 'exceptZero' });
    return {
      money: (amount, { signed } = {}) => (signed ? withSign : plain).format(Number(amount)),
      count: (count) => count.toLocaleString(),
      date: (time) =>
        new Date(time).toLocaleDateString(undefined, {
          dateStyle: 'medium',
          timeZone: time.includes('T') ? timeZone : 'UTC',
        }),
      dateTime: (time) =>
        new Date(time).toLocaleString(undefined, {
          dateStyle: 'medium',
          timeStyle: 'short',
          timeZone,
        }),
      dayOf: (time) => new Date(time ?? Date.now()).toLocaleDateString('sv', { timeZone }),
    };
  }, [currency, decimals, timeZone]);
}

export function Money({ amount, signed }: { amount: Amount; signed?: boolean }): ReactNode {
  const isGain = signed && Number(amount) > 0;
  return (
    <span className={isGain ? 'money gain' : 'money'}>
      {useFormats().money(amount, { signed })}
    </span>
  );
}

export function Time({ at, dateOnly }: { at?: string | null; dateOnly?: boolean }): ReactNode {
  const { date, dateTime } = useFormats();
  return at ? <time dateTime={at}>{dateOnly ? date(at) : dateTime(at)}</time> : '–';
}

/** `not_submitted` as "Not submitted". */
export const humanise = (name: string): string =>
  name.replace(/[._]/g, ' ').replace(/^./, (first) => first.toUpperCase());
