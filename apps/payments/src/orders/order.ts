// An order as one value. `assess` in order.rules.ts decides what follows from it.
import type {
  ChargeStatus,
  CreditLine,
  ExpiringCredit,
  OrderFlag,
  OrderLine,
  RefundSource,
  ShopRefund,
  Timestamp,
  UserId,
} from '@wallet/contracts';
import type { Minor } from '@wallet/money';

export interface Order {
  readonly id: number;
  /** Null until the shop reports the order, which is often after its charge. */
  readonly shop: ShopState | null;
  readonly lines: readonly Line[];
  readonly charges: readonly OrderCharge[];
  readonly refunds: readonly WalletRefund[];
  readonly dismissed: Dismissals;
}

export type ReportedOrder = Order & { readonly shop: ShopState };

/** The fingerprint of each problem that staff have accepted. A problem that changes comes back. */
export type Dismissals = Readonly<Partial<Record<OrderFlag, string>>>;

/** What one report of the shop says, beside its lines. Amounts are in the order's currency. */
export interface ShopFacts {
  readonly number: string;
  readonly status: string;
  readonly currency: string;
  readonly customerId: UserId | null;
  readonly buyerFirstName: string | null;
  readonly paymentMethod: string;
  readonly total: Minor;
  readonly refunds: readonly ShopRefund[];
  readonly hasNegativeFee: boolean;
  readonly paidAt: Date | null;
  readonly completedAt: Date | null;
  readonly modifiedAt: Date;
}

/** The shop's latest report, and the facts that are remembered from its earlier ones. */
export interface ShopState extends ShopFacts {
  readonly receivedAt: Date;
  /** For an order in the trash, `status` is the one that it had before. */
  readonly isTrashed: boolean;
  /** The statuses that it has had with a paid date. A setting says which of them count as paid. */
  readonly statusesAfterPayment: readonly string[];
  /** It has been paid, whatever has happened since. */
  readonly isPaid: boolean;
  /** It has been paid with the wallet as its payment method. */
  readonly isWalletPaid: boolean;
  /** It failed after it was paid, and has since been at most cancelled or set to refunded. */
  readonly isPaymentLost: boolean;
  /** It has been refunded, or cancelled after payment, so its lines are taken back. */
  readonly isReversed: boolean;
  /** Staff have funded a line since, so a late copy of that report reverses nothing. */
  readonly isReopened: boolean;
}

/** A part of a line that was taken back for one of the shop's refunds. */
export interface TakeBack {
  readonly shopRefundId: number;
  readonly amount: Minor;
  readonly at: Timestamp;
}

export interface Line extends CreditLine {
  /** `total` stops following the shop once the line takes effect. Null if the line has gone. */
  readonly reportedTotal: Minor | null;
  /** What the buyer typed for a delivery date, if it is no date. */
  readonly unreadableDate: string | null;
  /** When a report first named this recipient. Release 0.1.0 did not note it. */
  readonly addressedAt: Date | null;
  readonly takeBacks: readonly TakeBack[];
}

export interface OrderCharge {
  readonly id: number;
  readonly userId: UserId;
  /** It is `opening` until the ledger has answered. */
  readonly status: ChargeStatus | 'opening';
  readonly amount: Minor;
  readonly isInOrderTotal: boolean;
  /** What was refunded through this charge. */
  readonly refunded: Minor;
  /** How much of its own credit has gone back, by any refund of the order. */
  readonly restored: Minor;
  readonly expiring: readonly ExpiringCredit[];
  /** What is still owed on its pay-later loan. */
  readonly owed: Minor;
  /** What was released or returned, and has not been replaced by a later charge. */
  readonly unreplaced: Minor;
  /** It ended when the shop could no longer collect the money in another way. */
  readonly isCountedOn: boolean;
  /** The ledger would not return it when its order was cancelled. */
  readonly isReturnRefused: boolean;
  readonly lapsesAt: Date | null;
  readonly releasedAt: Date | null;
  readonly createdAt: Date;
}

export interface WalletRefund {
  readonly id: number;
  readonly userId: UserId;
  readonly amount: Minor;
  readonly source: RefundSource;
  readonly chargeId: number | null;
  readonly shopRefundId: number | null;
  /** It dates from before refunds had ids, and the shop had recorded at least as much. */
  readonly isPresumedRecorded: boolean;
  readonly createdAt: Date;
}

/** The id of a charge's hold and debt in the ledger, and the reference of its entries. */
export const chargeReference = (id: number): string => `charge:${id}`;

export const lineKey = ({ orderId, lineId }: OrderLine): string => `${orderId}:${lineId}`;

export const isReported = (order: Order): order is ReportedOrder => order.shop !== null;
