import type { UserId } from '@wallet/contracts';
import type { Minor } from '@wallet/money';

/** What the shop has said about an order, in one report or in all of them so far. */
export interface OrderFacts {
  readonly id: number;
  readonly number: string;
  readonly status: string;
  readonly currency: string;
  readonly customerId: UserId | null;
  readonly buyerFirstName: string | null;
  readonly paymentMethod: string;
  readonly total: Minor;
  readonly shopRefunds: Minor;
  readonly hasNegativeFee: boolean;
  readonly paidAt: Date | null;
  readonly completedAt: Date | null;
  readonly modifiedAt: Date;
  /** These three never turn false again, so the order of arrival cannot matter to them. */
  readonly isPaid: boolean;
  readonly isWalletPaid: boolean;
  readonly isReversed: boolean;
}

export interface ReportedLine {
  readonly id: number;
  readonly productId: number;
  /** Zero without one. */
  readonly variationId: number;
  readonly total: Minor;
  readonly meta: ReadonlyMap<string, string>;
}

export interface OrderReport extends OrderFacts {
  readonly lines: readonly ReportedLine[];
}

const LATER_STATUSES = ['on-hold', 'processing', 'completed', 'cancelled', 'refunded'];

/** A shop cancels an order that stays unpaid, and revives it if the payment arrives after all. */
export const endsOrder = ({ status, paidAt }: Pick<OrderFacts, 'status' | 'paidAt'>): boolean =>
  status === 'refunded' || (status === 'cancelled' && paidAt !== null);

/** Paid or not, it takes no more wallet money while it stands so. */
export const isCalledOff = ({ status }: OrderFacts): boolean =>
  status === 'cancelled' || status === 'refunded';

/** The shop's dates are whole seconds. Within one, the state that is further along is the later. */
function isStale(report: OrderFacts, known: OrderFacts): boolean {
  const lead =
    report.modifiedAt.getTime() - known.modifiedAt.getTime() ||
    LATER_STATUSES.indexOf(report.status) - LATER_STATUSES.indexOf(known.status) ||
    Number(BigInt(report.shopRefunds) - BigInt(known.shopRefunds));
  return lead < 0;
}

/** A failed order keeps its paid date, and gets new lines at each checkout. Only paid ones count. */
export const decidesLines = (report: OrderFacts, known: OrderFacts): boolean =>
  report.isPaid === known.isPaid ? !isStale(report, known) : report.isPaid;

export function merge(known: OrderFacts, report: OrderFacts): OrderFacts {
  const [older, newer] = isStale(report, known) ? [report, known] : [known, report];
  const paidAt = newer.paidAt ?? older.paidAt;
  return {
    ...newer,
    paidAt,
    completedAt: newer.completedAt ?? older.completedAt,
    isPaid: older.isPaid || newer.isPaid,
    isWalletPaid: older.isWalletPaid || newer.isWalletPaid,
    isReversed: older.isReversed || newer.isReversed || endsOrder({ ...newer, paidAt }),
  };
}
