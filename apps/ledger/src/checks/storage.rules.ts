import { type CheckResult, findingsOf } from '@wallet/contracts';
import { DAY, durationInWords, HOUR } from '@wallet/platform';

const database = findingsOf('database');
const replication = findingsOf('replication');
const backup = findingsOf('backup');

/** A daily backup may be a little late. */
const STALE_BACKUP_MS = DAY + 2 * HOUR;
const ABANDONED_BACKUP_MS = 7 * DAY;

/** What a PostgreSQL server says of itself, inside one of the store's transactions. */
export interface Server {
  readonly isStandby: boolean;
  readonly fsync: string;
  readonly fullPageWrites: string;
  readonly synchronousCommit: string;
  readonly synchronousStandbyNames: string;
  readonly standbys: number;
}

export const EMBEDDED_FINDINGS: readonly CheckResult[] = [
  database.ok('The embedded database writes every commit to disk before it answers.'),
  replication.ok('The embedded database has no replica, so its backups are its only other copy.'),
];

export function durabilityFindings(server: Server): CheckResult[] {
  const faults = [
    server.isStandby &&
      database.problem(
        'PostgreSQL is a standby, which takes no writes.',
        'Point DATABASE_URL at the primary, or promote this server.',
      ),
    server.fsync === 'off' &&
      database.problem(
        'PostgreSQL runs with fsync off, so a power cut can destroy the database.',
        'Set fsync = on in postgresql.conf, and reload the server.',
      ),
    server.synchronousCommit === 'off' &&
      database.problem(
        'Commits are acknowledged before they reach the disk, so a crash can lose payments.',
        "Set synchronous_commit = on for the store's database user, and restart the store.",
      ),
    server.fullPageWrites === 'off' &&
      database.warning(
        'PostgreSQL runs with full_page_writes off, so a power cut can damage a page.',
        'Set full_page_writes = on, unless the storage never writes part of a page, as on ZFS.',
      ),
  ].filter((fault) => fault !== false);
  return faults.length > 0
    ? faults
    : [database.ok('PostgreSQL writes every commit to disk before it answers.')];
}

export function replicationFinding({
  standbys,
  synchronousStandbyNames,
  synchronousCommit,
}: Server): CheckResult {
  const waitsForStandby =
    synchronousStandbyNames !== '' && !['off', 'local'].includes(synchronousCommit);
  if (standbys > 0 && waitsForStandby)
    return replication.ok(
      'Every commit also reaches a standby of PostgreSQL before it is acknowledged.',
    );
  if (standbys > 0)
    return replication.warning(
      'PostgreSQL does not wait for its standby, so a failover can lose acknowledged payments.',
      'Name the standby in synchronous_standby_names, and keep synchronous_commit = on.',
    );
  if (waitsForStandby)
    return replication.problem(
      'PostgreSQL waits for a standby and none is connected, so no payment can finish.',
      'Start the standby, or empty synchronous_standby_names until it is back.',
    );
  return replication.warning(
    'PostgreSQL shows no standby, so losing its disk loses everything since the last backup.',
    'Add a synchronous standby, unless your provider replicates the storage itself.',
  );
}

/** The connection string is all that is known of EventStoreDB's nodes. */
export function eventStoreFindings(url: string | undefined): CheckResult[] {
  if (!url || url.startsWith('esdb+discover:')) return [];
  const hosts = url
    .slice(url.lastIndexOf('@') + 1)
    .replace('esdb://', '')
    .split(/[/?]/)[0];
  if (hosts?.includes(',')) return [];
  return [
    replication.warning(
      "EVENTSTORE_URL names one node, so the ledger's stream may have only one copy.",
      'Run three nodes, and list them all or use esdb+discover://.',
    ),
  ];
}

/** `ageMs` is undefined if there has been no backup. */
export function backupFinding(ageMs: number | undefined): CheckResult {
  const advice = 'Run "wallet backup FILE" every day, and copy the file to another machine.';
  if (ageMs === undefined) return backup.warning('No backup of this store is on record.', advice);
  const message = `The last backup was taken ${durationInWords(ageMs)} ago.`;
  if (ageMs < STALE_BACKUP_MS) return backup.ok(message);
  return backup[ageMs < ABANDONED_BACKUP_MS ? 'warning' : 'problem'](message, advice);
}
