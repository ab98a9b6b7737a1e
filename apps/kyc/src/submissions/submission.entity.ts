import type { SubmissionStatus, UserId } from '@wallet/contracts';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity({ schema: 'kyc', name: 'submissions' })
export class SubmissionEntity {
  @PrimaryGeneratedColumn() id!: number;
  @Column('integer', { name: 'user_id' }) userId!: UserId;
  @Column('text') status!: SubmissionStatus;
  @Column('timestamptz', { name: 'submitted_at' }) submittedAt!: Date;
  @Column('timestamptz', { name: 'reviewed_at', nullable: true }) reviewedAt!: Date | null;
  @Column('integer', { name: 'reviewed_by', nullable: true }) reviewedBy!: UserId | null;
  /** Sealed, or null where staff set the status without documents. */
  @Column('text', { nullable: true }) identity!: string | null;
  /** Sealed. */
  @Column('text', { nullable: true }) note!: string | null;
}
