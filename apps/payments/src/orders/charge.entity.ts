import type { ChargeStatus, ExpiringCredit, UserId } from '@wallet/contracts';
import { asNumber } from '@wallet/database';
import type { Minor } from '@wallet/money';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

/** It may precede the report of its order. Whoever changes it holds the order's lock. */
@Entity({ schema: 'payments', name: 'charges' })
export class ChargeEntity {
  @PrimaryGeneratedColumn() id!: number;
  @Column('bigint', { name: 'order_id', transformer: asNumber }) orderId!: number;
  @Column('integer', { name: 'user_id' }) userId!: UserId;
  /** It is `opening` until the ledger has answered. */
  @Column('text') status!: ChargeStatus | 'opening';
  @Column('bigint') amount!: Minor;
  @Column('boolean', { name: 'is_in_order_total' }) isInOrderTotal!: boolean;
  /** What was refunded through this charge. */
  @Column('bigint') refunded!: Minor;
  /** How much of its own credit has gone back, by any refund of the order. */
  @Column('bigint') restored!: Minor;
  @Column('jsonb') expiring!: readonly ExpiringCredit[];
  @Column('bigint') borrowed!: Minor;
  /** What is still owed on its pay-later loan. */
  @Column('bigint') owed!: Minor;
  /** What was released or returned, and has not been replaced by a later charge. */
  @Column('bigint') unreplaced!: Minor;
  /** It ended when the shop could no longer collect the money in another way. */
  @Column('boolean', { name: 'is_counted_on' }) isCountedOn!: boolean;
  /** The ledger would not return it when its order was cancelled. */
  @Column('boolean', { name: 'is_return_refused' }) isReturnRefused!: boolean;
  @Column('timestamptz', { name: 'lapses_at', nullable: true }) lapsesAt!: Date | null;
  @Column('timestamptz', { name: 'released_at', nullable: true }) releasedAt!: Date | null;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('timestamptz', { name: 'due_at', nullable: true }) dueAt!: Date | null;
}
