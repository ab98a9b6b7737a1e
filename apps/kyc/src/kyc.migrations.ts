import type { Migration } from '@wallet/database';

/** Everything personal is in the sealed columns `identity`, `note` and `content`. */
export const migrations: readonly Migration[] = [
  {
    name: 'submissions and files',
    sql: `
    CREATE TABLE kyc.submissions (
      id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      user_id int NOT NULL,
      status text NOT NULL CHECK (status IN ('pending', 'approved', 'rejected')),
      identity text,
      note text,
      submitted_at timestamptz NOT NULL,
      reviewed_at timestamptz,
      reviewed_by int
    );
    CREATE UNIQUE INDEX one_standing_submission ON kyc.submissions (user_id)
      WHERE status <> 'rejected';
    CREATE INDEX ON kyc.submissions (user_id, id);
    CREATE INDEX ON kyc.submissions (status, id);

    CREATE TABLE kyc.files (
      upload_id uuid,
      position int,
      user_id int NOT NULL,
      submission_id int REFERENCES kyc.submissions ON DELETE CASCADE,
      media_type text NOT NULL,
      extension text NOT NULL,
      size int NOT NULL,
      content bytea NOT NULL,
      staged_at timestamptz NOT NULL,
      PRIMARY KEY (upload_id, position)
    );
    ALTER TABLE kyc.files ALTER content SET STORAGE EXTERNAL;
    CREATE INDEX ON kyc.files (submission_id, position);`,
  },
];
