import { Column, Entity, PrimaryColumn, PrimaryGeneratedColumn } from 'typeorm';

@Entity({ schema: 'accounts', name: 'application_passwords' })
export class ApplicationPasswordEntity {
  @PrimaryGeneratedColumn() id!: number;
  @Column('integer', { name: 'user_id' }) userId!: number;
  @Column('text') name!: string;
  @Column('text') hash!: string;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('timestamptz', { name: 'last_used_at', nullable: true }) lastUsedAt!: Date | null;
}

/** One that the latest change of password revoked. Its name is kept to tell the user. */
@Entity({ schema: 'accounts', name: 'revoked_application_passwords' })
export class RevokedPasswordEntity {
  @PrimaryColumn('integer') id!: number;
  @Column('integer', { name: 'user_id' }) userId!: number;
  @Column('text') name!: string;
  @Column('timestamptz', { name: 'revoked_at' }) revokedAt!: Date;
}
