import { Currency } from '@wallet/money';
import type { Format } from '../output';

const AMOUNTS = new Set(['amount', 'balance', 'balance_after', 'available', 'held']);

/** Shows amounts as 25.50 rather than 25.5. JSON keeps the numbers that the API gives. */
export function withDecimals(format: Format, row: { readonly currency: string }): object {
  if (format === 'json') return row;
  const { decimals } = Currency.of(row.currency);
  return Object.fromEntries(
    Object.entries(row).map(([name, value]: [string, unknown]) => [
      name,
      AMOUNTS.has(name) && typeof value === 'number' ? value.toFixed(decimals) : value,
    ]),
  );
}
