import { Controller } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import type { ReplyOf, RequestOf } from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { GetChart, GetPeriod, GetSummary, GetTrialBalance } from './reports.queries';

@Controller()
export class ReportsController {
  constructor(private readonly queries: QueryBus) {}

  @Handles('ledger.summary')
  summary(request: RequestOf<'ledger.summary'>): Promise<ReplyOf<'ledger.summary'>> {
    return this.queries.execute(new GetSummary(request));
  }

  @Handles('ledger.chart')
  chart(request: RequestOf<'ledger.chart'>): Promise<ReplyOf<'ledger.chart'>> {
    return this.queries.execute(new GetChart(request));
  }

  @Handles('ledger.trial_balance')
  trialBalance(
    request: RequestOf<'ledger.trial_balance'>,
  ): Promise<ReplyOf<'ledger.trial_balance'>> {
    return this.queries.execute(new GetTrialBalance(request));
  }

  @Handles('ledger.period')
  period(request: RequestOf<'ledger.period'>): Promise<ReplyOf<'ledger.period'>> {
    return this.queries.execute(new GetPeriod(request));
  }
}
