import assert from 'node:assert';
import type { Entry, Reversal, Timestamp } from '@wallet/contracts';
import { type Minor, minor } from '@wallet/money';

/** A wallet's bought gifts and top-ups that expire at one time, and could still be refunded. */
export interface BoughtLot {
  readonly expiresAt: Timestamp;
  /** The references that they arrived under, which their reversals name. */
  readonly ids: readonly string[];
  /** What the sweep took at that time, less what reversals have counted already. */
  readonly expired: Minor;
}

export type Bought = readonly BoughtLot[];

/** Whether the entry brings bought credit that will expire, or takes credit that has. */
export const concernsBought = ({ type, pairId, expiring }: Entry): boolean =>
  expiring !== undefined && pairId === undefined && ['gift', 'topup', 'expiry'].includes(type);

export function afterEntry(bought: Bought, entry: Entry, reference: string | undefined): Bought {
  const parts = (entry.expiring ?? []).filter(({ granted }) => !granted);
  if (entry.type === 'expiry') {
    return bought.map((lot) => {
      const swept = parts.find(({ expiresAt }) => expiresAt === lot.expiresAt);
      return swept ? { ...lot, expired: minor(BigInt(lot.expired) + BigInt(swept.amount)) } : lot;
    });
  }
  const expiresAt = parts[0]?.expiresAt;
  if (expiresAt === undefined || reference === undefined) return bought;
  const shared = bought.find((lot) => lot.expiresAt === expiresAt);
  return shared
    ? bought.map((lot) => (lot === shared ? { ...lot, ids: [...lot.ids, reference] } : lot))
    : [...bought, { expiresAt, ids: [reference], expired: '0' }];
}

export function afterMerge(kept: Bought, arriving: Bought): Bought {
  const byDate = new Map(kept.map((lot) => [lot.expiresAt, lot]));
  for (const { expiresAt, ids, expired } of arriving) {
    const shared = byDate.get(expiresAt);
    byDate.set(expiresAt, {
      expiresAt,
      ids: [...(shared?.ids ?? []), ...ids],
      expired: minor(BigInt(shared?.expired ?? 0) + BigInt(expired)),
    });
  }
  return [...byDate.values()];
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
