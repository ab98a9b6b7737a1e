import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity({ schema: 'transfers', name: 'codes' })
export class CodeEntity {
  @PrimaryColumn('int', { name: 'sender_id' }) senderId!: number;
  @Column('uuid') id!: string;
  @Column('text') hash!: string;
  @Column('text', { name: 'secret_id' }) secretId!: string;
  @Column('timestamptz', { name: 'issued_at' }) issuedAt!: Date;
  /** Claimed by a transfer that the ledger has yet to answer. */
  @Column('boolean') spent!: boolean;
  /** The sender has entered it correctly, so the next code need not wait. */
  @Column('boolean') entered!: boolean;
}

/** A wrong guess, or one that is still being checked. */
@Entity({ schema: 'transfers', name: 'guesses' })
export class GuessEntity {
  @PrimaryColumn('uuid', { name: 'code_id' }) codeId!: string;
  /** The same for repeats of one call under one Idempotency-Key. */
  @PrimaryColumn('text') attempt!: string;
  @Column('int', { name: 'sender_id' }) senderId!: number;
  @Column('timestamptz') at!: Date;
}
