import {
  type BookAccount,
  type ChartMetric,
  ENTRY_TYPES,
  type EntryType,
  type Movement,
  type Timestamp,
} from '@wallet/contracts';
import { type Minor, minor } from '@wallet/money';
import { QUARTER_MS, quarterOf } from '../read-model/sums';
import { VIEW } from '../read-model/tables';

/** What went into and out of one account, by one type of entry. */
export interface Flow {
  readonly account: BookAccount;
  readonly type: EntryType;
  readonly credited: Minor;
  readonly debited: Minor;
  readonly legs: number;
}

export type Balances = Partial<Record<BookAccount, Minor>>;

const LAST_INSTANT = Date.parse('9999-01-01T00:00:00Z');

/**
 * SQL for the `Flow`s of any span: roll-ups for its whole quarters, and single legs for the
 * part quarters at its ends. It is an expression, so a whole report reads one snapshot.
 */
export function flowsBetween(from: Timestamp, before?: Timestamp): string {
  const start = Math.min(Date.parse(from), LAST_INSTANT);
  const end = Math.min(before ? Date.parse(before) : Infinity, LAST_INSTANT);
  const wholeFrom = Math.min(quarterOf(start + QUARTER_MS - 1), end);
  const wholeBefore = Math.max(quarterOf(end), wholeFrom);
  const within = (low: number, high: number): string =>
    `created_at >= '${new Date(low).toISOString()}' AND created_at < '${new Date(high).toISOString()}'`;
  const atTheEnds = `(${within(start, wholeFrom)}) OR (${within(wholeBefore, end)})`;
  const asSums = 'type, greatest(amount, 0), greatest(-amount, 0), 1';
  return `(SELECT coalesce(json_agg(flow), '[]') FROM (
    SELECT account, type, sum(credited)::text AS credited, sum(debited)::text AS debited, sum(legs) AS legs
    FROM (
      SELECT account, type, credited, debited, legs FROM ${VIEW}.roll_ups
      WHERE quarter >= ${wholeFrom} AND quarter < ${wholeBefore}
      UNION ALL SELECT 'wallets', ${asSums} FROM ${VIEW}.entries WHERE ${atTheEnds}
      UNION ALL SELECT account, ${asSums} FROM ${VIEW}.store_legs WHERE ${atTheEnds}
    ) AS part GROUP BY account, type
  ) AS flow)`;
}

/** What has moved since a time, as SQL. Nothing has, if there is no time. */
export const flowsSince = (time?: Timestamp): string => (time ? flowsBetween(time) : `'[]'::json`);

const WALLETS = `account = 'wallets'`;
const NET = 'credited - debited';

/** What each metric adds up, and over which roll-ups. */
const METRICS: Record<ChartMetric, readonly [sum: string, where: string]> = {
  credited: ['credited', WALLETS],
  debited: ['debited', WALLETS],
  net: [NET, WALLETS],
  count: ['legs', WALLETS],
  transfers: ['credited', `${WALLETS} AND type IN ('transfer', 'transfer_request', 'qr_pay')`],
  gifts: ['credited', `${WALLETS} AND type = 'gift'`],
  fees: [NET, `account = 'fees'`],
  withdrawals: ['debited', `${WALLETS} AND type = 'withdrawal'`],
  liability: [NET, WALLETS],
};

/** SQL for a metric's sum on each day, by the day's index. `$1` lists the days' starts, `$2` is the first. */
export function sumsByDay(metric: ChartMetric): string {
  const [sum, where] = METRICS[metric];
  return `(SELECT json_object_agg(day, value) FROM (
    SELECT width_bucket(quarter, $1::bigint[]) - 1 AS day, sum(${sum})::text AS value
    FROM ${VIEW}.roll_ups WHERE quarter >= $2 AND ${where} GROUP BY 1
  ) AS point)`;
}

export function sumOf(
  flows: readonly Flow[],
  account: BookAccount,
): { credited: Minor; debited: Minor; net: Minor; legs: number } {
  const own = flows.filter((flow) => flow.account === account);
  const add = (column: 'credited' | 'debited' | 'legs'): bigint =>
    own.reduce((sum, flow) => sum + BigInt(flow[column]), 0n);
  const [credited, debited] = [add('credited'), add('debited')];
  return {
    credited: minor(credited),
    debited: minor(debited),
    net: minor(credited - debited),
    legs: Number(add('legs')),
  };
}

/** An account's balance as it stood before the flows. */
export const balanceBefore = (flows: readonly Flow[], now: Balances, account: BookAccount): Minor =>
  minor(BigInt(now[account] ?? 0) - BigInt(sumOf(flows, account).net));

/** Delivering a bought gift moves it between the two parts of the liability, so it counts once. */
export const movementsIn = (flows: readonly Flow[]): Movement[] =>
  ENTRY_TYPES.flatMap((type) => {
    const ofType = flows.filter((flow) => flow.type === type);
    const [wallets, gifts] = [sumOf(ofType, 'wallets'), sumOf(ofType, 'unclaimed_gifts')];
    if (wallets.legs + gifts.legs === 0) return [];
    const { credited, debited, legs: entries, net } = wallets;
    return [{ type, entries, credited, debited, wallets: net, undeliveredGifts: gifts.net }];
  });
