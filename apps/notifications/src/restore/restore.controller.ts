import { Controller } from '@nestjs/common';
import type { ReplyOf, RequestOf, WaitingMessages } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Checkup } from '@wallet/hosting';
import { Handles, Outbox } from '@wallet/messaging';
import { MessagePause } from './message-pause';

/** Shows an operator the mails and webhooks that a restore holds back, and lets them go. */
@Controller()
export class RestoreController {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly pause: MessagePause,
    checkup: Checkup,
  ) {
    checkup.add('restore', () => pause.findings());
  }

  @Handles('notifications.pause')
  async review(): Promise<ReplyOf<'notifications.pause'>> {
    const pause = await this.pause.current();
    if (!pause) return null;
    const waiting = await this.database.query<WaitingMessages>(
      `SELECT channel, name, (count(*) FILTER (WHERE at < $1))::int AS "fromBackup",
         (count(*) FILTER (WHERE at >= $1))::int AS "sinceRestore"
       FROM (
         SELECT 'mail' AS channel, template AS name, queued_at AS at
         FROM notifications.deliveries WHERE status = 'pending'
         UNION ALL
         SELECT 'webhook', event, created_at FROM notifications.webhook_deliveries WHERE status = 'pending'
       ) AS waiting GROUP BY channel, name ORDER BY channel DESC, name`,
      [pause.restoredAt],
    );
    return { ...pause, waiting };
  }

  @Handles('notifications.resume')
  async resume({ actor }: RequestOf<'notifications.resume'>): Promise<null> {
    await this.database.transaction(async (transaction) => {
      if (await this.pause.end(transaction))
        this.outbox.add(transaction, { type: 'restore.messages_resumed', actor });
    });
    return null;
  }
}
