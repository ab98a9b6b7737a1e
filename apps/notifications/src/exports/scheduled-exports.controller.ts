import { Controller } from '@nestjs/common';
import { AccountsClient } from '@wallet/accounts-client';
import {
  type ExportOrder,
  invalidParams,
  mapPage,
  notFound,
  ok,
  type Page,
  type RequestOf,
  type Result,
  type ScheduledExport,
} from '@wallet/contracts';
import { Database, pageOfEntities } from '@wallet/database';
import { Handles, IdempotencyStore, Outbox } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Clock } from '@wallet/platform';
import { ExportMailer } from './export-mailer';
import { queryOf } from './filter.rules';
import { currentSpan, nextStart, startOfPeriod } from './period.rules';
import { ScheduledExportEntity } from './scheduled-export.entity';

const NO_SUCH_EXPORT = notFound('scheduled export');

const orderOf = ({ report, filters, frequency, recipients }: ExportOrder): ExportOrder => ({
  report,
  filters,
  frequency,
  recipients,
});

const toView = ({ start, ...schedule }: ScheduledExportEntity, zone: string): ScheduledExport => ({
  ...schedule,
  nextRunAt: nextStart(start, schedule.frequency, zone).at,
  lastRunAt: schedule.lastRunAt?.toISOString() ?? null,
  createdAt: schedule.createdAt.toISOString(),
});

@Controller()
export class ScheduledExportsController {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly outbox: Outbox,
    private readonly mailer: ExportMailer,
    private readonly currency: Currency,
    private readonly clock: Clock,
  ) {}

  @Handles('notifications.schedule_export')
  async create(
    request: RequestOf<'notifications.schedule_export'>,
  ): Promise<Result<ScheduledExport>> {
    const { actor, frequency, recipients } = request;
    if (recipients.length === 0) return invalidParams({ recipients: 'Name at least one address.' });
    const query = queryOf(request, this.currency);
    if (!query.ok) return query;
    const zone = await this.zone();
    const order = { ...orderOf(request), recipients: [...new Set(recipients)] };
    return this.idempotencyStore.once(request, async (transaction) => {
      const schedule = await transaction.manager.save(ScheduledExportEntity, {
        ...order,
        start: startOfPeriod(this.clock.now(), frequency, zone),
        lastRunAt: null,
        createdAt: this.clock.date(),
      });
      const { id } = schedule;
      this.outbox.add(transaction, { type: 'scheduled_export.created', actor, id, order });
      return ok(toView(schedule, zone));
    });
  }

  @Handles('notifications.exports')
  async list({ slice }: RequestOf<'notifications.exports'>): Promise<Page<ScheduledExport>> {
    const zone = await this.zone();
    const query = this.database.manager.createQueryBuilder(ScheduledExportEntity, 'schedule');
    return mapPage(await pageOfEntities(query, slice), (schedule) => toView(schedule, zone));
  }

  @Handles('notifications.delete_export')
  delete(request: RequestOf<'notifications.delete_export'>): Promise<Result<null>> {
    const { id, actor } = request;
    return this.idempotencyStore.once(request, async (transaction) => {
      const schedules = transaction.manager.getRepository(ScheduledExportEntity);
      const schedule = await schedules.findOne({
        where: { id },
        lock: { mode: 'pessimistic_write' },
      });
      if (!schedule) return NO_SUCH_EXPORT;
      await schedules.delete(id);
      const order = orderOf(schedule);
      this.outbox.add(transaction, { type: 'scheduled_export.deleted', actor, id, order });
      return ok(null);
    });
  }

  @Handles('notifications.run_export')
  async run(
    request: RequestOf<'notifications.run_export'>,
  ): Promise<Result<{ attached: boolean }>> {
    const { id, actor } = request;
    const schedule = await this.database.manager.findOneBy(ScheduledExportEntity, { id });
    if (!schedule)
      return this.idempotencyStore.once(request, () => Promise.resolve(NO_SUCH_EXPORT));
    const order = orderOf(schedule);
    const span = currentSpan(this.clock.now(), order.frequency, await this.zone());
    const { attached, enqueue } = await this.mailer.prepare(order, span);
    return this.idempotencyStore.once(request, async (transaction) => {
      await enqueue(transaction);
      this.outbox.add(transaction, { type: 'scheduled_export.run', actor, id, order });
      return ok({ attached });
    });
  }

  private async zone(): Promise<string> {
    return (await this.accounts.settings()).store.timezone;
  }
}
