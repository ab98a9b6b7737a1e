import { Injectable } from '@nestjs/common';
import { Database } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Jobs } from '@wallet/messaging';
import { Clock, Log, MINUTE } from '@wallet/platform';
import { ExportMailer } from './export-mailer';
import { dayBefore, nextStart, startOfPeriod } from './period.rules';
import { type Schedule, SCHEDULES } from './scheduled-export.entity';

/** Lets the moves that were decided in a period's last instant commit. */
const GRACE_MS = MINUTE;

/** Mails every period that has ended, once and in order. */
@Injectable()
export class ExportJob {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly mails: ExportMailer,
    private readonly clock: Clock,
    private readonly log: Log,
    jobs: Jobs,
  ) {
    jobs.every('mail scheduled exports', MINUTE, () => this.mailWhatIsDue());
  }

  private async mailWhatIsDue(): Promise<void> {
    for (const schedule of await this.database.query<Schedule>(`SELECT * FROM ${SCHEDULES}`)) {
      await this.catchUp(schedule).catch((err: unknown) =>
        this.log.warn('An export was put off until the next run', { exportId: schedule.id, err }),
      );
    }
  }

  private async catchUp(schedule: Schedule): Promise<void> {
    const { id, report, frequency } = schedule;
    const { timezone } = (await this.accounts.settings()).store;
    const now = this.clock.now() - GRACE_MS;
    for (let { start } = schedule; ;) {
      let end = nextStart(start, frequency, timezone);
      if (Date.parse(end.at) > now) return;
      // Wallets are listed as they stand, so the periods that were missed would all be one file.
      const current = startOfPeriod(now, frequency, timezone);
      if (report === 'wallets' && current.day > end.day) end = current;
      const lastDay =
        report === 'wallets' ? startOfPeriod(now, 'daily', timezone).day : dayBefore(end.day);
      const span = { from: start.at, before: end.at, firstDay: start.day, lastDay };
      const mail = await this.mails.prepare(schedule, span);
      const isOurs = await this.database.transaction(async (transaction) => {
        const moved = await transaction.first(
          `UPDATE ${SCHEDULES} SET start = $3, last_run_at = $4
           WHERE id = $1 AND start ->> 'day' = $2 RETURNING 1`,
          [id, start.day, JSON.stringify(end), this.clock.date()],
        );
        if (moved) await mail.queue(transaction);
        return Boolean(moved);
      });
      if (!isOurs) return;
      start = end;
    }
  }
}
