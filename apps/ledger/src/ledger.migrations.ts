import type { Storage } from '@wallet/database';
import { BatchFileEntity } from './imports/batch-file.entity';

/** What the ledger keeps beside its stream and its read model. */
export const ledgerStorage: Storage = {
  owner: 'ledger',
  migrations: [
    {
      name: 'home, note keys, snapshots and customers',
      sql: `
        CREATE TABLE ledger.home (
          book text PRIMARY KEY,
          kind text NOT NULL,
          name text NOT NULL,
          -- The stream that an unfinished copy is filling.
          next_name text
        );
        CREATE TABLE ledger.note_keys (user_id int PRIMARY KEY, sealed_key bytea NOT NULL);
        CREATE TABLE ledger.customers (user_id int PRIMARY KEY);
        CREATE TABLE ledger.opened_empty (user_id int PRIMARY KEY);
        CREATE TABLE ledger.snapshots (
          format int,
          position bigint,
          part int,
          mac text NOT NULL,
          data text NOT NULL,
          signature text NOT NULL,
          PRIMARY KEY (format, position, part)
        );`,
    },
    {
      name: 'the files and names of batches',
      sql: `
    CREATE TABLE ledger.batch_files (
      file_hash text,
      batch_id text,
      name text NOT NULL,
      imported_at timestamptz NOT NULL,
      PRIMARY KEY (file_hash, batch_id)
    );
    CREATE INDEX ON ledger.batch_files (batch_id);`,
    },
  ],
  entities: [BatchFileEntity],
};
