import {
  ENTRY_TYPES,
  type ExportedReport,
  type ExportOrder,
  invalidParams,
  ok,
  type RequestOf,
  type Result,
} from '@wallet/contracts';
import { type Currency, type Minor, minor } from '@wallet/money';

export type Query = Omit<RequestOf<'ledger.entries'> & RequestOf<'ledger.wallets'>, 'slice'>;

/** Gives nothing for a value that it cannot use. */
type Reader = (text: string, currency: Currency) => Query | undefined;

const whole = (text: string, most: number): number | undefined =>
  /^[1-9]\d*$/.test(text) && Number(text) <= most ? Number(text) : undefined;

function amount(text: string, currency: Currency): Minor | undefined {
  const parsed = currency.parse(text, { allowZero: true });
  return parsed.ok ? minor(parsed.amount) : undefined;
}

const as = <Name extends keyof Query>(name: Name, value: Query[Name]): Query | undefined =>
  value === undefined ? undefined : { [name]: value };

const READERS = {
  user_id: (text) => as('userId', whole(text, 2 ** 31 - 1)),
  order_id: (text) => as('orderId', whole(text, Number.MAX_SAFE_INTEGER)),
  reference: (text) => (/^[^\p{Cc}\p{Cs}]{1,255}$/u.test(text) ? { reference: text } : undefined),
  min_balance: (text, currency) => as('minBalance', amount(text, currency)),
  max_balance: (text, currency) => as('maxBalance', amount(text, currency)),
  type: (text) => {
    const named = new Set(text.split(',').map((name) => name.trim()));
    const types = ENTRY_TYPES.filter((type) => named.has(type));
    return types.length === named.size ? { types } : undefined;
  },
} satisfies Record<string, Reader>;

const FILTERS: Record<ExportedReport, readonly (keyof typeof READERS)[]> = {
  transactions: ['user_id', 'type', 'reference', 'order_id'],
  transfers: ['user_id'],
  wallets: ['min_balance', 'max_balance'],
  trial_balance: [],
  period: [],
};

/** A filter's value as it stands in a query string. It is empty for a value that has no such form. */
export function asQueryValue(value: unknown): string {
  const parts: unknown[] = [value].flat();
  const isPlain = parts.every((part) => typeof part === 'string' || typeof part === 'number');
  return isPlain ? parts.join(',').trim() : '';
}

/** A filter that the report lacks is refused, since ignoring it would mail more than was meant. */
export function queryOf(
  { report, filters }: Pick<ExportOrder, 'report' | 'filters'>,
  currency: Currency,
): Result<Query> {
  let query: Query = {};
  for (const [given, value] of Object.entries(filters)) {
    const name = FILTERS[report].find((known) => known === given);
    if (!name) {
      const known = FILTERS[report].join(', ') || 'no filters';
      return invalidParams({ filters: `The ${report} report takes ${known}.` });
    }
    const part = READERS[name](asQueryValue(value), currency);
    if (!part) return invalidParams({ filters: `The value of ${name} is not valid.` });
    query = { ...query, ...part };
  }
  return ok(query);
}
