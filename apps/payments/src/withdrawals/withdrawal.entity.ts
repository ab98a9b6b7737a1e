import type { UserId, WithdrawalStatus } from '@wallet/contracts';
import type { Minor } from '@wallet/money';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

/** A column that is added here also appears in `Withdrawal`, in its events and in privacy exports. */
@Entity({ schema: 'payments', name: 'withdrawals' })
export class WithdrawalEntity {
  @PrimaryGeneratedColumn() id!: number;
  @Column('integer', { name: 'user_id' }) userId!: UserId;
  /** It is `holding`, and shown to nobody, until the ledger has held the money. */
  @Column('text') status!: WithdrawalStatus | 'holding';
  @Column('bigint') amount!: Minor;
  @Column('bigint') fee!: Minor;
  @Column('text') method!: string;
  /** Encrypted, as is `note`. */
  @Column('text') details!: string;
  @Column('text', { nullable: true }) note!: string | null;
  @Column('text', { name: 'payout_reference', nullable: true }) payoutReference!: string | null;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('timestamptz', { name: 'decided_at', nullable: true }) decidedAt!: Date | null;
  @Column('integer', { name: 'decided_by', nullable: true }) decidedBy!: UserId | null;
  /** A decision is on its way to the ledger. */
  @Column('boolean', { name: 'is_claimed' }) isClaimed!: boolean;
  /** The customer confirmed the payout details with a one-time code. */
  @Column('boolean', { name: 'is_confirmed' }) isConfirmed!: boolean;
}

/** What a customer's privacy export leaves out. */
export const UNEXPORTED_COLUMNS = ['user_id', 'decided_by', 'is_claimed', 'is_confirmed'];

/** What the customer's erasure clears, besides the payout details. */
export const ERASED_FIELDS: Partial<WithdrawalEntity> = { note: null, payoutReference: null };
