import assert from 'node:assert';
import { Injectable } from '@nestjs/common';
import type { BookAccount, EntryType, Timestamp } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { type Minor, minor } from '@wallet/money';
import { ReadModel } from '../read-model/read-model';
import { QUARTER_MS, quarterOf } from '../read-model/sums';
import { VIEW } from '../read-model/tables';

/** What went into and out of one account, by one type of entry. */
export interface Flow {
  readonly account: BookAccount;
  readonly type: EntryType;
  readonly credited: Minor;
  readonly debited: Minor;
  readonly legs: number;
}

export type Balances = Partial<Record<BookAccount, Minor>>;

const BALANCES = `(SELECT coalesce(json_object_agg(account, balance::text), '{}') FROM ${VIEW}.accounts)`;

const LAST_INSTANT = Date.parse('9999-01-01T00:00:00Z');

/**
 * SQL for the `Flow`s of any span: roll-ups for its whole quarters, and single legs for the
 * part quarters at its ends. It is an expression, so a whole report reads one snapshot.
 */
export function flowsBetween(from: Timestamp, before?: Timestamp): string {
  const start = Math.min(Date.parse(from), LAST_INSTANT);
  const end = Math.min(before ? Date.parse(before) : Infinity, LAST_INSTANT);
  const wholeFrom = Math.min(quarterOf(start + QUARTER_MS - 1), end);
  const wholeBefore = Math.max(quarterOf(end), wholeFrom);
  const within = (low: number, high: number): string =>
    `created_at >= '${new Date(low).toISOString()}' AND created_at < '${new Date(high).toISOString()}'`;
  const atTheEnds = `(${within(start, wholeFrom)}) OR (${within(wholeBefore, end)})`;
  const asSums = 'type, greatest(amount, 0), greatest(-amount, 0), 1';
  return `(SELECT coalesce(json_agg(flow), '[]') FROM (
    SELECT account, type, sum(credited)::text AS credited, sum(debited)::text AS debited, sum(legs) AS legs
    FROM (
      SELECT account, type, credited, debited, legs FROM ${VIEW}.roll_ups
      WHERE quarter >= ${wholeFrom} AND quarter < ${wholeBefore}
      UNION ALL SELECT 'wallets', ${asSums} FROM ${VIEW}.entries WHERE ${atTheEnds}
      UNION ALL SELECT account, ${asSums} FROM ${VIEW}.store_legs WHERE ${atTheEnds}
    ) AS part GROUP BY account, type
  ) AS flow)`;
}

export function sumOf(
  flows: readonly Flow[],
  account: BookAccount,
): { credited: Minor; debited: Minor; net: Minor; legs: number } {
  const own = flows.filter((flow) => flow.account === account);
  const add = (column: 'credited' | 'debited' | 'legs'): bigint =>
    own.reduce((sum, flow) => sum + BigInt(flow[column]), 0n);
  const [credited, debited] = [add('credited'), add('debited')];
  return {
    credited: minor(credited),
    debited: minor(debited),
    net: minor(credited - debited),
    legs: Number(add('legs')),
  };
}

/** An account's balance as it stood before the flows. */
export const balanceBefore = (flows: readonly Flow[], now: Balances, account: BookAccount): Minor =>
  minor(BigInt(now[account] ?? 0) - BigInt(sumOf(flows, account).net));

/** A past balance is the current one less the flows since, so recent periods cost the least. */
@Injectable()
export class BalancesReader {
  constructor(
    private readonly database: Database,
    private readonly readModel: ReadModel,
  ) {}

  /** The current balances and a report's own columns, in one statement. */
  async read<Row>(columns: string, values?: unknown[]): Promise<Row & { now: Balances }> {
    await this.readModel.current();
    const row = await this.database.first<Row & { now: Balances }>(
      `SELECT ${BALANCES} AS now, ${columns}`,
      values,
    );
    assert(row);
    return row;
  }
}
