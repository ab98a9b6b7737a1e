// Every way in which the shop's account of an order can differ from what the wallet did.
import type { LineFlag, OrderAction, OrderFlag, OrderProblem } from '@wallet/contracts';
import { atLeastZero, type Currency, greatest, least, minor, total } from '@wallet/money';
import { DAY, HOUR } from '@wallet/platform';
import { canFundAgain, canTakeBack, isRevived, roundingIn } from './line.rules';
import type { Line, OrderCharge, ReportedOrder, WalletRefund } from './order';
import { isDiscarded, isStillPaid, shownStatus, showsPayment } from './status.rules';
import {
  type Ceilings,
  creditOf,
  isHeld,
  paidUnder,
  shopOnlyRefunds,
  type Totals,
  unrestoredOf,
} from './worth.rules';

/** How long the shop may take to report what follows from a call that it has made. */
const REPORTING_GRACE_MS = HOUR;

export interface Problem extends OrderProblem {
  /** What a dismissal remembers. Null for a line's flag, which is dismissed with its line. */
  readonly fingerprint: string | null;
  /** Until then the difference may be temporary, and is not shown. */
  readonly from?: Date;
}

interface CheckInput {
  readonly order: ReportedOrder;
  readonly totals: Totals;
  readonly ceilings: Ceilings;
  readonly currency: Currency;
}

type Check = (input: CheckInput) => Problem[];

const afterGrace = (time: Date): Date => new Date(time.getTime() + REPORTING_GRACE_MS);

const earliest = (times: readonly Date[]): Date => new Date(Math.min(...times.map(Number)));

/** A charge that is newer than the last report may be a retry, which the shop gets time to report. */
const onceReported = ({ shop }: ReportedOrder, charges: readonly OrderCharge[]): Date =>
  earliest(
    charges.map(({ createdAt }) =>
      createdAt > shop.receivedAt ? afterGrace(createdAt) : new Date(0),
    ),
  );

function problem(
  flag: OrderFlag,
  fingerprint: string | bigint,
  message: string,
  actions: readonly OrderAction[] = [],
  from?: Date,
): Problem[] {
  const all = [...actions, { action: 'dismiss' } as const];
  return [{ flag, fingerprint: String(fingerprint), message, actions: all, from }];
}

const takeBacksOf = (lines: readonly Line[], most?: bigint): OrderAction[] =>
  lines.filter(canTakeBack).map((line) => ({
    action: 'take_back',
    lineId: line.lineId,
    amount: minor(least(creditOf(line), most ?? creditOf(line))),
  }));

/** Names the shop's refund that asks for this money, if there is one, so that it counts once. */
function chargeRefundsOf({ order, ceilings }: CheckInput, most: bigint): OrderAction[] {
  return order.charges.flatMap((charge) => {
    const wanted = least(most, unrestoredOf(charge));
    const unpaid = shopOnlyRefunds(order).filter(({ id }) => paidUnder(order, id) === 0n);
    const shopRefundId = unpaid.find(({ amount }) => amount >= wanted)?.id ?? undefined;
    const amount = least(wanted, ceilings.charge(charge, shopRefundId));
    if (amount === 0n) return [];
    return [{ action: 'refund_charge', chargeId: charge.id, amount: minor(amount), shopRefundId }];
  });
}

function matchesFor(order: ReportedOrder, refunds: readonly WalletRefund[]): OrderAction[] {
  return refunds.flatMap(({ id: refundId, amount }) =>
    shopOnlyRefunds(order).flatMap(({ id, amount: room }) =>
      id !== null && room >= BigInt(amount)
        ? [{ action: 'match', refundId, shopRefundId: id, amount } as const]
        : [],
    ),
  );
}

type FundingFlag = Exclude<LineFlag, 'take_back_refused'>;

