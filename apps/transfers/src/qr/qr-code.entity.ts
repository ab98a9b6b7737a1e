import type { Migration } from '@wallet/database';
import type { Minor } from '@wallet/money';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A customer has one at most. The code is no secret: all it allows is paying its owner. */
@Entity({ schema: 'transfers', name: 'qr_codes' })
export class QrRecord {
  @PrimaryColumn('int', { name: 'owner_id' }) ownerId!: number;
  @Column('text') code!: string;
  @Column('text', { nullable: true }) amount!: Minor | null;
}

export const createQrTable: Migration = {
  name: 'QR codes',
  sql: `
    CREATE TABLE transfers.qr_codes (
      owner_id int PRIMARY KEY,
      code text NOT NULL UNIQUE,
      amount text
    );`,
};
