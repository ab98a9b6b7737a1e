import type { Readable } from 'node:stream';
import { Controller } from '@nestjs/common';
import { invalidParams } from '@wallet/contracts';
import {
  PeriodReport,
  periodTable,
  StaffTables,
  TrialBalance,
  trialBalanceTable,
} from '@wallet/reports';
import { ApiCall, csvDownload, Field, type Moment, Rejection, Route, type Wire } from '../kit';

class ReportQuery {
  @Field.choice(['json', 'csv'], { optional: true }) format: 'json' | 'csv' = 'json';
}

class TrialBalanceQuery extends ReportQuery {
  @Field.time({ optional: true, about: 'A bare date means the end of that day.' }) at?: Moment;
}

class PeriodQuery extends ReportQuery {
  @Field.time({ optional: true, about: "A bare date is a day in the store's time zone." })
  from?: Moment;

  @Field.time({ optional: true, about: 'Included.' }) to?: Moment;
}

@Controller()
export class ReportRoutes {
  constructor(private readonly tables: StaffTables) {}

  @Route({
    name: 'get_trial_balance',
    at: 'GET A /reports/trial_balance',
    access: 'staff',
    permission: 'reports:read',
    summary: "Show every store account and the wallets' total, which sum to zero",
    input: TrialBalanceQuery,
    answer: TrialBalance,
    offersCsv: true,
  })
  async trialBalance(
    call: ApiCall<TrialBalanceQuery>,
  ): Promise<Wire<typeof TrialBalance> | Readable> {
    const report = await this.tables.trialBalance(call.calendar.period({ to: call.input.at }));
    return call.input.format === 'csv' ? csvDownload(call, trialBalanceTable(report)) : report;
  }

  @Route({
    name: 'get_period_report',
    at: 'GET A /reports/period',
    access: 'staff',
    permission: 'reports:read',
    summary: "Show a period's opening liability, movements and closing liability",
    input: PeriodQuery,
    answer: PeriodReport,
    offersCsv: true,
  })
  async period(call: ApiCall<PeriodQuery>): Promise<Wire<typeof PeriodReport> | Readable> {
    const { from, before } = call.calendar.period(call.input);
    if (from && before && from >= before)
      throw new Rejection(invalidParams({ to: 'to must not be before from' }));
    const report = await this.tables.period({ from, before });
    return call.input.format === 'csv' ? csvDownload(call, periodTable(report)) : report;
  }
}
