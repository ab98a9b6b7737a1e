import type { EarlierTransaction } from '@wallet/contracts';
import { asNumber } from '@wallet/database';
import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity({ schema: 'accounts', name: 'earlier_transactions' })
export class EarlierTransactionEntity {
  @PrimaryColumn('bigint', { transformer: asNumber }) id!: number;
  @Column('integer', { name: 'user_id' }) userId!: number;
  @Column('timestamptz', { nullable: true }) at!: Date | null;
  @Column('text', { nullable: true }) direction!: EarlierTransaction['direction'];
  @Column('numeric') amount!: string;
  @Column('text') currency!: string;
  @Column('text') note!: string;
}
