import type { Minor } from '@wallet/money';
import type { Timestamp, UserId } from '../common/actor';

/** A line of one of the shop's orders, by the shop's own ids. */
export interface OrderLine {
  readonly orderId: number;
  readonly lineId: number;
}

/** Once for a line at most, and never after the line was refunded. */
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

/** Only after the line was funded. */
export interface GiftLineRefunded extends RefundedGiftLine {
  readonly type: 'gift_line.refunded';
}

/** What payments tells gifts. */
export type OrderEvent = GiftLineFunded | GiftLineRefunded;

export type PaymentsEvent = OrderEvent;
