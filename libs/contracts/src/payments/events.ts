import type { Minor } from '@wallet/money';
import type { Actor, ServiceEvent, Timestamp, UserId } from '../common';
import type { Charge, Loan } from './charges';
import type { OrderRefund } from './order-refunds';
import type { CreditLine, OrderFlag, OrderLine, Product } from './orders';
import type { RefundRequest } from './refund-requests';
import type { Withdrawal, WithdrawalEnd } from './withdrawals';

/** Published at most once for a line, and never after the line was refunded. */
interface GiftLineFunded extends OrderLine {
  readonly type: 'gift_line.funded';
  readonly amount: Minor;
  /** Valid, trimmed and in lower case. */
  readonly recipientEmail: string;
  /** When the order first named that address, which may be days before it was paid. */
  readonly addressedAt?: Timestamp;
  readonly message: string | null;
  /** `YYYY-MM-DD`, a day in the store's time zone. */
  readonly deliveryDate: string | null;
  readonly buyerId: UserId | null;
  readonly buyerFirstName: string | null;
}

export interface RefundedGiftLine extends OrderLine {
  /** What is left of the gift, which only ever falls. Nothing, unless given. */
  readonly remaining?: Minor;
}

/** What payments tells gifts. A line is refunded only after it was funded. */
export type OrderEvent = GiftLineFunded | ServiceEvent<'gift_line.refunded', RefundedGiftLine>;

type LineSnapshot = Pick<CreditLine, 'lineId' | 'status' | 'credited' | 'takenBack' | 'userId'>;

/** The parts of an order that a decision by staff can change. */
export interface OrderSnapshot {
  readonly flags: readonly OrderFlag[];
  readonly lines: readonly LineSnapshot[];
}

export interface OrderDecided {
  readonly type: `order.${'reprocessed' | 'dismissed' | 'line_dismissed' | 'line_funded' | 'line_taken_back'}`;
  readonly actor: Actor;
  readonly orderId: number;
  readonly buyerId: UserId | null;
  readonly before: OrderSnapshot;
  readonly after: OrderSnapshot;
}

/** Only the audit log follows it, so it is published only for an actor whom `isAudited` accepts. */
export interface ChargeChanged {
  readonly type: `charge.${'created' | 'captured' | 'voided' | 'lapsed' | 'refunded'}`;
  readonly actor: Actor;
  readonly charge: Charge;
  readonly before?: Charge;
}

export interface LoanEvent extends Pick<Loan, 'userId' | 'orderId' | 'owed' | 'dueAt'> {
  readonly type: 'loan.taken' | 'loan.overdue';
  /** The store's time zone. */
  readonly timezone: string;
}

export interface WithdrawalEvent {
  readonly type: `withdrawal.${'requested' | WithdrawalEnd}`;
  /** Who decided it. A request has none. */
  readonly actor?: Actor;
  /** Payout details stay out of events, and so out of every mail, webhook and log. */
  readonly withdrawal: Omit<Withdrawal, 'details'>;
  /** It was paid before a restore, so nobody is told to pay it. */
  readonly alreadyPaid?: true;
}

export interface RefundRequestCreated {
  readonly type: 'refund_request.created';
  readonly request: RefundRequest;
  readonly orderNumber: string;
  /** The customer's email address. */
  readonly customer: string;
  /** The customer's id, until their erasure removes it. */
  readonly about: readonly UserId[];
}

export interface RefundRequestReviewed {
  readonly type: 'refund_request.approved' | 'refund_request.rejected';
  readonly actor: Actor;
  readonly request: Omit<RefundRequest, 'reason'>;
  readonly orderNumber: string;
}

export interface ProductChanged {
  readonly type: 'product.marked' | 'product.unmarked';
  readonly actor: Actor;
  readonly productId: number;
  readonly before?: Product;
  readonly after?: Product;
}

type Refund = Pick<OrderRefund, 'userId' | 'orderId' | 'shopRefundId'> & { actor: Actor };
type Match = { refundId: number; previousShopRefundId: number | null };
type TopUp = { userId: UserId; orderNumber: string; amount: Minor };

export type PaymentsEvent =
  | OrderEvent
  | OrderDecided
  | ChargeChanged
  | LoanEvent
  | WithdrawalEvent
  | RefundRequestCreated
  | RefundRequestReviewed
  | ProductChanged
  | ServiceEvent<'restore.payouts_resumed', { actor: Actor; paid: readonly number[] }>
  // Like a charge's events, it is published only for an audited actor.
  | ServiceEvent<'order.refunded', Refund & { amount: Minor }>
  | ServiceEvent<'order.refund_matched', Refund & Match>
  // Not published for a top-up whose order has been refunded in the meantime.
  | ServiceEvent<'top_up.credited', TopUp>
  // The shortfall is what the wallet could not give back, and so owes.
  | ServiceEvent<'top_up.reversed', TopUp & { shortfall: Minor | null; expired: Minor | null }>;