function whyUnfunded({ shop }: ReportedOrder, line: Line, flag: FundingFlag): string {
  const reasons: Record<FundingFlag, string> = {
    before_start:
      'it was paid before the wallet started, so the previous plugin may have done that',
    unknown_status: `the status "${shop.status}" is not among those that count as paid`,
    paid_by_wallet: 'a wallet paid for the order, which could get around limits, fees and expiry',
    currency_differs: `it was paid in ${shop.currency}, and the wallet does not convert money`,
    invalid_amount: 'its total is zero, negative or unreadable',
    underpaid: "the order's total is below the credit that it buys",
    line_replaced: 'it takes the place of an item that was already funded',
    no_valid_address: 'the buyer gave no valid email address for it',
    invalid_delivery_date: `its delivery date, "${line.unreadableDate ?? ''}", cannot be read`,
    unknown_customer: 'the buyer was a guest, or their account has not arrived from the shop',
    credit_refused: "the buyer's wallet is suspended, or cannot hold this much",
  };
  const item = line.kind === 'gift' ? 'A gift' : 'A top-up';
  return `${item} has not been credited, because ${reasons[flag]}.`;
}

const flaggedLines: Check = ({ order }) =>
  order.lines.flatMap((line): Problem[] => {
    const { status, flag, lineId } = line;
    if (flag === 'take_back_refused') {
      const message = 'The ledger could not take a top-up back, so its credit is still in place.';
      return problem(flag, `${lineId}:${line.takeBacks.length}`, message, takeBacksOf([line]));
    }
    if (status !== 'flagged' || flag === null) return [];
    const actions: OrderAction[] = [
      { action: 'fund', lineId },
      { action: 'dismiss_line', lineId },
      { action: 'reprocess' },
    ];
    return [{ flag, fingerprint: null, message: whyUnfunded(order, line, flag), actions }];
  });

const revivedLines: Check = ({ order }) => {
  const ended = order.lines.filter(
    (line) => line.reportedTotal !== null && ['cancelled', 'reversed'].includes(line.status),
  );
  if (!isRevived(order) || ended.length === 0) return [];
  return problem(
    'order_revived',
    ended.map(({ lineId }) => lineId).join(),
    'The shop calls this order paid again, but its credit was withdrawn when it was cancelled or refunded.',
    ended.filter(canFundAgain).map(({ lineId }) => ({ action: 'fund', lineId })),
  );
};

const creditWithoutPayment: Check = ({ order, totals: { creditGiven }, currency }) => {
  const { shop } = order;
  const isPaidFor = showsPayment(shop) && !isDiscarded(shop);
  if (creditGiven === 0n || isPaidFor || shop.isReversed) return [];
  return problem(
    'payment_lost',
    shownStatus(shop),
    `The shop has moved this order to "${shownStatus(shop)}", so its payment may be lost, but the ${currency.display(creditGiven)} of credit that it bought is still in place.`,
    takeBacksOf(order.lines),
  );
};

const creditAboveTotal: Check = ({ order, totals, currency }) => {
  const outsideTotal = total(order.charges.filter((charge) => !charge.isInOrderTotal));
  const unpaid = totals.creditGiven - BigInt(order.shop.total) - outsideTotal;
  if (!totals.isComparable || unpaid <= roundingIn(order)) return [];
  return problem(
    'underpaid',
    unpaid,
    `The order's total is ${currency.display(unpaid)} below the credit that it has given.`,
    takeBacksOf(order.lines, unpaid),
  );
};

const changedLines: Check = ({ order: { lines }, totals }) => {
  const changed = lines.filter(
    (line) =>
      creditOf(line) > 0n &&
      line.reportedTotal !== line.total &&
      !(totals.isComparable && line.reportedTotal === minor(creditOf(line))),
  );
  if (changed.length === 0 || lines.some(({ flag }) => flag === 'line_replaced')) return [];
  return problem(
    'line_changed',
    changed.map(({ lineId, reportedTotal }) => `${lineId}:${reportedTotal}`).join(),
    'The shop has removed a gift or top-up, or changed its price, after it was credited.',
    changed.flatMap((line) => {
      const surplus = creditOf(line) - BigInt(line.reportedTotal ?? 0);
      return surplus > 0n ? takeBacksOf([line], surplus) : [];
    }),
  );
};

const unexplainedRefunds: Check = ({ order, totals }) => {
  const { lines } = order;
  const named = lines.flatMap((line) => line.takeBacks.map(({ shopRefundId }) => shopRefundId));
  const amount = total(shopOnlyRefunds(order).filter(({ id }) => !named.includes(id ?? 0)));
  const hasCredit = lines.some((line) => creditOf(line) > 0n || line.status === 'flagged');
  if (amount === 0n || !hasCredit) return [];
  return problem(
    'partial_refund',
    amount,
    'The shop has refunded a part of this order without saying whether it was for a gift or top-up, so no credit was taken back.',
    takeBacksOf(lines, totals.isComparable ? amount : undefined),
  );
};

