import { Body, Controller, Delete, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiAcceptedResponse, ApiCreatedResponse, ApiOperation } from '@nestjs/swagger';
import type { Page, RequestContext } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { MINUTE } from '@wallet/platform';
import type { Wire } from '@wallet/reports';
import { Caller } from '../auth/caller.decorators';
import { unwrap } from '../common/api.exception';
import { IdParams } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { Permissions, Roles, UnknownParameters } from '../common/route.decorators';
import { PageQuery } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import { CreateScheduledExportDto, Export, Queued } from './scheduled-exports.dto';

@Controller('wp-json/wkwp-wallet/v1/scheduled_exports')
@Roles('staff')
export class ScheduledExportsController {
  constructor(
    private readonly bus: Bus,
    private readonly presenter: Presenter,
  ) {}

  @Post()
  @Permissions('exports:write')
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({
    operationId: 'create_scheduled_export',
    summary: 'Have a report mailed as CSV after each day, week or month',
  })
  @ApiCreatedResponse({ schema: Export })
  async create(
    @Body() { report, filters = {}, frequency, recipients }: CreateScheduledExportDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Export>> {
    const order = { ...caller, report, filters, frequency, recipients };
    const schedule = unwrap(await this.bus.call('notifications.schedule_export', order));
    return this.presenter.one(Export, schedule);
  }

  @Get()
  @Permissions('reports:read')
  @ApiOperation({ operationId: 'list_scheduled_exports', summary: 'List the scheduled exports' })
  @Paginated(Export)
  async list(@Query() { slice }: PageQuery): Promise<Page<Wire<typeof Export>>> {
    return this.presenter.page(Export, await this.bus.call('notifications.exports', { slice }));
  }

  @Delete(':id')
  @HttpCode(204)
  @Permissions('exports:write')
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({ operationId: 'delete_scheduled_export', summary: 'End a scheduled export' })
  async delete(@Param() { id }: IdParams, @Caller() caller: RequestContext): Promise<void> {
    unwrap(await this.bus.call('notifications.delete_export', { ...caller, id }));
  }

  @Post(':id/run')
  @HttpCode(202)
  @Permissions('exports:write')
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({ operationId: 'run_scheduled_export', summary: 'Mail the period in progress now' })
  @ApiAcceptedResponse({ schema: Queued })
  async run(
    @Param() { id }: IdParams,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Queued>> {
    return unwrap(
      await this.bus.call('notifications.run_export', { ...caller, id }, { timeoutMs: MINUTE }),
    );
  }
}
