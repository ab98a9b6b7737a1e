import type { GrantablePermission, KeyScope } from '@wallet/contracts';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity({ schema: 'accounts', name: 'api_keys' })
export class ApiKeyEntity {
  @PrimaryGeneratedColumn() id!: number;
  @Column('text', { name: 'key_hash' }) keyHash!: string;
  @Column('text', { name: 'key_ending' }) keyEnding!: string;
  @Column('text', { name: 'secret_hash' }) secretHash!: string;
  @Column('text') description!: string;
  @Column('text') scope!: KeyScope;
  /** Empty unless the scope is `restricted`. */
  @Column('text', { array: true }) granted!: GrantablePermission[];
  @Column('integer', { name: 'owner_id', nullable: true }) ownerId!: number | null;
  @Column('text', { name: 'ip_whitelist', array: true }) ipWhitelist!: string[];
  @Column('integer', { name: 'rate_limit', nullable: true }) rateLimit!: number | null;
  @Column('integer', { nullable: true }) burst!: number | null;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('timestamptz', { name: 'last_used_at', nullable: true }) lastUsedAt!: Date | null;
}
