import { Injectable } from '@nestjs/common';
import type { ExpiryNotice, UserId } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus, Jobs, Outbox } from '@wallet/messaging';
import { Clock, HOUR } from '@wallet/platform';
import { DateTime } from 'luxon';

const DAYS_AHEAD = 7;
const BATCH_SIZE = 500;

/** Mails a customer once for each day, in the store's time zone, on which their credit expires. */
@Injectable()
export class ExpiryRemindersService {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    jobs.every('remind of expiring credit', HOUR, () => this.remind());
  }

  /** Every run looks at all the days ahead, which covers downtime and credit that came late. */
  private async remind(): Promise<void> {
    const { store } = await this.accounts.settings();
    const now = DateTime.fromMillis(this.clock.now(), { zone: store.timezone, locale: 'en' });
    for (let days = 0; days <= DAYS_AHEAD; days++) await this.remindOf(now.plus({ days }));
    await this.database.query('DELETE FROM notifications.expiry_reminders WHERE day < $1', [
      now.minus({ days: 1 }).toISODate(),
    ]);
  }

  /** Credit that lasts to the end of a day expires at midnight, so midnight counts as that day. */
  private async remindOf(day: DateTime): Promise<void> {
    const after = day.startOf('day').toJSDate().toISOString();
    const until = day.plus({ days: 1 }).startOf('day').toJSDate().toISOString();
    for (let afterUserId: UserId | undefined = 0; afterUserId !== undefined;) {
      const batch = { after, until, afterUserId, limit: BATCH_SIZE };
      const notices: readonly ExpiryNotice[] = await this.bus.call('ledger.expiring', batch);
      if (notices.length > 0) await this.remindOnce(day, notices);
      afterUserId = notices[BATCH_SIZE - 1]?.userId;
    }
  }

  /** The row and the event share a transaction, so a crash neither loses nor repeats a reminder. */
  private remindOnce(day: DateTime, notices: readonly ExpiryNotice[]): Promise<void> {
    const date = day.toFormat('d MMMM yyyy');
    return this.database.transaction(async (transaction) => {
      const marked = await transaction.query<{ user_id: UserId }>(
        `INSERT INTO notifications.expiry_reminders SELECT $1::date, unnest($2::int[])
         ON CONFLICT DO NOTHING RETURNING user_id`,
        [day.toISODate(), notices.map(({ userId }) => userId)],
      );
      const due = new Set(marked.map((row) => row.user_id));
      for (const notice of notices.filter(({ userId }) => due.has(userId)))
        this.outbox.add(transaction, { type: 'credit.expiring', ...notice, date });
    });
  }
}
