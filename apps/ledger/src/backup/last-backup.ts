// A backup of a running embedded store reads a copy and cannot write to its database, so there the
// time is kept in a file. With PostgreSQL it is in a table, since the command may run on any machine.
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Database, Storage } from '@wallet/database';
import type { Config } from '@wallet/platform';

export const lastBackupStorage: Storage = {
  owner: 'ledger backups',
  migrations: [
    {
      name: 'time of the last backup',
      sql: `CREATE TABLE ledger.last_backup (
        is_only_row boolean PRIMARY KEY DEFAULT true CHECK (is_only_row),
        taken_at timestamptz NOT NULL
      )`,
    },
  ],
};

const fileOf = ({ dataDir }: Config): string => join(dataDir, 'last-backup');

export async function recordBackup(
  config: Config,
  database: Database,
  takenAt: string,
): Promise<void> {
  if (!config.databaseUrl) return writeFile(fileOf(config), `${takenAt}\n`);
  // The backup before an upgrade finds no such table yet.
  if (!(await database.first(`SELECT WHERE to_regclass('ledger.last_backup') IS NOT NULL`))) return;
  await database.query(
    'INSERT INTO ledger.last_backup (taken_at) VALUES ($1) ON CONFLICT (is_only_row) DO UPDATE SET taken_at = $1',
    [takenAt],
  );
}

export async function lastBackupAt(config: Config, database: Database): Promise<Date | undefined> {
  if (config.databaseUrl)
    return (await database.first<{ at: Date }>('SELECT taken_at AS at FROM ledger.last_backup'))
      ?.at;
  const time = Date.parse((await readFile(fileOf(config), 'utf8').catch(() => '')).trim());
  return Number.isNaN(time) ? undefined : new Date(time);
}
