import type { Minor } from '@wallet/money';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A customer has one at most. The code is no secret: all it allows is paying its owner. */
@Entity({ schema: 'transfers', name: 'qr_codes' })
export class QrCodeEntity {
  @PrimaryColumn('int', { name: 'owner_id' }) ownerId!: number;
  @Column('text') code!: string;
  @Column('text', { nullable: true }) amount!: Minor | null;
}
