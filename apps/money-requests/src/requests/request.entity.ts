import type { MoneyRequest, MoneyRequestStatus, UserId } from '@wallet/contracts';
import type { Minor } from '@wallet/money';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

/** These two conditions take the time as `:now`. `statusOf` is the same rule for a loaded request. */
export const OVERDUE = `(status = 'pending' AND NOT is_claimed AND expires_at IS NOT NULL AND expires_at <= :now)`;
export const PENDING = `(status = 'pending' AND NOT ${OVERDUE})`;

@Entity({ schema: 'money_requests', name: 'requests' })
export class RequestEntity {
  @PrimaryGeneratedColumn() id!: number;
  @Column('text') status!: MoneyRequestStatus;
  @Column('integer', { name: 'requester_id' }) requesterId!: UserId;
  @Column('integer', { name: 'recipient_id', nullable: true }) recipientId!: UserId | null;
  @Column('text', { name: 'recipient_email' }) recipientEmail!: string;
  @Column('bigint') amount!: Minor;
  @Column('text', { nullable: true }) message!: string | null;
  @Column('text', { name: 'transfer_id', nullable: true }) transferId!: string | null;
  @Column('jsonb', { name: 'last_failure', nullable: true })
  lastFailure!: MoneyRequest['lastFailure'];
  @Column('timestamptz', { name: 'expires_at', nullable: true }) expiresAt!: Date | null;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('timestamptz', { name: 'closed_at', nullable: true }) closedAt!: Date | null;

  /** A copy for events, which are written in transactions, where accounts cannot be asked. */
  @Column('text', { name: 'requester_name', nullable: true }) requesterName!: string | null;
  /** Its payment is in flight to the ledger, and nothing else may close it. */
  @Column('boolean', { name: 'is_claimed' }) isClaimed!: boolean;
  /** Whether the recipient has been told of it. */
  @Column('boolean', { name: 'is_mailed' }) isMailed!: boolean;
  /** The account that was last asked, by a mailed link, to prove that the mailbox is its own. */
  @Column('integer', { name: 'asked_user_id', nullable: true }) askedUserId!: UserId | null;
}
