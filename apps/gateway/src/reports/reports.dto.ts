import { Type } from '@sinclair/typebox';
import { CHART_METRICS, type ChartMetric } from '@wallet/contracts';
import { type Moment, Shape } from '@wallet/reports';
import { IsIn, IsOptional } from 'class-validator';
import { IsInteger, IsMoment } from '../input/validators';

export class AnalyticsSummaryQuery {
  @IsOptional()
  @IsInteger({ max: 365, description: "Days in the store's time zone, today included." })
  window = 30;
}

export class AnalyticsChartQuery {
  @IsOptional()
  @IsInteger({ max: 365, description: "Days in the store's time zone, today included." })
  days = 30;
  @IsOptional() @IsIn(CHART_METRICS) metric: ChartMetric = 'net';
}

const Waiting = {
  ...Shape.nullable(Type.Integer()),
  description: 'Null while its service does not answer.',
};

export const Summary = Type.Object({
  window: Type.Integer(),
  from: Shape.time,
  currency: Shape.currency,
  total_credited: Shape.from('credited', Shape.amount),
  total_debited: Shape.from('debited', Shape.amount),
  transaction_count: Shape.from('entries', Type.Integer()),
  active_wallets: Type.Integer(),
  fees: Shape.amount,
  total_liability: Shape.from('liability', {
    ...Shape.amount,
    description: 'What all wallets hold now.',
  }),
  undelivered_gifts: Shape.amount,
  outstanding_bnpl: Shape.from('outstandingLoans', Shape.amount),
  pending_withdrawals: Waiting,
  pending_kyc: Waiting,
  pending_refund_requests: Waiting,
});

export const Chart = Type.Object({
  metric: Shape.choice(CHART_METRICS),
  points: Type.Array(Type.Object({ date: Type.String({ format: 'date' }), value: Type.Number() })),
});

class ReportQuery {
  @IsOptional() @IsIn(['json', 'csv']) format: 'json' | 'csv' = 'json';
}

export class TrialBalanceQuery extends ReportQuery {
  @IsOptional() @IsMoment({ description: 'A bare date means the end of that day.' }) at?: Moment;
}

export class PeriodReportQuery extends ReportQuery {
  @IsOptional()
  @IsMoment({ description: "A bare date is a day in the store's time zone." })
  from?: Moment;
  @IsOptional() @IsMoment({ description: 'Included.' }) to?: Moment;
}
