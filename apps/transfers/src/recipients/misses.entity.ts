import { Column, Entity, PrimaryColumn } from 'typeorm';

/** When a customer has named recipients who do not exist. */
@Entity({ schema: 'transfers', name: 'misses' })
export class MissesEntity {
  @PrimaryColumn('int', { name: 'sender_id' }) senderId!: number;
  /** Oldest first. */
  @Column('timestamptz', { name: 'missed_at', array: true }) missedAt!: Date[];
  @Column('timestamptz', { name: 'blocked_until', nullable: true }) blockedUntil!: Date | null;
}
