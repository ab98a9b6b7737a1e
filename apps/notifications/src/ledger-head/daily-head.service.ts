import { Injectable } from '@nestjs/common';
import { Database } from '@wallet/database';
import { Bus, Jobs, Outbox } from '@wallet/messaging';
import { Clock, DAY, HOUR } from '@wallet/platform';
import { MessageSender } from '../deliveries/message-sender';

/** A little under a day, so that the hourly job does not send an hour later each time. */
const GAP_MS = DAY - HOUR / 2;

/** Sends the ledger's head out of the store, where whoever cuts the stream cannot reach it. */
@Injectable()
export class DailyHeadService {
  constructor(
    private readonly bus: Bus,
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly sender: MessageSender,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    jobs.every("send the ledger's head", HOUR, () => this.sendIfDue());
    jobs.afterClockSetBack(() =>
      database.query('UPDATE notifications.daily_head SET sent_at = $1 WHERE sent_at > $1', [
        clock.date(),
      ]),
    );
  }

  private async sendIfDue(): Promise<void> {
    const { database } = this;
    const [now, dueBefore] = [this.clock.date(), this.clock.date(-GAP_MS)];
    // The first day starts with the first run.
    await database.query(
      'INSERT INTO notifications.daily_head (sent_at) VALUES ($1) ON CONFLICT DO NOTHING',
      [now],
    );
    const isDue = await database.first('SELECT FROM notifications.daily_head WHERE sent_at <= $1', [
      dueBefore,
    ]);
    if (!isDue) return;
    const { head, events } = await this.bus.call('ledger.signed_head', {});
    if (head === null) return;
    const facts = { head, events, timestamp: now.toISOString() };
    // Without a provider, one more mail would wait each day.
    const isMailed = await this.sender.canSendMail();
    await database.transaction(async (transaction) => {
      const isOurs = await transaction.first(
        'UPDATE notifications.daily_head SET sent_at = $1 WHERE sent_at <= $2 RETURNING 1',
        [now, dueBefore],
      );
      if (isOurs) this.outbox.add(transaction, { type: 'ledger.daily_head', ...facts, isMailed });
    });
  }
}
