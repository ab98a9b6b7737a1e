import assert from 'node:assert';
import type { ExpiringCredit } from '@wallet/contracts';
import { least, minor, total } from '@wallet/money';

export const NEVER = Infinity;
export const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;

export interface Lot {
  readonly amount: bigint;
  readonly expiresAt: number;
  /** Granted with a date of its own, so it can never be withdrawn. */
  readonly granted: boolean;
}

/** Money with its expiry dates, in the order it is spent. No two lots have the same terms. */
export type Credit = readonly Lot[];

const bySpendingOrder = (a: Lot, b: Lot): number =>
  a.expiresAt === b.expiresAt ? Number(b.granted) - Number(a.granted) : a.expiresAt - b.expiresAt;

export const lot = (amount: bigint, expiresAt = NEVER, granted = false): Credit =>
  amount === 0n ? [] : [{ amount, expiresAt, granted }];

/** Puts lots in order, and joins those with the same terms. */
export function combine(lots: Lot[]): Credit {
  const merged: Lot[] = [];
  for (const next of lots.sort(bySpendingOrder)) {
    const last = merged.at(-1);
    if (last && bySpendingOrder(last, next) === 0) {
      merged[merged.length - 1] = { ...last, amount: last.amount + next.amount };
    } else merged.push(next);
  }
  assert(
    merged.every(({ amount }) => amount >= 0n),
    'Credit was taken that is not there',
  );
  return merged.filter(({ amount }) => amount > 0n);
}

/** Both lists are in order, so the lots that the change does not touch are only copied. */
function changedBy(credit: Credit, change: Credit, sign: 1n | -1n): Credit {
  const lots: Lot[] = [];
  let index = 0;
  for (const part of change) {
    let own = credit[index];
    for (; own && bySpendingOrder(own, part) < 0; own = credit[++index]) lots.push(own);
    let amount = sign * part.amount;
    if (own && bySpendingOrder(own, part) === 0) {
      amount += own.amount;
      index++;
    }
    assert(amount >= 0n, 'Credit was taken that is not there');
    if (amount > 0n) lots.push({ ...part, amount });
  }
  return lots.concat(credit.slice(index));
}

export const plus = (credit: Credit, more: Credit): Credit => changedBy(credit, more, 1n);

export const minus = (credit: Credit, part: Credit): Credit => changedBy(credit, part, -1n);

/** The soonest-expiring `amount`, or all there is. */
export function soonest(credit: Credit, amount: bigint): Credit {
  const taken: Lot[] = [];
  let missing = amount;
  for (const next of credit) {
    if (missing <= 0n) break;
    taken.push({ ...next, amount: least(next.amount, missing) });
    missing -= next.amount;
  }
  return taken;
}

/** The longest-lasting `amount`, or all there is. */
export const latest = (credit: Credit, amount: bigint): Credit =>
  soonest(credit.toReversed(), amount).toReversed();

/** Rounded up to the hour, so that the credits of one hour are one lot. */
export const endOfLifetime = (now: number, lifetimeDays: number | undefined): number =>
  lifetimeDays ? Math.ceil((now + lifetimeDays * DAY_MS) / HOUR_MS) * HOUR_MS : NEVER;

export const expiringNoLaterThan = (credit: Credit, limit: number): Credit =>
  combine(credit.map((part) => ({ ...part, expiresAt: Math.min(part.expiresAt, limit) })));

/** How events write credit: only the parts that expire, and nothing if none does. */
export function expiringParts(credit: Credit): ExpiringCredit[] | undefined {
  const parts = credit
    .filter(({ expiresAt }) => expiresAt !== NEVER)
    .map(({ amount, expiresAt, granted }) => ({
      amount: minor(amount),
      expiresAt: new Date(expiresAt).toISOString(),
      granted: granted || undefined,
    }));
  return parts.length > 0 ? parts : undefined;
}

/** The reverse of `expiringParts`, for an amount of either sign. */
export function creditOf({
  amount,
  expiring,
}: {
  amount: string;
  expiring?: readonly ExpiringCredit[];
}): Credit {
  const signed = BigInt(amount);
  const whole = signed < 0n ? -signed : signed;
  if (!expiring) return lot(whole);
  const parts = expiring.flatMap((part) =>
    lot(BigInt(part.amount), Date.parse(part.expiresAt), part.granted),
  );
  return combine([...parts, ...lot(whole - total(parts))]);
}
