// What an order has collected, what has gone back, and so how much more may go back.
import type { UserId } from '@wallet/contracts';
import { atLeastZero, greatest, least, sumOf, total } from '@wallet/money';
import type { Line, Order, OrderCharge } from './order';
import type { ShopState } from './order.entity';
import { hasWalletMethod, isChargedBack } from './status.rules';

/** In the store's currency. An order in another one counts only with what wallets paid. */
export interface Totals {
  /** Captured from wallets, less what was returned because it paid for nothing. */
  readonly captured: bigint;
  readonly held: bigint;
  /** Collected by card, or in any other way than a charge. */
  readonly otherPayment: bigint;
  readonly worth: bigint;
  /** What the shop counts on from a wallet, and no charge stands behind. */
  readonly missing: bigint;
  /** What charges took beyond the order's total. */
  readonly excess: bigint;
  /** Of its gift and top-up lines, whatever became of them. */
  readonly creditSold: bigint;
  /** The credit that somebody has, or is about to get. */
  readonly creditGiven: bigint;
  readonly takenBack: bigint;
  /** The wallet's refunds that name one of the shop's. */
  readonly matched: bigint;
  /** The wallet's refunds that may or may not be among `shopOnly`. */
  readonly unmatched: bigint;
  /** The part of the shop's refunds that no wallet refund is known to have paid. */
  readonly shopOnly: bigint;
  /** What wallets paid and have not had back. */
  readonly unrestored: bigint;
  /** False for an order in another currency, or one that the shop has not reported. */
  readonly isComparable: boolean;
}

/** How much the wallet may pay, by each way of paying an order back. */
export interface Ceilings {
  /** For a refund of the order, which may be new credit. */
  refund(userId: UserId, shopRefundId?: number): bigint;
  /** For a refund through a charge. */
  charge(charge: OrderCharge, shopRefundId?: number): bigint;
  /** For the automatic return of a cancelled order's charge. */
  cancellation(charge: OrderCharge): bigint;
  /** For all of its customer's pending requests together. A hold counts, as it may yet be captured. */
  readonly requests: bigint;
  /** What is left to buy credit with. Null while all of the payment stands. */
  readonly funding: bigint | null;
}

export const isCaptured = ({ status }: OrderCharge): boolean =>
  status === 'captured' || status === 'refunded';

export const isHeld = ({ status }: OrderCharge): boolean => status === 'held';

export const unrestoredOf = (charge: OrderCharge): bigint =>
  isCaptured(charge) ? BigInt(charge.amount) - BigInt(charge.restored) : 0n;

export const creditOf = ({ status, credited, takenBack }: Line): bigint =>
  ['credit_due', 'crediting', 'funded', 'reversal_due', 'reversing'].includes(status)
    ? BigInt(credited ?? 0) - BigInt(takenBack)
    : 0n;

/** Nobody tells the shop of a lapse, so it goes on counting on a hold that has lowered its total. */
export function isMissed(charge: OrderCharge, shop: ShopState): boolean {
  const { paidAt, isWalletPaid, paymentMethod } = shop;
  // Another gateway has taken the wallet's place, and a gateway collects the whole total.
  const isReplaced = isWalletPaid && paymentMethod !== '' && !hasWalletMethod(shop);
  if (isReplaced && charge.isInOrderTotal) return false;
  if (charge.isCountedOn) return true;
  if (charge.status !== 'lapsed') return false;
  const wasPaidBefore = paidAt !== null && charge.releasedAt !== null && paidAt < charge.releasedAt;
  return wasPaidBefore || !charge.isInOrderTotal;
}

export const paidUnder = ({ refunds }: Order, shopRefundId: number | null): bigint =>
  shopRefundId === null ? 0n : total(refunds.filter((one) => one.shopRefundId === shopRefundId));

/** The shop's refunds, each less what the wallet paid under its id. */
export const shopOnlyRefunds = (order: Order): { id: number | null; amount: bigint }[] =>
  (order.shop?.refunds ?? []).map(({ id, amount }) => ({
    id,
    amount: atLeastZero(BigInt(amount) - paidUnder(order, id)),
  }));

