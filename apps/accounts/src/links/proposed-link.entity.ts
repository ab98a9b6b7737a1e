import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity({ schema: 'accounts', name: 'proposed_links' })
export class ProposedLinkEntity {
  @PrimaryColumn('integer', { name: 'user_id' }) userId!: number;
  @Column('integer', { name: 'shop_user_id' }) shopUserId!: number;
  @Column('text') email!: string;
  /** A notice has no link to confirm by, because no shop was paired when it was mailed. */
  @Column('text', { nullable: true }) mailed!: 'notice' | 'link' | null;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
}
