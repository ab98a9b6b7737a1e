import { Injectable } from '@nestjs/common';
import { AccountsClient } from '@wallet/accounts-client';
import { Database } from '@wallet/database';
import { Jobs } from '@wallet/messaging';
import { Clock, Log, MINUTE } from '@wallet/platform';
import { JsonContains } from 'typeorm';
import { ExportMailer } from './export-mailer';
import { endedPeriod } from './period.rules';
import { ScheduledExportEntity } from './scheduled-export.entity';

/** Lets the ledger commit what it decided in a period's last instant. */
const GRACE_MS = MINUTE;

/** Mails every period that has ended, once and in order. */
@Injectable()
export class ScheduledExportsService {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly mailer: ExportMailer,
    private readonly clock: Clock,
    private readonly log: Log,
    jobs: Jobs,
  ) {
    jobs.every('mail scheduled exports', MINUTE, () => this.mailEndedPeriods());
  }

  private async mailEndedPeriods(): Promise<void> {
    for (const schedule of await this.database.manager.find(ScheduledExportEntity)) {
      await this.catchUp(schedule).catch((err: unknown) =>
        this.log.warn('An export was deferred until the next run', { exportId: schedule.id, err }),
      );
    }
  }

  private async catchUp(schedule: ScheduledExportEntity): Promise<void> {
    const { timezone } = (await this.accounts.settings()).store;
    const period = endedPeriod(schedule, this.clock.now() - GRACE_MS, timezone);
    if (!period) return;
    const mail = await this.mailer.prepare(schedule, period.span);
    // The compare-and-set keeps two replicas from mailing one period.
    const isOurs = await this.database.transaction(async (transaction) => {
      const { affected } = await transaction.manager.update(
        ScheduledExportEntity,
        { id: schedule.id, start: JsonContains({ day: schedule.start.day }) },
        { start: period.next, lastRunAt: this.clock.date() },
      );
      if (affected) await mail.enqueue(transaction);
      return Boolean(affected);
    });
    if (isOurs) await this.catchUp({ ...schedule, start: period.next });
  }
}
