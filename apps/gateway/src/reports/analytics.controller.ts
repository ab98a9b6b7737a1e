import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { Bus } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Clock, SECOND, Unavailable } from '@wallet/platform';
import { Calendar, type Wire } from '@wallet/reports';
import { StoreCalendar } from '../common/api-request';
import { Presenter } from '../common/presenter';
import { Permissions, Roles } from '../common/route.decorators';
import { AnalyticsChartQuery, AnalyticsSummaryQuery, Chart, Summary } from './reports.dto';

const COUNT_TIMEOUT_MS = 2 * SECOND;

@Controller('wp-json/wkwp-wallet/v1/analytics')
@Roles('staff')
export class AnalyticsController {
  constructor(
    private readonly bus: Bus,
    private readonly currency: Currency,
    private readonly clock: Clock,
    private readonly presenter: Presenter,
  ) {}

  @Get('summary')
  @Permissions('reports:read')
  @ApiOperation({
    operationId: 'get_analytics_summary',
    summary: 'Sum up the last days, and count what waits for staff',
  })
  @ApiOkResponse({ schema: Summary })
  async summary(
    @Query() query: AnalyticsSummaryQuery,
    @StoreCalendar() calendar: Calendar,
  ): Promise<Wire<typeof Summary>> {
    const from = calendar.dayBefore(this.clock.now(), query.window - 1).start;
    const [book, pendingWithdrawals, pendingKyc, pendingRefundRequests] = await Promise.all([
      this.bus.call('ledger.summary', { from }),
      this.waiting('payments.pending_withdrawals'),
      this.waiting('kyc.count_pending'),
      this.waiting('payments.pending_refund_requests'),
    ]);
    const queues = { pendingWithdrawals, pendingKyc, pendingRefundRequests };
    return this.presenter.one(Summary, { ...book, ...queues, window: query.window, from });
  }

  @Get('chart')
  @Permissions('reports:read')
  @ApiOperation({
    operationId: 'get_analytics_chart',
    summary: 'Give one figure for each of the last days',
  })
  @ApiOkResponse({ schema: Chart })
  async chart(
    @Query() { metric, days: length }: AnalyticsChartQuery,
    @StoreCalendar() calendar: Calendar,
  ): Promise<Wire<typeof Chart>> {
    const days = calendar.lastDays(this.clock.now(), length);
    const dayStarts = days.map(({ start }) => start);
    const values = await this.bus.call('ledger.chart', { metric, dayStarts });
    const points = days.map(({ date }, day) => {
      const value = values[day] ?? '0';
      return { date, value: metric === 'count' ? Number(value) : this.currency.toNumber(value) };
    });
    return { metric, points };
  }

  /** The money figures are still worth showing while a queue's service is down. */
  private async waiting(
    queue:
      'payments.pending_withdrawals' | 'payments.pending_refund_requests' | 'kyc.count_pending',
  ): Promise<number | null> {
    try {
      return await this.bus.call(queue, {}, { timeoutMs: COUNT_TIMEOUT_MS });
    } catch (error) {
      if (error instanceof Unavailable) return null;
      throw error;
    }
  }
}
