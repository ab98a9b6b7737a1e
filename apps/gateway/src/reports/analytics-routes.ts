import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { CHART_METRICS, type ChartMetric } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Clock, SECOND, Unavailable } from '@wallet/platform';
import { ApiCall, Field, Route, Shape, type Wire } from '../kit';

const PATIENCE_MS = 2 * SECOND;
const DAYS = { optional: true, max: 365, about: "Days in the store's time zone, today included." };

class SummaryQuery {
  @Field.integer(DAYS) window = 30;
}

class ChartQuery {
  @Field.integer(DAYS) days = 30;
  @Field.choice(CHART_METRICS, { optional: true }) metric: ChartMetric = 'net';
}

const Waiting = {
  ...Shape.nullable(Type.Integer()),
  description: 'Null while its service does not answer.',
};

const Summary = Type.Object({
  window: Type.Integer(),
  from: Shape.time,
  currency: Shape.currency,
  total_credited: Shape.amount,
  total_debited: Shape.amount,
  transaction_count: Type.Integer(),
  active_wallets: Type.Integer(),
  fees: Shape.amount,
  total_liability: { ...Shape.amount, description: 'What all wallets hold now.' },
  undelivered_gifts: Shape.amount,
  outstanding_bnpl: Shape.amount,
  pending_withdrawals: Waiting,
  pending_kyc: Waiting,
  pending_refund_requests: Waiting,
});

const Chart = Type.Object({
  metric: Shape.choice(CHART_METRICS),
  points: Type.Array(Type.Object({ date: Type.String({ format: 'date' }), value: Type.Number() })),
});

@Controller()
export class AnalyticsRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly currency: Currency,
    private readonly clock: Clock,
  ) {}

  @Route({
    name: 'get_analytics_summary',
    at: 'GET A /analytics/summary',
    access: 'staff',
    permission: 'reports:read',
    summary: 'Sum up the last days, and count what waits for staff',
    input: SummaryQuery,
    answer: Summary,
  })
  async summary({ input, calendar }: ApiCall<SummaryQuery>): Promise<Wire<typeof Summary>> {
    const { currency } = this;
    const from = calendar.dayBefore(this.clock.now(), input.window - 1).start;
    const [book, withdrawals, kyc, refundRequests] = await Promise.all([
      this.bus.call('ledger.summary', { from }),
      this.waiting('payments.pending_withdrawals'),
      this.waiting('kyc.count_pending'),
      this.waiting('payments.pending_refund_requests'),
    ]);
    return {
      window: input.window,
      from,
      currency: currency.code,
      total_credited: currency.toNumber(book.credited),
      total_debited: currency.toNumber(book.debited),
      transaction_count: book.entries,
      active_wallets: book.activeWallets,
      fees: currency.toNumber(book.fees),
      total_liability: currency.toNumber(book.liability),
      undelivered_gifts: currency.toNumber(book.undeliveredGifts),
      outstanding_bnpl: currency.toNumber(book.outstandingLoans),
      pending_withdrawals: withdrawals,
      pending_kyc: kyc,
      pending_refund_requests: refundRequests,
    };
  }

  @Route({
    name: 'get_analytics_chart',
    at: 'GET A /analytics/chart',
    access: 'staff',
    permission: 'reports:read',
    summary: 'Give one figure for each of the last days',
    input: ChartQuery,
    answer: Chart,
  })
  async chart({ input, calendar }: ApiCall<ChartQuery>): Promise<Wire<typeof Chart>> {
    const { metric, days: length } = input;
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
      return await this.bus.call(queue, {}, { timeoutMs: PATIENCE_MS });
    } catch (error) {
      if (error instanceof Unavailable) return null;
      throw error;
    }
  }
}
