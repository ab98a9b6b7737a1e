import type { LineFlag, LineStatus, ProductKind, UserId } from '@wallet/contracts';
import { asNumber } from '@wallet/database';
import type { Minor } from '@wallet/money';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Line, TakeBack } from './order';

@Entity({ schema: 'payments', name: 'order_lines' })
export class OrderLineEntity implements Line {
  @PrimaryColumn('bigint', { name: 'order_id', transformer: asNumber }) orderId!: number;
  @PrimaryColumn('bigint', { name: 'line_id', transformer: asNumber }) lineId!: number;
  @Column('bigint', { name: 'product_id', transformer: asNumber }) productId!: number;
  @Column('text') kind!: ProductKind;
  @Column('bigint') total!: Minor;
  @Column('bigint', { name: 'reported_total', nullable: true }) reportedTotal!: Minor | null;
  @Column('text', { name: 'recipient_email', nullable: true }) recipientEmail!: string | null;
  @Column('text', { nullable: true }) message!: string | null;
  @Column('text', { name: 'delivery_date', nullable: true }) deliveryDate!: string | null;
  @Column('text', { name: 'unreadable_date', nullable: true }) unreadableDate!: string | null;
  @Column('timestamptz', { name: 'addressed_at', nullable: true }) addressedAt!: Date | null;
  @Column('text') status!: LineStatus;
  @Column('text', { nullable: true }) flag!: LineFlag | null;
  @Column('bigint', { nullable: true }) credited!: Minor | null;
  @Column('integer', { name: 'user_id', nullable: true }) userId!: UserId | null;
  @Column('bigint', { name: 'taken_back' }) takenBack!: Minor;
  @Column('jsonb', { name: 'take_backs' }) takeBacks!: readonly TakeBack[];

  /** The part of a top-up's `takenBack` that the ledger has posted. */
  @Column('bigint', { name: 'clawed_back' }) clawedBack!: Minor;
  /** The gifts service has yet to confirm a gift's `takenBack`. */
  @Column('boolean', { name: 'is_reversal_awaited' }) isReversalAwaited!: boolean;
}
