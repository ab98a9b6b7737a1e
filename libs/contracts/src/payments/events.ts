import type { Minor } from '@wallet/money';
import type { Actor, Timestamp, UserId } from '../common/actor';
import type { Charge } from './charges';
import type { CreditLine, OrderFlag, OrderLine, Product } from './orders';
import type { RefundRequest } from './refund-requests';
import type { Withdrawal, WithdrawalEnd } from './withdrawals';

/** Published at most once for a line, and never after the line was refunded. */
export interface GiftLineFunded extends OrderLine {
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

/** Published only after the line was funded. */
export interface GiftLineRefunded extends RefundedGiftLine {
  readonly type: 'gift_line.refunded';
}

/** What payments tells gifts. */
export type OrderEvent = GiftLineFunded | GiftLineRefunded;

interface CustomerOrderEvent {
  readonly userId: UserId;
  readonly orderId: number;
}

/** The parts of an order that a decision by staff can change. */
export interface OrderSnapshot {
  readonly flags: readonly OrderFlag[];
  readonly lines: readonly Pick<
    CreditLine,
    'lineId' | 'status' | 'credited' | 'takenBack' | 'userId'
  >[];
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
export interface OrderRefunded extends CustomerOrderEvent {
  readonly type: 'order.refunded';
  readonly actor: Actor;
  readonly amount: Minor;
  readonly shopRefundId: number | null;
}

export interface OrderRefundMatched extends CustomerOrderEvent {
  readonly type: 'order.refund_matched';
  readonly actor: Actor;
  readonly refundId: number;
  readonly shopRefundId: number;
  readonly previousShopRefundId: number | null;
}

/** Not published for a top-up whose order has been refunded in the meantime. */
export interface TopUpCredited {
  readonly type: 'top_up.credited';
  readonly userId: UserId;
  readonly orderNumber: string;
  readonly amount: Minor;
}

export interface TopUpReversed extends Omit<TopUpCredited, 'type'> {
  readonly type: 'top_up.reversed';
  /** What the wallet could not give back, and so owes. */
  readonly shortfall: Minor | null;
  readonly expired: Minor | null;
}

/** Like `order.refunded`, it is published only for an audited actor. */
export interface ChargeChanged {
  readonly type: `charge.${'created' | 'captured' | 'voided' | 'lapsed' | 'refunded'}`;
  readonly actor: Actor;
  readonly charge: Charge;
  readonly before?: Charge;
}

export interface LoanEvent extends CustomerOrderEvent {
  readonly type: 'loan.taken' | 'loan.overdue';
  readonly owed: Minor;
  readonly dueAt: Timestamp;
  /** The store's time zone. */
  readonly timezone: string;
}

export interface WithdrawalEvent {
  readonly type: `withdrawal.${'requested' | WithdrawalEnd}`;
  /** Who decided it. A request has none. */
  readonly actor?: Actor;
  /** Payout details stay out of events, and so out of every mail, webhook and log. */
  readonly withdrawal: Omit<Withdrawal, 'details'>;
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

export type PaymentsEvent =
  | OrderEvent
  | OrderDecided
  | OrderRefunded
  | OrderRefundMatched
  | TopUpCredited
  | TopUpReversed
  | ChargeChanged
  | LoanEvent
  | WithdrawalEvent
  | RefundRequestCreated
  | RefundRequestReviewed
  | ProductChanged;
