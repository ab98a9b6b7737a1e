import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import {
  EXPORT_FREQUENCIES,
  EXPORTED_REPORTS,
  type ExportedReport,
  type ExportFrequency,
  mapPage,
  type Page,
  type ScheduledExport,
} from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { MINUTE } from '@wallet/platform';
import {
  accepted,
  ApiCall,
  Field,
  type ListCall,
  ListRoute,
  Route,
  Shape,
  type Wire,
} from '../kit';

class NewExport {
  @Field.choice(EXPORTED_REPORTS) report!: ExportedReport;

  @Field.object({
    optional: true,
    schema: Type.Object({}, { additionalProperties: true }),
    about: "Those of the report's own route, without the dates.",
  })
  filters?: Record<string, unknown>;

  @Field.choice(EXPORT_FREQUENCIES) frequency!: ExportFrequency;
  @Field.list(Field.email(), { max: 10 }) recipients!: string[];
}

class ExportLookup {
  @Field.id() id!: number;
}

const Export = Type.Object({
  id: Type.Integer(),
  report: Shape.choice(EXPORTED_REPORTS),
  filters: Type.Record(Type.String(), Type.Unknown()),
  frequency: Shape.choice(EXPORT_FREQUENCIES),
  recipients: Type.Array(Type.String()),
  next_run_at: Shape.time,
  last_run_at: Shape.nullable(Shape.time),
  created_at: Shape.time,
});

const Queued = Type.Object({
  attached: Type.Boolean({ description: 'False if the file was too big to attach.' }),
});

const exportOf = (schedule: ScheduledExport): Wire<typeof Export> => ({
  id: schedule.id,
  report: schedule.report,
  filters: schedule.filters,
  frequency: schedule.frequency,
  recipients: [...schedule.recipients],
  next_run_at: schedule.nextRunAt,
  last_run_at: schedule.lastRunAt,
  created_at: schedule.createdAt,
});

@Controller()
export class ExportRoutes {
  constructor(private readonly bus: Bus) {}

  @Route({
    name: 'create_scheduled_export',
    at: 'POST A /scheduled_exports',
    access: 'staff',
    permission: 'exports:write',
    unknownParameters: 'tolerated',
    summary: 'Have a report mailed as CSV after each day, week or month',
    input: NewExport,
    status: 201,
    answer: Export,
  })
  async create({ input, acting }: ApiCall<NewExport>): Promise<Wire<typeof Export>> {
    const { report, filters = {}, frequency, recipients } = input;
    const order = { ...acting, report, filters, frequency, recipients };
    return exportOf(accepted(await this.bus.call('notifications.schedule_export', order)));
  }

  @ListRoute({
    name: 'list_scheduled_exports',
    at: 'GET A /scheduled_exports',
    access: 'staff',
    permission: 'reports:read',
    summary: 'List the scheduled exports',
    item: Export,
  })
  async list({ slice }: ListCall): Promise<Page<Wire<typeof Export>>> {
    return mapPage(await this.bus.call('notifications.exports', { slice }), exportOf);
  }

  @Route({
    name: 'delete_scheduled_export',
    at: 'DELETE A /scheduled_exports/{id}',
    access: 'staff',
    permission: 'exports:write',
    unknownParameters: 'tolerated',
    summary: 'End a scheduled export',
    input: ExportLookup,
  })
  async delete({ input: { id }, acting }: ApiCall<ExportLookup>): Promise<void> {
    accepted(await this.bus.call('notifications.delete_export', { ...acting, id }));
  }

  @Route({
    name: 'run_scheduled_export',
    at: 'POST A /scheduled_exports/{id}/run',
    access: 'staff',
    permission: 'exports:write',
    unknownParameters: 'tolerated',
    summary: 'Mail the period in progress now',
    input: ExportLookup,
    status: 202,
    answer: Queued,
  })
  async run({ input: { id }, acting }: ApiCall<ExportLookup>): Promise<Wire<typeof Queued>> {
    return accepted(
      await this.bus.call('notifications.run_export', { ...acting, id }, { timeoutMs: MINUTE }),
    );
  }
}
