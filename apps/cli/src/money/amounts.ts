import { Currency } from '@wallet/money';
import type { Format } from '../output';

const AMOUNTS = new Set(['amount', 'balance', 'balance_after', 'available', 'held']);

export interface Priced {
  readonly currency: string;
}

/** People read 25.50, not 25.5. JSON keeps the numbers that the API gives. */
export function withPlaces(format: Format, row: Priced): object {
  if (format === 'json') return row;
  const { decimals } = Currency.of(row.currency);
  return Object.fromEntries(
    Object.entries(row).map(([name, value]: [string, unknown]) => [
      name,
      AMOUNTS.has(name) && typeof value === 'number' ? value.toFixed(decimals) : value,
    ]),
  );
}
