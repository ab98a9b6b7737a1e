import assert from 'node:assert';
import type { Entry, Reversal, Timestamp } from '@wallet/contracts';
import { type Minor, minor } from '@wallet/money';
import { type Credit, creditOf, type Lot } from './credit';
import { roundedDate, type Step } from './rounding';

/** A wallet's bought gifts and top-ups that expire at one time, and could still be refunded. */
export interface BoughtLot {
  readonly expiresAt: Timestamp;
  /** Its earliest date before rounding. A refund can bring its credit back with any date since. */
  readonly roundedFrom?: Timestamp;
  /** The references that they arrived under, which their reversals name. */
  readonly ids: readonly string[];
  /** What the sweep took at that time, less what reversals have counted already. */
  readonly expired: Minor;
}

export type Bought = readonly BoughtLot[];

/** Gives a way to find the bought credit that a lot belongs to. */
export function finderIn(
  bought: Bought,
): (lot: Pick<Lot, 'expiresAt' | 'granted'>) => BoughtLot | undefined {
  const byDate = new Map(bought.map((lot) => [Date.parse(lot.expiresAt), lot]));
  const spans = [...byDate].flatMap(([to, lot]) =>
    lot.roundedFrom ? [{ lot, from: Date.parse(lot.roundedFrom), to }] : [],
  );
  return ({ expiresAt, granted }) =>
    granted
      ? undefined
      : (byDate.get(expiresAt) ??
        spans.find(({ from, to }) => from <= expiresAt && expiresAt < to)?.lot);
}

function afterSweep(bought: Bought, swept: Credit): Bought {
  const find = finderIn(bought);
  const sums = new Map<BoughtLot, bigint>();
  for (const part of swept) {
    const lot = find(part);
    if (lot) sums.set(lot, (sums.get(lot) ?? BigInt(lot.expired)) + part.amount);
  }
  return bought.map((lot) => {
    const expired = sums.get(lot);
    return expired === undefined ? lot : { ...lot, expired: minor(expired) };
  });
}

/** Whether the entry brings bought credit that will expire, or takes credit that has. */
export const concernsBought = ({ type, pairId, expiring }: Entry): boolean =>
  expiring !== undefined && pairId === undefined && ['gift', 'topup', 'expiry'].includes(type);

export function afterEntry(bought: Bought, entry: Entry, reference: string | undefined): Bought {
  if (entry.type === 'expiry') return afterSweep(bought, creditOf(entry));
  const expiresAt = entry.expiring?.find(({ granted }) => !granted)?.expiresAt;
  if (expiresAt === undefined || reference === undefined) return bought;
  const shared = bought.find((lot) => lot.expiresAt === expiresAt);
  return shared
    ? bought.map((lot) => (lot === shared ? { ...lot, ids: [...lot.ids, reference] } : lot))
    : [...bought, { expiresAt, ids: [reference], expired: '0' }];
}

export function afterMerge(kept: Bought, arriving: Bought): Bought {
  const byDate = new Map(kept.map((lot) => [lot.expiresAt, lot]));
  for (const { expiresAt, roundedFrom, ids, expired } of arriving) {
    const shared = byDate.get(expiresAt);
    byDate.set(expiresAt, {
      expiresAt,
      // Undefined sorts last.
      roundedFrom: [shared?.roundedFrom, roundedFrom].sort()[0],
      ids: [...(shared?.ids ?? []), ...ids],
      expired: minor(BigInt(shared?.expired ?? 0) + BigInt(expired)),
    });
  }
  return [...byDate.values()];
}

/** Bought credit follows its lots to their new dates. */
export function afterRounding(bought: Bought, step: Step): Bought {
  const moved = bought.map((lot) => {
    const expiresAt = new Date(roundedDate(Date.parse(lot.expiresAt), step)).toISOString();
    if (expiresAt === lot.expiresAt) return lot;
    return { ...lot, expiresAt, roundedFrom: lot.roundedFrom ?? lot.expiresAt };
  });
  return afterMerge([], moved);
}

export function afterReversal(bought: Bought, reversal: Reversal): Bought {
  return bought.flatMap((lot) => {
    if (!lot.ids.includes(reversal.id)) return [lot];
    const expired = BigInt(lot.expired) - BigInt(reversal.expired);
    assert(expired >= 0n, 'A reversal counted more than had expired');
    const ids = reversal.isPart ? lot.ids : lot.ids.filter((id) => id !== reversal.id);
    return ids.length > 0 ? [{ ...lot, ids, expired: minor(expired) }] : [];
  });
}
