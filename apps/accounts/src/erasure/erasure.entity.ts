import type { UnprovenAddress } from '@wallet/contracts';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The addresses are kept only until the erasure is complete. */
@Entity({ schema: 'accounts', name: 'erasures' })
export class ErasureEntity {
  @PrimaryColumn('integer', { name: 'user_id' }) userId!: number;
  @Column('text', { array: true }) addresses!: readonly string[];
  @Column('jsonb') unproven!: readonly UnprovenAddress[];
  /** Whether every service has erased its data in one round. */
  @Column('boolean', { name: 'is_swept' }) isSwept!: boolean;
  @Column('timestamptz', { name: 'requested_at' }) requestedAt!: Date;
  @Column('timestamptz', { name: 'completed_at', nullable: true }) completedAt!: Date | null;
}
