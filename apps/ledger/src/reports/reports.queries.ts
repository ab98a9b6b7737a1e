import assert from 'node:assert';
import { Query, QueryHandler } from '@nestjs/cqrs';
import { Database } from '@wallet/database';
import { ReadModel } from '../read-model/read-model';
import { VIEW } from '../read-model/tables';
import type { Balances } from './flows';

const BALANCES = `(SELECT coalesce(json_object_agg(account, balance::text), '{}') FROM ${VIEW}.accounts)`;

/** The accounts' balances now and a report's own columns, read in one statement so that they agree. */
export class ReadBalances<Columns> extends Query<Columns & { now: Balances }> {
  constructor(
    readonly columns: string,
    readonly values?: unknown[],
  ) {
    super();
  }
}

@QueryHandler(ReadBalances)
export class ReadBalancesHandler {
  constructor(
    private readonly database: Database,
    private readonly readModel: ReadModel,
  ) {}

  async execute({ columns, values }: ReadBalances<object>): Promise<{ now: Balances }> {
    await this.readModel.current();
    const sql = `SELECT ${BALANCES} AS now, ${columns}`;
    const row = await this.database.first<{ now: Balances }>(sql, values);
    assert(row);
    return row;
  }
}
