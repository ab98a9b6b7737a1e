import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A file that was imported as a batch of credits. The stream knows a batch only by its id. */
@Entity({ schema: 'ledger', name: 'batch_files' })
export class BatchFileEntity {
  @PrimaryColumn('text', { name: 'file_hash' }) fileHash!: string;
  @PrimaryColumn('text', { name: 'batch_id' }) batchId!: string;
  @Column('text') name!: string;
  @Column('timestamptz', { name: 'imported_at' }) importedAt!: Date;
}
