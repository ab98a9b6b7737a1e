import type { Migration } from '@wallet/database';
import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity({ schema: 'transfers', name: 'codes' })
export class Code {
  @PrimaryColumn('int', { name: 'sender_id' }) senderId!: number;
  @Column('uuid') id!: string;
  @Column('text') hash!: string;
  @Column('text', { name: 'secret_id' }) secretId!: string;
  @Column('timestamptz', { name: 'issued_at' }) issuedAt!: Date;
  /** Claimed by a transfer that the ledger has yet to answer. */
  @Column('boolean') spent!: boolean;
  /** The sender has entered it rightly, so the next code need not wait. */
  @Column('boolean') entered!: boolean;
}

/** A wrong guess, or one that is still being checked. */
@Entity({ schema: 'transfers', name: 'guesses' })
export class Guess {
  @PrimaryColumn('uuid', { name: 'code_id' }) codeId!: string;
  /** The same for repeats of one call under one Idempotency-Key. */
  @PrimaryColumn('text') attempt!: string;
  @Column('int', { name: 'sender_id' }) senderId!: number;
  @Column('timestamptz') at!: Date;
}

export const createCodeTables: Migration = {
  name: 'codes and guesses',
  sql: `
    CREATE TABLE transfers.codes (
      sender_id int PRIMARY KEY,
      id uuid NOT NULL UNIQUE,
      hash text NOT NULL,
      secret_id text NOT NULL,
      issued_at timestamptz NOT NULL,
      spent boolean NOT NULL DEFAULT false
    );
    CREATE TABLE transfers.guesses (
      code_id uuid,
      attempt text,
      sender_id int NOT NULL,
      at timestamptz NOT NULL,
      PRIMARY KEY (code_id, attempt)
    );
    CREATE INDEX ON transfers.guesses (sender_id, at);`,
};

export const addEntered: Migration = {
  name: 'entered codes',
  sql: 'ALTER TABLE transfers.codes ADD entered boolean NOT NULL DEFAULT false',
};
