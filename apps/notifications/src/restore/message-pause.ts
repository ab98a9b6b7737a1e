import { Injectable } from '@nestjs/common';
import { Database, type Transaction } from '@wallet/database';
import { Jobs, pauseAfterRestore, RestorePause } from '@wallet/messaging';
import { Log, Metrics, type Restore } from '@wallet/platform';

/**
 * Holds back bulk mail and webhooks. What somebody asks for after the restore still goes out, such as
 * a code, a reset link or a ping: it cannot be a repeat, and an operator may need it to sign in.
 */
@Injectable()
export class MessagePause extends RestorePause {
  constructor(database: Database, jobs: Jobs, log: Log, metrics: Metrics) {
    super('notifications', 'Mail and webhooks', { database, jobs, log, metrics });
  }
}

/** Whatever waits in the backup may be a repeat, so it leaves the partitions that run during a pause. */
export async function pauseMessages(transaction: Transaction, restore: Restore): Promise<void> {
  await pauseAfterRestore(transaction, 'notifications', restore);
  await transaction.query(
    `UPDATE notifications.work_items
     SET partition = CASE queue WHEN 'mail' THEN 'bulk' ELSE split_part(partition, ' ', 1) END
     WHERE queue IN ('mail', 'webhooks') AND partition <> 'sms'`,
  );
  // An SMS carries a code that lasts minutes, so it is not worth holding.
  await transaction.query(
    `UPDATE notifications.deliveries SET status = 'expired', facts = NULL, finished_at = $1
     WHERE lane = 'sms' AND status = 'pending'`,
    [restore.restoredAt],
  );
}
