import type { GiftStatus, UserId } from '@wallet/contracts';
import { asNumber, type Transaction } from '@wallet/database';
import type { Minor } from '@wallet/money';
import { Column, Entity, type FindOptionsWhere, PrimaryGeneratedColumn } from 'typeorm';

@Entity({ schema: 'gifts', name: 'gifts' })
export class GiftEntity {
  @PrimaryGeneratedColumn() id!: number;
  @Column('bigint', { name: 'order_id', transformer: asNumber }) orderId!: number;
  @Column('bigint', { name: 'line_id', transformer: asNumber }) lineId!: number;
  @Column('text') status!: GiftStatus;
  @Column('bigint') amount!: Minor;
  @Column('text', { name: 'recipient_email' }) recipientEmail!: string;
  @Column('integer', { name: 'recipient_id', nullable: true }) recipientId!: UserId | null;
  @Column('integer', { name: 'buyer_id', nullable: true }) buyerId!: UserId | null;
  @Column('text', { name: 'buyer_first_name', nullable: true }) buyerFirstName!: string | null;
  @Column('text', { nullable: true }) message!: string | null;
  @Column('text', { name: 'delivery_date', nullable: true }) deliveryDate!: string | null;
  @Column('text', { name: 'code_hash', nullable: true }) codeHash!: string | null;
  @Column('boolean', { name: 'is_refunded' }) isRefunded!: boolean;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('timestamptz', { name: 'delivered_at', nullable: true }) deliveredAt!: Date | null;

  /** When the order first named the address, or when staff last changed it. */
  @Column('timestamptz', { name: 'addressed_at' }) addressedAt!: Date;
  /** The account that was last asked, by a mailed link, to prove that the mailbox is its own. */
  @Column('integer', { name: 'asked_user_id', nullable: true }) askedUserId!: UserId | null;
  /** Its money has reached the ledger's account of unclaimed gifts. */
  @Column('boolean', { name: 'is_booked' }) isBooked!: boolean;
  /** What part refunds have left of it. `amount` falls to this once their money has moved. */
  @Column('bigint', { nullable: true }) remaining!: Minor | null;
  /** A ledger command for it is in flight, and no other may start. */
  @Column('boolean', { name: 'is_claimed' }) isClaimed!: boolean;
  /** Rises with every change, so that a step decided from an older row is dropped. */
  @Column('integer') version!: number;
}

export type GiftChanges = Partial<Omit<GiftEntity, 'id' | 'version'>>;

export const lockGift = (
  { manager }: Transaction,
  where: FindOptionsWhere<GiftEntity>,
): Promise<GiftEntity | null> =>
  manager.findOne(GiftEntity, { where, lock: { mode: 'pessimistic_write' } });

export const updateGift = (
  { manager }: Transaction,
  id: number,
  changes: GiftChanges,
): Promise<unknown> => manager.update(GiftEntity, id, { ...changes, version: () => 'version + 1' });
