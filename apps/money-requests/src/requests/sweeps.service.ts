import { Controller } from '@nestjs/common';
import { type Actor, type RequestOf, SYSTEM } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Handles, Jobs } from '@wallet/messaging';
import { Clock, MINUTE } from '@wallet/platform';
import { Announcer } from '../announcer';
import { overdueAt, REQUESTS, type Row } from '../money-requests.migrations';

const BATCH_SIZE = 200;
const OVERDUE = `SELECT id FROM ${REQUESTS} WHERE ${overdueAt('$1')} ORDER BY id`;

/** Marks overdue requests, and tells their requesters. */
@Controller()
export class Expiry {
  constructor(
    private readonly database: Database,
    private readonly announcer: Announcer,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    jobs.every('expire money requests', MINUTE, () => this.expireAll(SYSTEM));
  }

  @Handles('money-requests.expire_overdue')
  async expireNow({
    actor,
    dryRun,
  }: RequestOf<'money-requests.expire_overdue'>): Promise<number[]> {
    if (!dryRun) return this.expireAll(actor);
    const rows = await this.database.query<Pick<Row, 'id'>>(OVERDUE, [this.clock.date()]);
    return rows.map(({ id }) => id);
  }

  private async expireAll(actor: Actor): Promise<number[]> {
    const ids: number[] = [];
    for (;;) {
      const batch = await this.expireBatch(actor);
      ids.push(...batch);
      if (batch.length < BATCH_SIZE) return ids.sort((a, b) => a - b);
    }
  }

  private expireBatch(actor: Actor): Promise<number[]> {
    return this.database.transaction(async (transaction) => {
      const rows = await transaction.query<Row>(
        `WITH due AS MATERIALIZED (${OVERDUE} LIMIT $2 FOR UPDATE)
         UPDATE ${REQUESTS} SET status = 'expired', closed_at = expires_at
         WHERE id IN (SELECT id FROM due) RETURNING *`,
        [this.clock.date(), BATCH_SIZE],
      );
      for (const row of rows) this.announcer.expired(transaction, row, actor);
      return rows.map(({ id }) => id);
    });
  }
}
