import type { RefundRequest, UserId } from '@wallet/contracts';
import { asNumber } from '@wallet/database';
import type { Minor } from '@wallet/money';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

/** Whoever changes a request holds the lock of its order. */
@Entity({ schema: 'payments', name: 'refund_requests' })
export class RefundRequestEntity {
  @PrimaryGeneratedColumn() id!: number;
  @Column('bigint', { name: 'order_id', transformer: asNumber }) orderId!: number;
  @Column('integer', { name: 'user_id' }) userId!: UserId;
  @Column('bigint') requested!: Minor;
  @Column('bigint', { nullable: true }) approved!: Minor | null;
  @Column('text') status!: RefundRequest['status'];
  @Column('text') reason!: string;
  @Column('text', { nullable: true }) note!: string | null;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('timestamptz', { name: 'reviewed_at', nullable: true }) reviewedAt!: Date | null;
}

export const requestView = ({ requested, ...request }: RefundRequestEntity): RefundRequest => ({
  ...request,
  amount: requested,
  createdAt: request.createdAt.toISOString(),
  reviewedAt: request.reviewedAt?.toISOString() ?? null,
});
