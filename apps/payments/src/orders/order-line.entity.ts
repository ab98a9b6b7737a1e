import type {
  CreditLine,
  LineFlag,
  LineStatus,
  ProductKind,
  Timestamp,
  UserId,
} from '@wallet/contracts';
import { asNumber } from '@wallet/database';
import type { Minor } from '@wallet/money';
import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity({ schema: 'payments', name: 'order_lines' })
export class OrderLineEntity implements CreditLine {
  @PrimaryColumn('bigint', { name: 'order_id', transformer: asNumber }) orderId!: number;
  @PrimaryColumn('bigint', { name: 'line_id', transformer: asNumber }) lineId!: number;
  @Column('bigint', { name: 'product_id', transformer: asNumber }) productId!: number;
  @Column('text') kind!: ProductKind;
  @Column('bigint') total!: Minor;
  /** `total` stops following the shop once the line takes effect. Null if the line has gone. */
  @Column('bigint', { name: 'reported_total', nullable: true }) reportedTotal!: Minor | null;
  @Column('text', { name: 'recipient_email', nullable: true }) recipientEmail!: string | null;
  @Column('text', { nullable: true }) message!: string | null;
  @Column('text', { name: 'delivery_date', nullable: true }) deliveryDate!: string | null;
  /** What the buyer typed for a delivery date, if it is no date. */
  @Column('text', { name: 'unreadable_date', nullable: true }) unreadableDate!: string | null;
  /** When a report first named this recipient. Release 0.1.0 did not note it. */
  @Column('timestamptz', { name: 'addressed_at', nullable: true }) addressedAt!: Date | null;
  @Column('text') status!: LineStatus;
  @Column('text', { nullable: true }) flag!: LineFlag | null;
  @Column('bigint', { nullable: true }) credited!: Minor | null;
  @Column('integer', { name: 'user_id', nullable: true }) userId!: UserId | null;
  @Column('bigint', { name: 'taken_back' }) takenBack!: Minor;
  /** The parts that were taken back for particular refunds of the shop. */
  @Column('jsonb', { name: 'take_backs' })
  takeBacks!: readonly { shopRefundId: number; amount: Minor; at: Timestamp }[];
  /** The part of a top-up's `takenBack` that the ledger has posted. */
  @Column('bigint', { name: 'clawed_back' }) clawedBack!: Minor;
  /** The gifts service has yet to confirm a gift's `takenBack`. */
  @Column('boolean', { name: 'is_reversal_awaited' }) isReversalAwaited!: boolean;
}
