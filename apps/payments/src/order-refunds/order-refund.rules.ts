import { ok, type Refund, refuse, type Refused, type Result, type UserId } from '@wallet/contracts';
import { type Currency, least, type Minor, minor, total } from '@wallet/money';
import { STILL_HELD } from '../orders/line.rules';
import type { Order, WalletRefund } from '../orders/order';
import type { Assessment } from '../orders/order.rules';
import { isHeld, paidUnder, unrestoredOf } from '../orders/worth.rules';

/** How much of one charge's own credit a refund gives back. */
export interface Restoration {
  readonly id: number;
  readonly part: Minor;
}

export interface Payout {
  readonly instruction: Refund;
  readonly restorations: readonly Restoration[];
}

export interface RefundTerms {
  readonly assessment: Assessment;
  readonly currency: Currency;
  /** Of new credit. */
  readonly lifetimeDays?: number;
}

/** Never shown to a caller, who gets the refund that was made instead. */
export const ALREADY_PAID = refuse('already_refunded', "The shop's refund has been paid.");

/** In the ledger, it names the charge's entries, its hold and its debt. */
export const chargeReference = (id: number): string => `charge:${id}`;

export const onlyLeft = (left: bigint, currency: Currency): Refused =>
  refuse('amount_above_maximum', `${currency.display(left)} is left to refund.`);

/**
 * Gives back the charges' own credit while any is left, so that a refund launders no expiry or
 * loan. The largest loan goes first, and then the charge that the caller named.
 */
export function payoutOf(
  { charges }: Order,
  terms: Pick<Refund, 'userId' | 'amount' | 'lifetimeDays'>,
  namedChargeId?: number,
): Payout {
  const ordered = charges
    .filter(({ userId }) => userId === terms.userId)
    .sort(
      (a, b) =>
        Number(BigInt(b.owed) - BigInt(a.owed)) ||
        Number(b.id === namedChargeId) - Number(a.id === namedChargeId),
    );
  let missing = BigInt(terms.amount);
  const parts = ordered.flatMap((charge) => {
    const part = least(missing, unrestoredOf(charge));
    missing -= part;
    return part === 0n ? [] : [{ charge, part: minor(part) }];
  });
  const paidBack = parts.map(({ charge: { id, amount, expiring, restored }, part }) => ({
    id: chargeReference(id),
    amount,
    expiring,
    refundedBefore: restored,
    part,
  }));
  return {
    instruction: { do: 'refund', ...terms, charges: paidBack },
    restorations: parts.map(({ charge, part }) => ({ id: charge.id, part })),
  };
}

/** A shop's refund pays once, whatever the Idempotency-Key. */
export function repeatOf(
  order: Order,
  asked: { readonly shopRefundId?: number; readonly amount?: Minor; readonly userId: UserId },
  currency: Currency,
): Refused | undefined {
  const earlier = order.refunds.find(({ shopRefundId }) => shopRefundId === asked.shopRefundId);
  if (!earlier) return undefined;
  const isSame =
    earlier.userId === asked.userId && (asked.amount ?? earlier.amount) === earlier.amount;
  if (isSame) return ALREADY_PAID;
  const paid = currency.display(earlier.amount);
  return refuse(
    'invalid_state',
    `The shop's refund ${asked.shopRefundId} has already paid ${paid}.`,
  );
}

/** Why nothing of the order can be refunded to a wallet just now. */
function obstacleIn({ shop, charges }: Order, { totals }: Assessment): Refused | undefined {
  if (!totals.isComparable)
    return refuse('currency_differs', "This order is not in the wallet's currency.");
  if (charges.some(isHeld)) return STILL_HELD;
  if (!shop?.isPaid && totals.worth === 0n)
    return refuse('order_not_refundable', 'This order has not been paid.');
  return undefined;
}

/** What a refund of the order would take now. */
export function refundableOf(order: Order, assessment: Assessment, userId: UserId | null): bigint {
  return userId === null || obstacleIn(order, assessment) ? 0n : assessment.ceilings.refund(userId);
}

export function decideRefund(
  order: Order,
  asked: { readonly userId: UserId; readonly amount: Minor; readonly shopRefundId?: number },
  { assessment, currency, lifetimeDays }: RefundTerms,
): Result<Payout> {
  const { userId, amount, shopRefundId } = asked;
  const refused = repeatOf(order, asked, currency) ?? obstacleIn(order, assessment);
  if (refused) return refused;
  const left = assessment.ceilings.refund(userId, shopRefundId);
  if (BigInt(amount) > left) return onlyLeft(left, currency);
  return ok(payoutOf(order, { userId, amount, lifetimeDays }));
}

/** The shop need not have reported its refund yet. A match can change only once that refund is gone. */
export function matchRefusal(
  order: Order,
  refund: WalletRefund,
  shopRefundId: number,
  currency: Currency,
): Refused | undefined {
  if (refund.shopRefundId === shopRefundId) return undefined;
  if (refund.source === 'cancellation')
    return refuse('invalid_state', 'A payment that was returned needs no refund in the shop.');
  const inShop = (id: number | null): { amount: Minor }[] =>
    order.shop?.refunds.filter((one) => id !== null && one.id === id) ?? [];
  if (inShop(refund.shopRefundId).length > 0)
    return refuse('invalid_state', `This is already the shop's refund ${refund.shopRefundId}.`);

  const paid = paidUnder(order, shopRefundId);
  if (inShop(shopRefundId).length === 0)
    return paid === 0n
      ? undefined
      : refuse('invalid_state', `The shop's refund ${shopRefundId} is matched already.`);
  const room = total(inShop(shopRefundId)) - paid;
  if (BigInt(refund.amount) <= room) return undefined;
  return refuse(
    'amount_above_maximum',
    `The shop's refund ${shopRefundId} has no room for ${currency.display(refund.amount)}.`,
  );
}
