import type { ExportOrder } from '@wallet/contracts';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Start } from './period.rules';

@Entity({ schema: 'notifications', name: 'scheduled_exports' })
export class ScheduledExportEntity implements ExportOrder {
  @PrimaryGeneratedColumn() id!: number;
  @Column('text') report!: ExportOrder['report'];
  @Column('json') filters!: ExportOrder['filters'];
  @Column('text') frequency!: ExportOrder['frequency'];
  @Column('text', { array: true }) recipients!: readonly string[];
  /** The start of the first period that has not been mailed. */
  @Column('jsonb') start!: Start;
  @Column('timestamptz', { name: 'last_run_at' }) lastRunAt!: Date | null;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
}
