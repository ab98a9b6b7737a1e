import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity({ schema: 'payments', name: 'shop_customers' })
export class ShopCustomerEntity {
  @PrimaryColumn('integer') id!: number;
  @Column('timestamptz', { name: 'modified_at' }) modifiedAt!: Date;
  /** The shop's role as it was last applied. */
  @Column('text') role!: string;
  @Column('boolean', { name: 'is_erased' }) isErased!: boolean;
  /** The sealed report, which is kept only until the accounts service has it. */
  @Column('text', { nullable: true }) pending!: string | null;
}