const unrecordedTakeBacks: Check = ({ order: { shop, lines }, currency }) => {
  const orphans = lines
    .flatMap((line) => line.takeBacks)
    .filter(({ shopRefundId }) => !shop.refunds.some(({ id }) => id === shopRefundId));
  if (orphans.length === 0) return [];
  return problem(
    'take_back_not_recorded',
    total(orphans),
    `${currency.display(total(orphans))} of credit was taken back for a refund that the shop does not show.`,
    [],
    afterGrace(earliest(orphans.map(({ at }) => new Date(at)))),
  );
};

const openHolds: Check = ({ order, totals, currency }) => {
  const { shop } = order;
  const holds = order.charges.filter(isHeld);
  if (holds.length === 0) return [];
  const ids = holds.map(({ id }) => id).join();
  const steps = (action: 'capture' | 'void'): OrderAction[] =>
    holds.map(({ id, amount }) => ({ action, chargeId: id, amount }));
  const held = currency.display(totals.held);

  if (shop.status === 'failed' || isDiscarded(shop)) {
    const state = shop.isTrashed ? 'is in the trash' : 'has failed';
    const message = `The order ${state}, but ${held} of the customer's balance is still held for it.`;
    return problem('hold_abandoned', ids, message, steps('void'), onceReported(order, holds));
  }
  if (shop.status !== 'completed' && !isStillPaid(shop)) return [];
  // Some shops capture only when they ship, so a paid order may wait until the hold's last day.
  const lastDay = earliest(holds.map(({ lapsesAt }) => new Date(Number(lapsesAt) - DAY)));
  return problem(
    'hold_uncaptured',
    ids,
    `The shop calls this order paid, but the wallet's ${held} is only held, and will lapse unless it is captured.`,
    [...steps('capture'), ...steps('void')],
    shop.status === 'completed' ? undefined : lastDay,
  );
};

const missingPayment: Check = ({ order, totals: { missing }, currency }) => {
  const { shop, charges } = order;
  if (missing === 0n || !(isStillPaid(shop) || shop.status === 'completed')) return [];
  const ended = charges.findLast(({ unreplaced }) => unreplaced !== '0') ?? charges.at(-1);
  return problem(
    'payment_missing',
    missing,
    `The shop calls this order paid, but ${currency.display(missing)} of it was released, returned to the wallet or never charged.`,
    ended ? [{ action: 'charge_again', chargeId: ended.id, amount: minor(missing) }] : [],
  );
};

const keptPayment: Check = (input) => {
  const { order, totals, ceilings, currency } = input;
  const { shop } = order;
  const charges = order.charges.filter((charge) => unrestoredOf(charge) > 0n);
  if (charges.length === 0) return [];
  const kept = (said: string, amount = totals.unrestored, from?: Date): Problem[] =>
    problem(
      'payment_kept',
      `${shop.status}:${amount}`,
      `${said}, but ${currency.display(amount)} that was paid from a wallet has not gone back to it.`,
      chargeRefundsOf(input, amount),
      from,
    );

  if (shop.status === 'refunded') return kept('The shop calls this order refunded');
  if (shop.status === 'cancelled') {
    if (charges.some(({ isReturnRefused }) => isReturnRefused))
      return problem(
        'refund_refused',
        totals.unrestored,
        `The order was cancelled, but ${currency.display(totals.unrestored)} could not go back, because the wallet is closed or cannot hold it.`,
        [{ action: 'reprocess' }],
      );
    const isReturning = charges.some((charge) => ceilings.cancellation(charge) > 0n);
    return isReturning ? [] : kept('The order was cancelled after a refund in the shop');
  }
  if (shop.status === 'failed' || isDiscarded(shop)) {
    const said = shop.isTrashed ? 'The order is in the trash' : 'The order has failed';
    return kept(said, totals.unrestored, onceReported(order, charges));
  }
  const awaitsPayment = shop.status === 'pending' || shop.status === 'checkout-draft';
  const inTotal = total(charges.filter(({ isInOrderTotal }) => isInOrderTotal));
  if (awaitsPayment && inTotal >= BigInt(shop.total)) {
    const from = afterGrace(earliest(charges.map(({ createdAt }) => createdAt)));
    return kept('The shop still awaits payment', totals.unrestored, from);
  }
  const beyondCard = totals.shopOnly - totals.unmatched - totals.otherPayment;
  if (beyondCard <= 0n) return [];
  const said = 'The shop has refunded more than was collected in other ways';
  return kept(said, least(beyondCard, totals.unrestored));
};

