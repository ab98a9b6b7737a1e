import type { OrderFlag, ShopRefund, UserId } from '@wallet/contracts';
import { asNumber } from '@wallet/database';
import type { Minor } from '@wallet/money';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The fingerprint of each problem that staff have accepted. A problem that changes comes back. */
export type Dismissals = Readonly<Partial<Record<OrderFlag, string>>>;

/** What one report of the shop says, beside its lines. Amounts are in the order's currency. */
export abstract class ShopFacts {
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
}

/** The shop's latest report, and the facts that are remembered from its earlier ones. */
export abstract class ShopState extends ShopFacts {
  @Column('timestamptz', { name: 'received_at' }) receivedAt!: Date;
  /** For an order in the trash, `status` is the one that it had before. */
  @Column('boolean', { name: 'is_trashed' }) isTrashed!: boolean;
  /** The statuses that it has had with a paid date. A setting says which of them count as paid. */
  @Column('text', { name: 'statuses_after_payment', array: true })
  statusesAfterPayment!: readonly string[];
  /** It has been paid, whatever has happened since. */
  @Column('boolean', { name: 'is_paid' }) isPaid!: boolean;
  /** It has been paid with the wallet as its payment method. */
  @Column('boolean', { name: 'is_wallet_paid' }) isWalletPaid!: boolean;
  /** It failed after it was paid, and has since been at most cancelled or set to refunded. */
  @Column('boolean', { name: 'is_payment_lost' }) isPaymentLost!: boolean;
  /** It has been refunded, or cancelled after payment, so its lines are taken back. */
  @Column('boolean', { name: 'is_reversed' }) isReversed!: boolean;
  /** Staff have funded a line since, so a late copy of that report reverses nothing. */
  @Column('boolean', { name: 'is_reopened' }) isReopened!: boolean;
}

@Entity({ schema: 'payments', name: 'orders' })
export class OrderEntity extends ShopState {
  @PrimaryColumn('bigint', { transformer: asNumber }) id!: number;
  @Column('jsonb') dismissed!: Dismissals;
  // Copies from the last assessment. Lists filter by the flags.
  @Column('text', { array: true }) flags!: readonly OrderFlag[];
  @Column('boolean', { name: 'needs_policy' }) needsPolicy!: boolean;
  @Column('timestamptz', { name: 'reassess_at', nullable: true }) reassessAt!: Date | null;
}
