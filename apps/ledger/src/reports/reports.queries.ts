import { QueryHandler } from '@nestjs/cqrs';
import {
  type ChartMetric,
  ENTRY_TYPES,
  type LedgerSummary,
  type Liability,
  type Movement,
  type ReplyOf,
  STORE_ACCOUNTS,
} from '@wallet/contracts';
import { type Minor, minor } from '@wallet/money';
import { CallQuery } from '../bus-call';
import { VIEW } from '../read-model/tables';
import { balanceBefore, BalancesReader, type Flow, flowsBetween, sumOf } from './flows';

const BEGINNING = new Date(0).toISOString();
const NO_FLOWS = `'[]'::json`;
const WALLETS = `account = 'wallets'`;
const NET = 'credited - debited';

/** What each metric adds up, and over which roll-ups. */
const METRICS: Record<ChartMetric, readonly [sum: string, where: string]> = {
  credited: ['credited', WALLETS],
  debited: ['debited', WALLETS],
  net: [NET, WALLETS],
  count: ['legs', WALLETS],
  transfers: ['credited', `${WALLETS} AND type IN ('transfer', 'transfer_request', 'qr_pay')`],
  gifts: ['credited', `${WALLETS} AND type = 'gift'`],
  fees: [NET, `account = 'fees'`],
  withdrawals: ['debited', `${WALLETS} AND type = 'withdrawal'`],
  liability: [NET, WALLETS],
};

/** Delivering a bought gift moves it between the two parts of the liability, so it counts once. */
const movementsIn = (flows: readonly Flow[]): Movement[] =>
  ENTRY_TYPES.flatMap((type) => {
    const ofType = flows.filter((flow) => flow.type === type);
    const [wallets, gifts] = [sumOf(ofType, 'wallets'), sumOf(ofType, 'unclaimed_gifts')];
    if (wallets.legs + gifts.legs === 0) return [];
    const { credited, debited, legs: entries, net } = wallets;
    return [{ type, entries, credited, debited, wallets: net, undeliveredGifts: gifts.net }];
  });

export class GetSummary extends CallQuery<'ledger.summary'> {}

@QueryHandler(GetSummary)
export class GetSummaryHandler {
  constructor(private readonly balances: BalancesReader) {}

  async execute({ request: { from } }: GetSummary): Promise<LedgerSummary> {
    const { now, flows, active } = await this.balances.read<{ flows: Flow[]; active: string }>(
      `${flowsBetween(from)} AS flows,
       (SELECT count(*) FROM ${VIEW}.wallets WHERE last_activity_at >= $1) AS active`,
      [from],
    );
    const { credited, debited, legs } = sumOf(flows, 'wallets');
    return {
      credited,
      debited,
      entries: legs,
      fees: sumOf(flows, 'fees').net,
      activeWallets: Number(active),
      liability: now.wallets ?? '0',
      undeliveredGifts: now.unclaimed_gifts ?? '0',
      outstandingLoans: minor(-BigInt(now.bnpl_receivable ?? 0)),
    };
  }
}

export class GetChart extends CallQuery<'ledger.chart'> {}

@QueryHandler(GetChart)
export class GetChartHandler {
  constructor(private readonly balances: BalancesReader) {}

  async execute({ request: { metric, dayStarts } }: GetChart): Promise<Minor[]> {
    const [sum, where] = METRICS[metric];
    const starts = dayStarts.map((start) => Date.parse(start));
    const { now, days } = await this.balances.read<{ days: Record<number, Minor> | null }>(
      `(SELECT json_object_agg(day, value) FROM (
         SELECT width_bucket(quarter, $1::bigint[]) - 1 AS day, sum(${sum})::text AS value
         FROM ${VIEW}.roll_ups WHERE quarter >= $2 AND ${where} GROUP BY 1
       ) AS point) AS days`,
      [starts, starts[0]],
    );
    const values = starts.map((_, day) => days?.[day] ?? '0');
    if (metric !== 'liability') return values;
    let balance = values.reduce((left, value) => left - BigInt(value), BigInt(now.wallets ?? 0));
    return values.map((value) => minor((balance += BigInt(value))));
  }
}

/** The wallets are added up one by one, so that a total of zero also checks their balances. */
export class GetTrialBalance extends CallQuery<'ledger.trial_balance'> {}

@QueryHandler(GetTrialBalance)
export class GetTrialBalanceHandler {
  constructor(private readonly balances: BalancesReader) {}

  async execute({
    request: { before },
  }: GetTrialBalance): Promise<ReplyOf<'ledger.trial_balance'>> {
    const { now, since, wallets } = await this.balances.read<{ since: Flow[]; wallets: Minor }>(
      `${before ? flowsBetween(before) : NO_FLOWS} AS since,
       (SELECT coalesce(sum(balance), 0)::text FROM ${VIEW}.wallets) AS wallets`,
    );
    return (['wallets', ...STORE_ACCOUNTS] as const).map((account) => ({
      account,
      balance: balanceBefore(since, { ...now, wallets }, account),
    }));
  }
}

export class GetPeriod extends CallQuery<'ledger.period'> {}

@QueryHandler(GetPeriod)
export class GetPeriodHandler {
  constructor(private readonly balances: BalancesReader) {}

  async execute({
    request: { from = BEGINNING, before },
  }: GetPeriod): Promise<ReplyOf<'ledger.period'>> {
    const { now, during, since } = await this.balances.read<{ during: Flow[]; since: Flow[] }>(
      `${flowsBetween(from, before)} AS during, ${before ? flowsBetween(before) : NO_FLOWS} AS since`,
    );
    const liabilityBefore = (flows: readonly Flow[]): Liability => ({
      wallets: balanceBefore(flows, now, 'wallets'),
      undeliveredGifts: balanceBefore(flows, now, 'unclaimed_gifts'),
    });
    return {
      opening: liabilityBefore([...during, ...since]),
      movements: movementsIn(during),
      closing: liabilityBefore(since),
    };
  }
}

export const REPORT_HANDLERS = [
  GetSummaryHandler,
  GetChartHandler,
  GetTrialBalanceHandler,
  GetPeriodHandler,
];