const excessPayment: Check = (input) => {
  const { order, totals, currency } = input;
  if (totals.excess === 0n || !isStillPaid(order.shop)) return [];
  return problem(
    'overpaid',
    totals.excess,
    `Wallets have paid ${currency.display(totals.excess)} more than the order's total.`,
    order.charges.flatMap((charge) => {
      const amount = least(totals.excess, input.ceilings.charge(charge));
      if (amount === 0n || !charge.isInOrderTotal) return [];
      return [{ action: 'refund_charge', chargeId: charge.id, amount: minor(amount) } as const];
    }),
  );
};

const foreignPayment: Check = ({ order: { shop }, totals, currency }) => {
  const paid = totals.unrestored + totals.held;
  if (totals.isComparable || paid === 0n) return [];
  const message = `The order is in ${shop.currency}, but a wallet was charged ${currency.display(paid)} for it.`;
  return problem('currency_differs', paid, message);
};

/** The wallet's refunds that the shop should show, and is not known to. */
function unrecordedIn(order: ReportedOrder): WalletRefund[] {
  return order.refunds.filter(({ source, shopRefundId, isPresumedRecorded }) => {
    if (shopRefundId === null) return source !== 'cancellation' && !isPresumedRecorded;
    const recorded = total(order.shop.refunds.filter(({ id }) => id === shopRefundId));
    return recorded < paidUnder(order, shopRefundId);
  });
}

const unrecordedRefunds: Check = ({ order, currency }) => {
  const refunds = unrecordedIn(order);
  if (refunds.length === 0 || !order.shop.isPaid) return [];
  return problem(
    'refund_not_recorded',
    refunds.map(({ id }) => id).join(),
    `The wallet has refunded ${currency.display(total(refunds))} that is not matched with a refund in the shop, so the shop's books may be wrong and it could be refunded again.`,
    matchesFor(order, refunds),
    afterGrace(earliest(refunds.map(({ createdAt }) => createdAt))),
  );
};

const excessRefunds: Check = ({ order, totals, currency }) => {
  const { matched, unmatched, shopOnly, worth, creditGiven } = totals;
  const returned = total(order.refunds.filter(({ source }) => source === 'cancellation'));
  const withoutId = order.refunds.filter(
    ({ source, shopRefundId }) => source !== 'cancellation' && shopRefundId === null,
  );
  const presumed = total(withoutId.filter(({ isPresumedRecorded }) => isPresumedRecorded));
  const inShop = greatest(atLeastZero(shopOnly - returned), presumed);
  const excess = matched + unmatched - presumed + inShop - atLeastZero(worth - creditGiven);
  if (matched + unmatched === 0n || excess <= 0n) return [];
  const matches = matchesFor(order, withoutId);
  const unless = matches.length > 0 ? ', unless two of them are the same refund' : '';
  return problem(
    'over_refunded',
    excess,
    `The refunds of the shop and the wallet come to ${currency.display(excess)} more than the order has collected${unless}.`,
    matches,
  );
};

const CHECKS: readonly Check[] = [
  flaggedLines,
  revivedLines,
  creditWithoutPayment,
  creditAboveTotal,
  changedLines,
  unexplainedRefunds,
  unrecordedTakeBacks,
  openHolds,
  missingPayment,
  keptPayment,
  excessPayment,
  foreignPayment,
  excessRefunds,
  unrecordedRefunds,
];

/** Includes problems that were dismissed, and those that may still be temporary. */
export const problemsIn = (input: CheckInput): Problem[] => CHECKS.flatMap((check) => check(input));
