import { Injectable } from '@nestjs/common';
import type { CheckResult } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Checkup } from '@wallet/hosting';
import { Clock, Config } from '@wallet/platform';
import { lastBackupAt } from '../backup/last-backup';
import {
  backupFinding,
  durabilityFindings,
  EMBEDDED_FINDINGS,
  eventStoreFindings,
  replicationFinding,
  type Server,
} from './storage.rules';

/** Checks that what the ledger has acknowledged would survive a crash, a failover or a lost disk. */
@Injectable()
export class StorageChecks {
  constructor(
    private readonly database: Database,
    config: Config,
    clock: Clock,
    checkup: Checkup,
  ) {
    checkup.add('database', async () => [
      ...(config.databaseUrl ? await this.checkServer() : EMBEDDED_FINDINGS),
      ...eventStoreFindings(config.eventStoreUrl),
    ]);
    checkup.add('backup', async () => {
      const takenAt = await lastBackupAt(config, database);
      return [backupFinding(takenAt && clock.now() - takenAt.getTime())];
    });
  }

  /** Any user may read these settings and count the standbys, though not see their state. */
  private async checkServer(): Promise<CheckResult[]> {
    const servers = await this.database.transaction((transaction) =>
      transaction.query<Server>(
        `SELECT pg_is_in_recovery() AS "isStandby", current_setting('fsync') AS fsync,
           current_setting('full_page_writes') AS "fullPageWrites",
           current_setting('synchronous_commit') AS "synchronousCommit",
           current_setting('synchronous_standby_names') AS "synchronousStandbyNames",
           (SELECT count(*)::int FROM pg_stat_replication) AS standbys`,
      ),
    );
    return servers.flatMap((server) => [...durabilityFindings(server), replicationFinding(server)]);
  }
}
