import { type CheckResult, findingsOf, type Pause, type ServiceName } from '@wallet/contracts';
import type { Database, Storage, Transaction } from '@wallet/database';
import { HOUR, type Log, type Metrics, type Restore } from '@wallet/platform';
import type { Jobs } from '../jobs/jobs';
import { schemaOf } from '../service-parts';

const tableOf = (service: ServiceName): string => `${schemaOf(service)}.restore_pause`;

/** The table has a row while the service is paused. */
export const restorePauseStorage = (service: ServiceName): Storage => ({
  owner: `${service} restore`,
  migrations: [
    {
      name: 'pause after a restore',
      sql: `CREATE TABLE ${tableOf(service)} (backup_taken_at timestamptz NOT NULL, restored_at timestamptz NOT NULL)`,
    },
  ],
});

/** If the backup is of a store that was itself paused, the time in doubt starts at the earlier backup. */
export async function pauseAfterRestore(
  transaction: Transaction,
  service: ServiceName,
  { backupTakenAt, restoredAt }: Restore,
): Promise<void> {
  await transaction.query(
    `WITH earlier AS (DELETE FROM ${tableOf(service)} RETURNING backup_taken_at)
     INSERT INTO ${tableOf(service)} SELECT least($1::timestamptz, min(backup_taken_at)), $2 FROM earlier`,
    [backupTakenAt, restoredAt],
  );
}

interface PauseParts {
  readonly database: Database;
  readonly jobs: Jobs;
  readonly log: Log;
  readonly metrics: Metrics;
}

/** Says whether a service still holds back what the lost time may have sent already. */
export class RestorePause {
  /** Only a restore pauses, and no process runs then, so a pause that has ended is not read again. */
  private hasEnded = false;

  /** `what` names the things that wait, such as "Payouts". */
  constructor(
    private readonly service: ServiceName,
    private readonly what: string,
    private readonly parts: PauseParts,
  ) {
    const { jobs, log, metrics } = parts;
    const paused = metrics.gauge(
      'wallet_restore_paused',
      'Whether a service waits for an operator to resume it after a restore',
      ['service'],
    );
    metrics.beforeScrape(async () => paused.set({ service }, (await this.current()) ? 1 : 0));
    jobs.worker('report a pause after a restore', HOUR, async () => {
      const pause = await this.current();
      if (pause) log.warn(`${what} are paused after a restore. Run "wallet resume".`, { ...pause });
    });
  }

  async current(): Promise<Pause | null> {
    if (this.hasEnded) return null;
    const row = await this.parts.database.first<Restore>(
      `SELECT backup_taken_at AS "backupTakenAt", restored_at AS "restoredAt" FROM ${tableOf(this.service)}`,
    );
    if (!row) {
      this.hasEnded = true;
      return null;
    }
    return {
      backupTakenAt: row.backupTakenAt.toISOString(),
      restoredAt: row.restoredAt.toISOString(),
    };
  }

  async findings(): Promise<CheckResult[]> {
    if (!(await this.current())) return [];
    const advice = 'Run "wallet resume" to review what may have gone out since the backup.';
    return [findingsOf('restore').problem(`${this.what} are paused after a restore.`, advice)];
  }

  /** False if it had ended already. */
  async end(transaction: Transaction): Promise<boolean> {
    return !!(await transaction.first(`DELETE FROM ${tableOf(this.service)} RETURNING 1`));
  }
}
