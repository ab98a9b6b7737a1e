import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity({ schema: 'accounts', name: 'sessions' })
export class SessionEntity {
  @PrimaryColumn('text', { name: 'token_hash' }) tokenHash!: string;
  @Column('integer', { name: 'user_id' }) userId!: number;
  @Column('timestamptz', { name: 'expires_at' }) expiresAt!: Date;
  /** Whether a login link began it. */
  @Column('boolean', { name: 'by_link' }) byLink!: boolean;
  @Column('text', { name: 'logout_url', nullable: true }) logoutUrl!: string | null;
}
