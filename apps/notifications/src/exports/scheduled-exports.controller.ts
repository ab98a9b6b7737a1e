import assert from 'node:assert';
import { Controller } from '@nestjs/common';
import {
  type Actor,
  invalidParams,
  mapPage,
  notFound,
  ok,
  type ReplyOf,
  type RequestOf,
  type ScheduledExport,
} from '@wallet/contracts';
import { Conditions, Database, pageOfRows, type Transaction } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Handles, Outbox, IdempotencyStore } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Clock } from '@wallet/platform';
import { ExportMailer } from './export-mailer';
import { queryOf } from './filter.rules';
import { nextStart, startOfPeriod } from './period.rules';
import { type Schedule, SCHEDULES } from './scheduled-export.entity';

const NO_SUCH_EXPORT = notFound('scheduled export');

const viewOf = (schedule: Schedule, zone: string): ScheduledExport => ({
  id: schedule.id,
  report: schedule.report,
  filters: schedule.filters,
  frequency: schedule.frequency,
  recipients: schedule.recipients,
  nextRunAt: nextStart(schedule.start, schedule.frequency, zone).at,
  lastRunAt: schedule.last_run_at?.toISOString() ?? null,
  createdAt: schedule.created_at.toISOString(),
});

@Controller()
export class ScheduledExports {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly outbox: Outbox,
    private readonly mails: ExportMailer,
    private readonly currency: Currency,
    private readonly clock: Clock,
  ) {}

  @Handles('notifications.schedule_export')
  async create(
    order: RequestOf<'notifications.schedule_export'>,
  ): Promise<ReplyOf<'notifications.schedule_export'>> {
    const { actor, report, filters, frequency, recipients } = order;
    if (recipients.length === 0) return invalidParams({ recipients: 'Name at least one address.' });
    const query = queryOf(order, this.currency);
    if (!query.ok) return query;
    const zone = await this.zone();
    const start = startOfPeriod(this.clock.now(), frequency, zone);
    return this.idempotencyStore.once(order, async (transaction) => {
      const schedule = await transaction.first<Schedule>(
        `INSERT INTO ${SCHEDULES} (report, filters, frequency, recipients, start, created_at)
         VALUES ($1, $2, $3, $4, $5, $6) RETURNING *`,
        [
          report,
          JSON.stringify(filters),
          frequency,
          [...new Set(recipients)],
          JSON.stringify(start),
          this.clock.date(),
        ],
      );
      assert(schedule);
      this.audit(transaction, actor, 'created', schedule);
      return ok(viewOf(schedule, zone));
    });
  }

  @Handles('notifications.exports')
  async list({
    slice,
  }: RequestOf<'notifications.exports'>): Promise<ReplyOf<'notifications.exports'>> {
    const zone = await this.zone();
    const page = await pageOfRows<Schedule>(
      this.database,
      { select: '*', from: SCHEDULES, where: new Conditions(), key: 'id' },
      slice,
    );
    return mapPage(page, (schedule) => viewOf(schedule, zone));
  }

  @Handles('notifications.delete_export')
  delete(
    request: RequestOf<'notifications.delete_export'>,
  ): Promise<ReplyOf<'notifications.delete_export'>> {
    return this.idempotencyStore.once(request, async (transaction) => {
      const schedule = await transaction.first<Schedule>(
        `DELETE FROM ${SCHEDULES} WHERE id = $1 RETURNING *`,
        [request.id],
      );
      if (!schedule) return NO_SUCH_EXPORT;
      this.audit(transaction, request.actor, 'deleted', schedule);
      return ok(null);
    });
  }

  @Handles('notifications.run_export')
  async run(
    request: RequestOf<'notifications.run_export'>,
  ): Promise<ReplyOf<'notifications.run_export'>> {
    const schedule = await this.database.first<Schedule>(
      `SELECT * FROM ${SCHEDULES} WHERE id = $1`,
      [request.id],
    );
    if (!schedule)
      return this.idempotencyStore.once(request, () => Promise.resolve(NO_SUCH_EXPORT));
    const [zone, now] = [await this.zone(), this.clock.now()];
    const start = startOfPeriod(now, schedule.frequency, zone);
    const { attached, queue } = await this.mails.prepare(schedule, {
      from: start.at,
      before: nextStart(start, schedule.frequency, zone).at,
      firstDay: start.day,
      lastDay: startOfPeriod(now, 'daily', zone).day,
    });
    return this.idempotencyStore.once(request, async (transaction) => {
      await queue(transaction);
      this.audit(transaction, request.actor, 'run', schedule);
      return ok({ attached });
    });
  }

  private audit(
    transaction: Transaction,
    actor: Actor,
    deed: 'created' | 'deleted' | 'run',
    { id, report, filters, frequency, recipients }: Schedule,
  ): void {
    this.outbox.audit(transaction, {
      actor,
      action: `scheduled_export.${deed}`,
      subject: `scheduled_export:${id}`,
      [deed === 'deleted' ? 'before' : 'after']: { report, filters, frequency, recipients },
    });
  }

  private async zone(): Promise<string> {
    return (await this.accounts.settings()).store.timezone;
  }
}
