import type { Product, ProductKind } from '@wallet/contracts';
import { asNumber } from '@wallet/database';
import type { Minor } from '@wallet/money';
import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity({ schema: 'payments', name: 'products' })
export class ProductEntity implements Product {
  @PrimaryColumn('bigint', { transformer: asNumber }) id!: number;
  @Column('text') kind!: ProductKind;
  @Column('bigint', { name: 'min_amount', nullable: true }) minAmount!: Minor | null;
  @Column('bigint', { name: 'max_amount', nullable: true }) maxAmount!: Minor | null;
  @Column('text', { nullable: true }) url!: string | null;
  @Column('text', { name: 'recipient_key' }) recipientKey!: string;
  @Column('text', { name: 'message_key' }) messageKey!: string;
  @Column('text', { name: 'delivery_date_key' }) deliveryDateKey!: string;
}
