import type { RefundSource, UserId } from '@wallet/contracts';
import { asNumber } from '@wallet/database';
import type { Minor } from '@wallet/money';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity({ schema: 'payments', name: 'order_refunds' })
export class OrderRefundEntity {
  @PrimaryGeneratedColumn() id!: number;
  @Column('bigint', { name: 'order_id', transformer: asNumber }) orderId!: number;
  @Column('integer', { name: 'user_id' }) userId!: UserId;
  @Column('bigint') amount!: Minor;
  @Column('text') source!: RefundSource;
  @Column('integer', { name: 'charge_id', nullable: true }) chargeId!: number | null;
  @Column('bigint', { name: 'shop_refund_id', nullable: true, transformer: asNumber })
  shopRefundId!: number | null;
  /** It dates from before refunds had ids, and the shop had recorded at least as much. */
  @Column('boolean', { name: 'is_presumed_recorded' }) isPresumedRecorded!: boolean;
  @Column('text', { nullable: true }) reason!: string | null;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  /** The position of its ledger event, by which a repeated Idempotency-Key finds it. */
  @Column('bigint', { nullable: true, transformer: asNumber }) position!: number | null;
}
