import type { OrderFlag, ShopRefund, UserId } from '@wallet/contracts';
import { asNumber } from '@wallet/database';
import type { Minor } from '@wallet/money';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Dismissals, ShopState } from './order';

@Entity({ schema: 'payments', name: 'orders' })
export class OrderEntity implements ShopState {
  @PrimaryColumn('bigint', { transformer: asNumber }) id!: number;
  @Column('text') number!: string;
  @Column('text') status!: string;
  @Column('text') currency!: string;
  @Column('integer', { name: 'customer_id', nullable: true }) customerId!: UserId | null;
  @Column('text', { name: 'buyer_first_name', nullable: true }) buyerFirstName!: string | null;
  @Column('text', { name: 'payment_method' }) paymentMethod!: string;
  @Column('bigint') total!: Minor;
  @Column('jsonb') refunds!: readonly ShopRefund[];
  @Column('boolean', { name: 'has_negative_fee' }) hasNegativeFee!: boolean;
  @Column('timestamptz', { name: 'paid_at', nullable: true }) paidAt!: Date | null;
  @Column('timestamptz', { name: 'completed_at', nullable: true }) completedAt!: Date | null;
  @Column('timestamptz', { name: 'modified_at' }) modifiedAt!: Date;
  @Column('timestamptz', { name: 'received_at' }) receivedAt!: Date;
  @Column('boolean', { name: 'is_trashed' }) isTrashed!: boolean;
  @Column('text', { name: 'statuses_after_payment', array: true })
  statusesAfterPayment!: readonly string[];
  @Column('boolean', { name: 'is_paid' }) isPaid!: boolean;
  @Column('boolean', { name: 'is_wallet_paid' }) isWalletPaid!: boolean;
  @Column('boolean', { name: 'is_payment_lost' }) isPaymentLost!: boolean;
  @Column('boolean', { name: 'is_reversed' }) isReversed!: boolean;
  @Column('boolean', { name: 'is_reopened' }) isReopened!: boolean;
  @Column('jsonb') dismissed!: Dismissals;

  // Copies from the last assessment. Lists filter by the flags.
  @Column('text', { array: true }) flags!: readonly OrderFlag[];
  @Column('boolean', { name: 'needs_policy' }) needsPolicy!: boolean;
  @Column('timestamptz', { name: 'reassess_at', nullable: true }) reassessAt!: Date | null;
}
