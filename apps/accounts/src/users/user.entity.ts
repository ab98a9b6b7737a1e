import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity({ schema: 'accounts', name: 'users' })
export class UserEntity {
  @PrimaryColumn('integer') id!: number;
  /** Set only on an account with an id of the wallet's, once it is linked. */
  @Column('integer', { name: 'shop_user_id', nullable: true }) shopUserId!: number | null;
  @Column('text', { name: 'external_id', nullable: true }) externalId!: string | null;
  @Column('integer', { name: 'merged_into', nullable: true }) mergedInto!: number | null;
  @Column('text') email!: string;
  @Column('timestamptz', { name: 'email_since' }) emailSince!: Date;
  @Column('boolean', { name: 'is_email_proven' }) isEmailProven!: boolean;
  @Column('text', { nullable: true }) username!: string | null;
  @Column('text', { name: 'password_hash', nullable: true }) passwordHash!: string | null;
  @Column('text', { name: 'first_name', nullable: true }) firstName!: string | null;
  @Column('text', { name: 'last_name', nullable: true }) lastName!: string | null;
  @Column('text', { nullable: true }) phone!: string | null;
  @Column('text', { name: 'billing_email', nullable: true }) billingEmail!: string | null;
  @Column('text', { array: true }) roles!: string[];
  @Column('boolean', { name: 'bnpl_eligible' }) bnplEligible!: boolean;
  // Copies of the ledger's three flags.
  @Column('boolean', { name: 'staff_lock' }) staffLock!: boolean;
  @Column('boolean', { name: 'self_lock' }) selfLock!: boolean;
  @Column('boolean') suspended!: boolean;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  // Only conditions in SQL read these two.
  @Column('boolean', { name: 'is_exposed', select: false }) isExposed?: boolean;
  @Column('integer', { name: 'suspensions_under_way', select: false }) openSuspensions?: number;
}

/** Selects every field except the password's hash, for the queries that are raw SQL. */
export const USER_COLUMNS = `id, email, username, first_name "firstName", last_name "lastName",
  phone, billing_email "billingEmail", roles, bnpl_eligible "bnplEligible", staff_lock "staffLock",
  self_lock "selfLock", suspended, created_at "createdAt", email_since "emailSince",
  is_email_proven "isEmailProven", shop_user_id "shopUserId", external_id "externalId",
  merged_into "mergedInto"`;