export function totalsOf(order: Order, storeCurrency: string): Totals {
  const { charges, lines } = order;
  const shop = order.shop?.currency === storeCurrency ? order.shop : null;
  const returns = order.refunds.filter(({ source }) => source === 'cancellation');
  const refunds = order.refunds.filter(({ source }) => source !== 'cancellation');
  const capturedBy = (some: readonly OrderCharge[]): bigint =>
    total(some.filter(isCaptured)) -
    total(returns.filter(({ chargeId }) => some.some(({ id }) => id === chargeId)));
  const missedOf = (some: readonly OrderCharge[]): bigint =>
    sumOf(some, (charge) => (shop && isMissed(charge, shop) ? charge.unreplaced : 0n));

  const inTotal = charges.filter((charge) => charge.isInOrderTotal && charge.status !== 'opening');
  const shopTotal = BigInt(shop?.total ?? 0);
  const uncovered = atLeastZero(shopTotal - capturedBy(inTotal) - total(inTotal.filter(isHeld)));
  // With the wallet as the payment method, nothing but charges can have paid.
  const isWalletOnly = shop !== null && hasWalletMethod(shop) && inTotal.length > 0;
  const missingInTotal = isWalletOnly ? uncovered : least(uncovered, missedOf(inTotal));
  const otherPayment = shop?.isPaid && !isChargedBack(shop) ? uncovered - missingInTotal : 0n;
  const unmatched = total(refunds.filter(({ shopRefundId }) => shopRefundId === null));
  const unrestored = sumOf(charges, unrestoredOf);
  const beyondTotal = atLeastZero(capturedBy(inTotal) - unmatched - shopTotal);

  return {
    captured: capturedBy(charges),
    held: total(charges.filter(isHeld)),
    otherPayment,
    worth: otherPayment + capturedBy(charges),
    missing: missingInTotal + missedOf(charges.filter((charge) => !charge.isInOrderTotal)),
    excess: shop ? least(unrestored, beyondTotal) : 0n,
    creditSold: shop ? sumOf(lines, (line) => greatest(BigInt(line.total), creditOf(line))) : 0n,
    creditGiven: sumOf(lines, creditOf),
    takenBack: sumOf(lines, (line) => line.takenBack),
    matched: total(refunds) - unmatched,
    unmatched,
    shopOnly: shop ? total(shopOnlyRefunds(order)) : 0n,
    unrestored,
    isComparable: shop !== null,
  };
}

export function ceilingsOf(order: Order, totals: Totals): Ceilings {
  const { worth, creditSold, creditGiven, matched, unmatched, shopOnly } = totals;
  const paidBy = (userId: UserId): bigint =>
    sumOf(order.charges, (charge) => (charge.userId === userId ? unrestoredOf(charge) : 0n));
  const restOf = (charge: OrderCharge): bigint =>
    charge.status === 'captured' ? BigInt(charge.amount) - BigInt(charge.refunded) : 0n;
  /** A payment under the id of a shop's refund adds nothing to the count, up to that refund's amount. */
  const countedUnder = (shopRefundId?: number): bigint =>
    least(shopOnly, total(shopOnlyRefunds(order).filter(({ id }) => id === shopRefundId)));

  // What the shop refunded for credit that was taken back is not a refund of goods.
  const shopRefundsOfGoods = atLeastZero(shopOnly - totals.takenBack);
  /** As if every unmatched refund were a refund of its own. */
  const leftForGoods = worth - creditSold - matched - unmatched - shopRefundsOfGoods;
  /** Wallet money that paid for a line which credits nobody may go back too. */
  const leftForCharges = worth - creditGiven - matched;

  function refund(userId: UserId, shopRefundId?: number): bigint {
    const counted = least(countedUnder(shopRefundId), shopRefundsOfGoods);
    const left = atLeastZero(leftForGoods + counted);
    // What other wallets paid goes back to them.
    const own = least(left, paidBy(userId));
    const newCredit = left - least(left, totals.unrestored);
    return own + (order.shop?.status === 'refunded' ? least(newCredit, counted) : newCredit);
  }

  function charge(paid: OrderCharge, shopRefundId?: number): bigint {
    const othersInShop = shopRefundId === undefined ? 0n : shopOnly - countedUnder(shopRefundId);
    const left = atLeastZero(leftForCharges - greatest(unmatched, othersInShop));
    const giveBack = least(left, paidBy(paid.userId));
    return least(restOf(paid), greatest(giveBack, refund(paid.userId, shopRefundId)));
  }

  const isIntact = totals.missing + shopOnly === 0n && order.refunds.length === 0;
  return {
    refund,
    charge,
    cancellation(paid) {
      const left = atLeastZero(leftForCharges - greatest(unmatched, shopOnly));
      return least(restOf(paid), least(left, paidBy(paid.userId)));
    },
    requests: atLeastZero(leftForGoods + totals.held),
    funding: isIntact ? null : atLeastZero(leftForCharges - unmatched - shopOnly),
  };
}
