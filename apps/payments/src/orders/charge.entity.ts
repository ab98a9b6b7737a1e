import type { ExpiringCredit, UserId } from '@wallet/contracts';
import { asNumber } from '@wallet/database';
import type { Minor } from '@wallet/money';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { OrderCharge } from './order';

/** It may precede the report of its order. Whoever changes it holds the order's lock. */
@Entity({ schema: 'payments', name: 'charges' })
export class ChargeEntity implements OrderCharge {
  @PrimaryGeneratedColumn() id!: number;
  @Column('bigint', { name: 'order_id', transformer: asNumber }) orderId!: number;
  @Column('integer', { name: 'user_id' }) userId!: UserId;
  @Column('text') status!: OrderCharge['status'];
  @Column('bigint') amount!: Minor;
  @Column('boolean', { name: 'is_in_order_total' }) isInOrderTotal!: boolean;
  @Column('bigint') refunded!: Minor;
  @Column('bigint') restored!: Minor;
  @Column('jsonb') expiring!: readonly ExpiringCredit[];
  @Column('bigint') borrowed!: Minor;
  @Column('bigint') owed!: Minor;
  @Column('bigint') unreplaced!: Minor;
  @Column('boolean', { name: 'is_counted_on' }) isCountedOn!: boolean;
  @Column('boolean', { name: 'is_return_refused' }) isReturnRefused!: boolean;
  @Column('timestamptz', { name: 'lapses_at', nullable: true }) lapsesAt!: Date | null;
  @Column('timestamptz', { name: 'released_at', nullable: true }) releasedAt!: Date | null;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('timestamptz', { name: 'due_at', nullable: true }) dueAt!: Date | null;
}
