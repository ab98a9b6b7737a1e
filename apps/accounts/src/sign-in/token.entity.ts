import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity({ schema: 'accounts', name: 'tokens' })
export class TokenEntity {
  @PrimaryColumn('text') hash!: string;
  @Column('text') purpose!: string;
  @Column('integer', { name: 'user_id', nullable: true }) userId!: number | null;
  @Column('text', { nullable: true }) email!: string | null;
  @Column('jsonb', { nullable: true }) detail!: object | null;
  @Column('timestamptz', { name: 'expires_at' }) expiresAt!: Date;
}
