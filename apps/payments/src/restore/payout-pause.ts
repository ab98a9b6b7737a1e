import { Injectable } from '@nestjs/common';
import { Database, type Transaction } from '@wallet/database';
import { Jobs, pauseAfterRestore, RestorePause } from '@wallet/messaging';
import { Log, Metrics, type Restore } from '@wallet/platform';

@Injectable()
export class PayoutPause extends RestorePause {
  constructor(database: Database, jobs: Jobs, log: Log, metrics: Metrics) {
    super('payments', 'Payouts', { database, jobs, log, metrics });
  }
}

/**
 * A withdrawal is in doubt if it predates the restore. A new machine's clock may be behind, so the
 * restore is dated after every withdrawal of the backup.
 */
export async function pausePayouts(transaction: Transaction, restore: Restore): Promise<void> {
  const row = await transaction.first<{ at: Date }>(
    `SELECT greatest($1::timestamptz, max(created_at) + interval '1 millisecond') AS at FROM payments.withdrawals`,
    [restore.restoredAt],
  );
  const restoredAt = row?.at ?? restore.restoredAt;
  await pauseAfterRestore(transaction, 'payments', { ...restore, restoredAt });
}
