import { type OrderFlag, refuse, type Refused, type UserId } from '@wallet/contracts';
import { type Currency, type Minor, minor } from '@wallet/money';
import { dueLineSteps, type LineStep, type Policy, STILL_HELD } from './line.rules';
import { isReported, type Order, type OrderCharge } from './order';
import type { Dismissals } from './order.entity';
import { type Problem, problemsIn } from './problem.rules';
import { hasShownPayment } from './status.rules';
import { type Ceilings, ceilingsOf, isHeld, type Totals, totalsOf } from './worth.rules';

export interface AssessmentContext {
  readonly now: Date;
  readonly currency: Currency;
  /** It comes from the accounts service, which may be down. Taking money back needs none. */
  readonly policy?: Policy;
}

export type DueChargeStep = { readonly charge: OrderCharge } & (
  { readonly do: 'lapse' | 'void' } | { readonly do: 'return'; readonly amount: Minor }
);

export interface Assessment {
  readonly isPaid: boolean;
  readonly totals: Totals;
  readonly ceilings: Ceilings;
  /** What the wallet must do without being asked. */
  readonly due: { readonly lines: readonly LineStep[]; readonly charges: readonly DueChargeStep[] };
  /** What waits for staff. */
  readonly problems: readonly Problem[];
  readonly flags: readonly OrderFlag[];
  /** The dismissals whose problems still exist. A problem that goes and returns is shown again. */
  readonly dismissed: Dismissals;
  /** More may be due, and only an assessment with a policy can tell. */
  readonly needsPolicy: boolean;
  /** When time alone will raise a flag. */
  readonly reassessAt: Date | null;
}

export const hasLapsed = ({ lapsesAt }: OrderCharge, now: Date): boolean =>
  lapsesAt !== null && lapsesAt <= now;

function withPayment(order: Order, policy?: Policy): Order {
  const { shop } = order;
  const isPaid = shop?.statusesAfterPayment.some((status) => policy?.paidStatuses.includes(status));
  return shop && isPaid ? { ...order, shop: { ...shop, isPaid } } : order;
}

function dueChargeSteps({ shop, charges }: Order, ceilings: Ceilings, now: Date): DueChargeStep[] {
  return charges.flatMap((charge): DueChargeStep[] => {
    if (hasLapsed(charge, now)) return [{ do: 'lapse', charge }];
    if (shop?.status !== 'cancelled' && shop?.status !== 'refunded') return [];
    if (isHeld(charge)) return [{ do: 'void', charge }];
    // A shop that refunds an order chooses how, and may have done it by bank.
    if (shop.status === 'refunded' || charge.isReturnRefused) return [];
    const amount = ceilings.cancellation(charge);
    return amount > 0n ? [{ do: 'return', charge, amount: minor(amount) }] : [];
  });
}

/** Decides all that follows from an order: its worth, its ceilings, what is due, and its flags. */
export function assess(stored: Order, { now, currency, policy }: AssessmentContext): Assessment {
  const order = withPayment(stored, policy);
  const { shop, lines } = order;
  const totals = totalsOf(order, currency.code);
  const ceilings = ceilingsOf(order, totals);

  const found = isReported(order) ? problemsIn({ order, totals, ceilings, currency }) : [];
  const open = found.filter(({ flag, fingerprint }) => order.dismissed[flag] !== fingerprint);
  const problems = open.filter(({ from = now }) => from <= now);
  const later = open.flatMap(({ from = now }) => (from > now ? [from.getTime()] : []));
  const isUndecided = !shop?.isPaid || lines.some(({ status }) => status === 'waiting');

  return {
    isPaid: shop?.isPaid ?? false,
    totals,
    ceilings,
    due: {
      lines: isReported(order) ? dueLineSteps(order, currency, policy) : [],
      charges: dueChargeSteps(order, ceilings, now),
    },
    problems,
    flags: [...new Set(problems.map(({ flag }) => flag))].sort(),
    dismissed: Object.fromEntries(
      Object.entries(order.dismissed).filter(([flag]) => found.some((one) => one.flag === flag)),
    ),
    needsPolicy: !policy && shop !== null && hasShownPayment(shop) && isUndecided,
    reassessAt: later.length > 0 ? new Date(Math.min(...later)) : null,
  };
}

/** Why nothing of the order can be refunded to a wallet just now. */
export function unrefundableRefusal(
  { shop, charges }: Order,
  { totals }: Assessment,
): Refused | undefined {
  if (!totals.isComparable)
    return refuse('currency_differs', "This order is not in the wallet's currency.");
  if (charges.some(isHeld)) return STILL_HELD;
  if (!shop?.isPaid && totals.worth === 0n)
    return refuse('order_not_refundable', 'This order has not been paid.');
  return undefined;
}

/** What a refund of the order would take now. */
export function refundableOf(order: Order, assessment: Assessment, userId: UserId | null): bigint {
  return userId === null || unrefundableRefusal(order, assessment)
    ? 0n
    : assessment.ceilings.refund(userId);
}

/** The dismissals once staff have accepted these problems as they stand. */
export const dismissalsWith = ({ dismissed }: Order, problems: readonly Problem[]): Dismissals => ({
  ...dismissed,
  ...Object.fromEntries(
    problems.flatMap(({ flag, fingerprint }) =>
      fingerprint === null ? [] : [[flag, fingerprint]],
    ),
  ),
});
