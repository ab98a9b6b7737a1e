import { ok, type Refund, refuse, type Refused, type Result, type UserId } from '@wallet/contracts';
import { type Currency, least, type Minor, minor, total } from '@wallet/money';
import { chargeReference, type Order, type WalletRefund } from '../orders/order';
import { type Assessment, unrefundableRefusal } from '../orders/order.rules';
import { paidUnder, unrestoredOf } from '../orders/worth.rules';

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
  /** The lifetime of any new credit. */
  readonly lifetimeDays?: number;
}

/** A caller never sees this refusal: it gets the earlier refund instead. */
export const ALREADY_PAID = refuse('already_refunded', "The shop's refund has been paid.");

export const onlyLeft = (left: bigint, currency: Currency): Refused =>
  refuse('amount_above_maximum', `${currency.display(left)} is left to refund.`);

/**
 * Gives back the charges' own credit while any is left, so that a refund cannot turn expiring
 * or borrowed credit into plain credit.
 * The largest loan goes first, and then the charge that the caller named.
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
export function repeatRefusal(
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

export function decideRefund(
  order: Order,
  asked: { readonly userId: UserId; readonly amount: Minor; readonly shopRefundId?: number },
  { assessment, currency, lifetimeDays }: RefundTerms,
): Result<Payout> {
  const { userId, amount, shopRefundId } = asked;
  const refused = repeatRefusal(order, asked, currency) ?? unrefundableRefusal(order, assessment);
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
