import assert from 'node:assert';
import { Controller } from '@nestjs/common';
import {
  type ChartMetric,
  ENTRY_TYPES,
  type LedgerSummary,
  type Liability,
  type Movement,
  type ReplyOf,
  type RequestOf,
  STORE_ACCOUNTS,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { type Minor, minor } from '@wallet/money';
import { ReadModel } from '../read-model/read-model';
import { VIEW } from '../read-model/tables';
import { balanceBefore, BALANCES, type Balances, type Flow, flowsBetween, sumOf } from './flows';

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

/** A past balance is today's less what has moved since, so recent periods cost the least. */
@Controller()
export class Reports {
  constructor(
    private readonly database: Database,
    private readonly readModel: ReadModel,
  ) {}

  @Handles('ledger.summary')
  async summary({ from }: RequestOf<'ledger.summary'>): Promise<LedgerSummary> {
    const { now, flows, active } = await this.read<{ flows: Flow[]; active: string }>(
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

  @Handles('ledger.chart')
  async chart({ metric, dayStarts }: RequestOf<'ledger.chart'>): Promise<Minor[]> {
    const [sum, where] = METRICS[metric];
    const starts = dayStarts.map((start) => Date.parse(start));
    const { now, days } = await this.read<{ days: Record<number, Minor> | null }>(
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

  /** The wallets are added up one by one, so that a total of zero proves something about them. */
  @Handles('ledger.trial_balance')
  async trialBalance({
    before,
  }: RequestOf<'ledger.trial_balance'>): Promise<ReplyOf<'ledger.trial_balance'>> {
    const { now, since, wallets } = await this.read<{ since: Flow[]; wallets: Minor }>(
      `${before ? flowsBetween(before) : NO_FLOWS} AS since,
       (SELECT coalesce(sum(balance), 0)::text FROM ${VIEW}.wallets) AS wallets`,
    );
    return (['wallets', ...STORE_ACCOUNTS] as const).map((account) => ({
      account,
      balance: balanceBefore(since, { ...now, wallets }, account),
    }));
  }

  @Handles('ledger.period')
  async period({
    from = BEGINNING,
    before,
  }: RequestOf<'ledger.period'>): Promise<ReplyOf<'ledger.period'>> {
    const { now, during, since } = await this.read<{ during: Flow[]; since: Flow[] }>(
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

  private async read<Row>(columns: string, values?: unknown[]): Promise<Row & { now: Balances }> {
    await this.readModel.current();
    const row = await this.database.first<Row & { now: Balances }>(
      `SELECT ${BALANCES} AS now, ${columns}`,
      values,
    );
    assert(row);
    return row;
  }
}
