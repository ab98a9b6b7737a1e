import {
  EARLIER_DIRECTIONS,
  type EarlierTransaction,
  invalidParams,
  ok,
  type Result,
} from '@wallet/contracts';
import { type Currency, minor, type Minor } from '@wallet/money';
import { isISO8601, isObject, isString, matches } from 'class-validator';
import type { CustomerMatch } from '../imports/customer-import.rules';
import { isId, isPrintable, normalize } from '../validation/values';

const LONGEST_HISTORY = 200;
const LONGEST_NOTE = 255;

/** One customer of the shop's former wallet plugin. */
export interface Arrival {
  readonly shopUserId: number;
  readonly email: string;
  readonly amount: Minor;
  /** Oldest first. */
  readonly history: readonly EarlierTransaction[];
}

/** A customer who cannot move in, which does not hold up the others. */
export interface RefusedArrival {
  readonly shopUserId: number;
  readonly cause: string;
}

type Fields = Readonly<Record<string, unknown>>;

const isMatch = (value: unknown, pattern: RegExp): value is string =>
  isString(value) && matches(value, pattern);

const isUtcTime = (value: unknown): value is string =>
  isMatch(value, /^[12]\d{3}-\d\d-\d\dT([01]\d|2[0-3])(:[0-5]\d){2}Z$/) &&
  isISO8601(value, { strict: true });

function readTransaction(row: unknown): EarlierTransaction | undefined {
  if (!isObject<Fields>(row)) return undefined;
  const { at = null, amount, currency, note = '' } = row;
  const direction = [...EARLIER_DIRECTIONS, null].find((each) => each === (row.direction ?? null));
  const isReadable =
    (at === null || isUtcTime(at)) &&
    direction !== undefined &&
    isMatch(amount, /^\d{1,20}(\.\d{1,8})?$/) &&
    isMatch(currency, /^\w{1,20}$/) &&
    typeof note === 'string' &&
    Array.from(note).length <= LONGEST_NOTE &&
    isPrintable(note);
  return isReadable ? { at, direction, amount, currency, note } : undefined;
}

function readArrival(
  shopUserId: number,
  fields: Fields,
  currency: Currency,
): Arrival | RefusedArrival {
  const { email, history: rows = [] } = fields;
  if (typeof email !== 'string') return { shopUserId, cause: 'The customer has no address.' };
  const parsed = currency.parse(fields.amount, { allowZero: true });
  if (!parsed.ok) return { shopUserId, cause: `The balance ${parsed.reason}.` };
  if (!Array.isArray(rows) || rows.length > LONGEST_HISTORY)
    return { shopUserId, cause: `The history must be a list of up to ${LONGEST_HISTORY} rows.` };
  const history = rows.map(readTransaction);
  if (!history.every((row) => row !== undefined))
    return {
      shopUserId,
      cause: `Row ${history.indexOf(undefined) + 1} of the history is not valid.`,
    };
  return { shopUserId, email: normalize(email), amount: minor(parsed.amount), history };
}

export function readArrivals(
  customers: readonly object[],
  currency: Currency,
): Result<(Arrival | RefusedArrival)[]> {
  const read = new Map<number, Arrival | RefusedArrival>();
  const addresses = new Set<string>();
  for (const fields of customers as readonly Fields[]) {
    const { shop_user_id: shopUserId } = fields;
    if (!isId(shopUserId) || read.has(shopUserId))
      return invalidParams({ customers: 'Each of customers needs a shop_user_id of its own.' });
    const arrival = readArrival(shopUserId, fields, currency);
    const isRepeat = 'email' in arrival && addresses.has(arrival.email);
    const cause = 'Another customer of the shop has the same address.';
    read.set(shopUserId, isRepeat ? { shopUserId, cause } : arrival);
    if ('email' in arrival) addresses.add(arrival.email);
  }
  return ok([...read.values()]);
}

/**
 * An import links an unused account that has the address. For a used one it only adds a remark and
 * pays the row anyway. A balance that leaves the shop must instead wait until the link is made.
 */
export function refusalCauseIn(
  { action, userId, remarks = [] }: CustomerMatch,
  lacksShopId: boolean,
): string | undefined {
  if (action === 'staff') return 'This is a staff account, which an import never touches.';
  if (action === 'refuse') return remarks.map(({ cause }) => cause).join(' ');
  return lacksShopId || remarks.some(({ field }) => field === 'user_id')
    ? `This address belongs to the wallet's customer ${userId}. Link that account if it is theirs.`
    : undefined;
}
