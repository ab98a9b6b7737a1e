import { Controller } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { type Liability, type ReplyOf, type RequestOf, STORE_ACCOUNTS } from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { type Minor, minor } from '@wallet/money';
import { VIEW } from '../read-model/tables';
import {
  balanceBefore,
  type Flow,
  flowsBetween,
  flowsSince,
  movementsIn,
  sumOf,
  sumsByDay,
} from './flows';
import { ReadBalances } from './reports.queries';

/** A past balance is the current one less the flows since, so recent periods cost the least. */
@Controller()
export class ReportsController {
  constructor(private readonly queries: QueryBus) {}

  @Handles('ledger.summary')
  async summary({ from }: RequestOf<'ledger.summary'>): Promise<ReplyOf<'ledger.summary'>> {
    const query = new ReadBalances<{ flows: Flow[]; active: string }>(
      `${flowsSince(from)} AS flows,
       (SELECT count(*) FROM ${VIEW}.wallets WHERE last_activity_at >= $1) AS active`,
      [from],
    );
    const { now, flows, active } = await this.queries.execute(query);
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

  @Handles('ledger.chart')
  async chart({ metric, dayStarts }: RequestOf<'ledger.chart'>): Promise<Minor[]> {
    const starts = dayStarts.map((start) => Date.parse(start));
    const query = new ReadBalances<{ days: Record<number, Minor> | null }>(
      `${sumsByDay(metric)} AS days`,
      [starts, starts[0]],
    );
    const { now, days } = await this.queries.execute(query);
    const values = starts.map((_, day) => days?.[day] ?? '0');
    if (metric !== 'liability') return values;
    let balance = values.reduce((left, value) => left - BigInt(value), BigInt(now.wallets ?? 0));
    return values.map((value) => minor((balance += BigInt(value))));
  }

  /** The wallets are added up one by one, so that a total of zero also checks their balances. */
  @Handles('ledger.trial_balance')
  async trialBalance({
    before,
  }: RequestOf<'ledger.trial_balance'>): Promise<ReplyOf<'ledger.trial_balance'>> {
    const query = new ReadBalances<{ since: Flow[]; wallets: Minor }>(
      `${flowsSince(before)} AS since,
       (SELECT coalesce(sum(balance), 0)::text FROM ${VIEW}.wallets) AS wallets`,
    );
    const { now, since, wallets } = await this.queries.execute(query);
    return (['wallets', ...STORE_ACCOUNTS] as const).map((account) => ({
      account,
      balance: balanceBefore(since, { ...now, wallets }, account),
    }));
  }

  @Handles('ledger.period')
  async period(request: RequestOf<'ledger.period'>): Promise<ReplyOf<'ledger.period'>> {
    const { from = new Date(0).toISOString(), before } = request;
    const query = new ReadBalances<{ during: Flow[]; since: Flow[] }>(
      `${flowsBetween(from, before)} AS during, ${flowsSince(before)} AS since`,
    );
    const { now, during, since } = await this.queries.execute(query);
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
