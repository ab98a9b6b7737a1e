import type { UserId } from '@wallet/contracts';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A file belongs to an upload, and then to the submission that is made of it. */
@Entity({ schema: 'kyc', name: 'files' })
export class FileEntity {
  @PrimaryColumn('uuid', { name: 'upload_id' }) uploadId!: string;
  @PrimaryColumn('integer') position!: number;
  @Column('integer', { name: 'user_id' }) userId!: UserId;
  @Column('integer', { name: 'submission_id', nullable: true }) submissionId!: number | null;
  @Column('text', { name: 'media_type' }) mediaType!: string;
  @Column('text') extension!: string;
  @Column('integer') size!: number;
  @Column('timestamptz', { name: 'staged_at' }) stagedAt!: Date;
  /** Sealed. It is large, so it is loaded only when a query selects it. */
  @Column('bytea', { select: false }) content!: Buffer;
}
