import type { Readable } from 'node:stream';
import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { invalidParams } from '@wallet/contracts';
import {
  Calendar,
  PeriodReport,
  periodTable,
  StaffTables,
  TrialBalance,
  trialBalanceTable,
  type Wire,
} from '@wallet/reports';
import type { FastifyReply } from 'fastify';
import { StoreCalendar } from '../common/api-request';
import { ApiException } from '../common/api.exception';
import { Downloads } from '../common/downloads';
import { Permissions, Roles } from '../common/route.decorators';
import { PeriodReportQuery, TrialBalanceQuery } from './reports.dto';

@Controller('wp-json/wkwp-wallet/v1/reports')
@Roles('staff')
export class ReportsController {
  constructor(
    private readonly tables: StaffTables,
    private readonly downloads: Downloads,
  ) {}

  @Get('trial_balance')
  @Permissions('reports:read')
  @ApiOperation({
    operationId: 'get_trial_balance',
    summary: "Show every store account and the wallets' total, which sum to zero",
  })
  @ApiOkResponse({ schema: TrialBalance })
  async trialBalance(
    @Query() query: TrialBalanceQuery,
    @StoreCalendar() calendar: Calendar,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Wire<typeof TrialBalance> | Readable> {
    const report = await this.tables.trialBalance(calendar.period({ to: query.at }));
    return query.format === 'csv' ? this.downloads.csv(reply, trialBalanceTable(report)) : report;
  }

  @Get('period')
  @Permissions('reports:read')
  @ApiOperation({
    operationId: 'get_period_report',
    summary: "Show a period's opening liability, movements and closing liability",
  })
  @ApiOkResponse({ schema: PeriodReport })
  async period(
    @Query() query: PeriodReportQuery,
    @StoreCalendar() calendar: Calendar,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Wire<typeof PeriodReport> | Readable> {
    const { from, before } = calendar.period(query);
    if (from && before && from >= before)
      throw new ApiException(invalidParams({ to: 'to must not be before from' }));
    const report = await this.tables.period({ from, before });
    return query.format === 'csv' ? this.downloads.csv(reply, periodTable(report)) : report;
  }
}
