import { client, dataOf } from '../../api';
import type { Entry } from '../history/wording';

export interface Period {
  readonly from?: string;
  readonly to?: string;
}

export interface Statement {
  readonly opening: number;
  readonly closing: number;
  /** Oldest first. Undefined when there are too many to show. */
  readonly entries: readonly Entry[] | undefined;
}

const PER_PAGE = 100;
/** This takes ten calls, which fits within a customer's rate limit. */
export const MAX_ENTRIES = 10 * PER_PAGE;

/** A printed statement must add up, so it has all of its period's entries or none. */
export async function loadStatement(period: Period): Promise<Statement> {
  const read = (page: number) =>
    dataOf(
      client.GET('/wp-json/wkwc_wallet/v1/statement', {
        params: { query: { ...period, page, per_page: PER_PAGE } },
      }),
    );
  const first = await read(1);
  const balances = { opening: first.opening_balance, closing: first.closing_balance };
  if (first.total > MAX_ENTRIES) return { ...balances, entries: undefined };

  // Pages run newest first, so an entry that arrives meanwhile repeats a row and hides none.
  const entries = new Map(first.items.map((entry) => [entry.id, entry]));
  for (let last = first; last.page * PER_PAGE < last.total;) {
    last = await read(last.page + 1);
    for (const entry of last.items) entries.set(entry.id, entry);
  }
  return { ...balances, entries: [...entries.values()].sort((a, b) => a.id - b.id) };
}
