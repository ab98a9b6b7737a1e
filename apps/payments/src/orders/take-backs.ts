import { Injectable } from '@nestjs/common';
import type { OrderLine, UserId } from '@wallet/contracts';
import { Database, isTransient, type Migration } from '@wallet/database';
import { Bus, Jobs } from '@wallet/messaging';
import { Log, SECOND, Unavailable, withinTime } from '@wallet/platform';
import { LineEffects } from './line-effects';
import { linesOf, lockOrder } from './order-rows';
import { TopUps } from './top-ups';

/** Well within the time for which the gateway waits, so that the shop still gets its 200. */
const SHOP_WAITS_MS = 3 * SECOND;
const BATCH_SIZE = 500;

export const addAwaitedReversals: Migration = {
  name: 'gift reversals that are not confirmed',
  sql: `
    ALTER TABLE payments.order_lines ADD is_reversal_awaited boolean NOT NULL DEFAULT false;
    UPDATE payments.order_lines SET is_reversal_awaited = true
    WHERE kind = 'gift' AND status = 'reversed';
    CREATE INDEX ON payments.order_lines (order_id) WHERE is_reversal_awaited;`,
};

/** Keeps money from being spent between the shop's report of a refund and its reversal. */
@Injectable()
export class TakeBacks {
  constructor(
    private readonly database: Database,
    private readonly bus: Bus,
    private readonly effects: LineEffects,
    private readonly topUps: TopUps,
    private readonly log: Log,
    jobs: Jobs,
  ) {
    jobs.worker('confirm gift reversals', 10 * SECOND, () => this.reverseGifts(null));
  }

  /**
   * Takes an order's money back before its report is answered. An outage does not fail the report,
   * because the shop never sends one again. The workers then finish it, and `settleFor` waits.
   */
  async attempt(orderId: number): Promise<void> {
    try {
      await withinTime(SHOP_WAITS_MS, async () => {
        await this.markLines(orderId);
        await this.topUps.completeReversals({ orderId });
        await this.reverseGifts(orderId);
      });
    } catch (err) {
      if (!isTransient(err)) throw err;
      this.log.warn('An order is not taken back yet', { orderId, err });
    }
  }

  /**
   * The barrier before money leaves the store. It returns once the ledger knows of every stored
   * report that takes money from this wallet, and otherwise throws `Unavailable`.
   */
  async settleFor(userId: UserId): Promise<void> {
    const unprocessed = await this.database.query<{ id: number }>(
      'SELECT id::float8 id FROM payments.orders WHERE process_at IS NOT NULL AND is_reversed',
    );
    for (const { id } of unprocessed) await this.markLines(id);
    await this.topUps.completeReversals({ userId });
    // A code can carry a gift into any wallet, so only gifts knows whose it is.
    if ((await this.reverseGifts(null)).includes(userId))
      throw new Unavailable('A refunded gift is not taken back yet');
  }

  private markLines(orderId: number): Promise<void> {
    return this.database.transaction(async (transaction) => {
      if (!(await lockOrder(transaction, orderId)).isReversed) return;
      for (const line of await linesOf(transaction, orderId))
        await this.effects.takeBack(transaction, line);
    });
  }

  /** Of one order, or of all. Gives the customers who still have a refunded gift. */
  private async reverseGifts(orderId: number | null): Promise<UserId[]> {
    const lines = await this.database.query<OrderLine>(
      `SELECT order_id::float8 "orderId", line_id::float8 "lineId" FROM payments.order_lines
       WHERE is_reversal_awaited AND ($1::bigint IS NULL OR order_id = $1)`,
      [orderId],
    );
    const holders: UserId[] = [];
    for (let start = 0; start < lines.length; start += BATCH_SIZE) {
      const batch = lines.slice(start, start + BATCH_SIZE);
      const left = await this.bus.call('gifts.take_back', batch);
      await this.database.query(
        `UPDATE payments.order_lines SET is_reversal_awaited = false WHERE (order_id, line_id) IN (
           SELECT * FROM json_to_recordset($1) AS asked ("orderId" bigint, "lineId" bigint)
           EXCEPT SELECT * FROM json_to_recordset($2) AS undone ("orderId" bigint, "lineId" bigint))`,
        [JSON.stringify(batch), JSON.stringify(left)],
      );
      holders.push(...left.flatMap(({ recipientId }) => recipientId ?? []));
    }
    return holders;
  }
}
