import { Injectable } from '@nestjs/common';
import type { RefundedGiftLine, UserId } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Bus, Jobs } from '@wallet/messaging';
import { SECOND, Unavailable } from '@wallet/platform';
import { OrderReconciler } from './order-reconciler';
import { TopUpsService } from './top-ups.service';

const BATCH_SIZE = 500;

/** Keeps money from being spent between the shop's report of a refund and its reversal. */
@Injectable()
export class TakeBacksService {
  constructor(
    private readonly database: Database,
    private readonly bus: Bus,
    private readonly reconciler: OrderReconciler,
    private readonly topUps: TopUpsService,
    jobs: Jobs,
  ) {
    jobs.worker('confirm gift reversals', 10 * SECOND, () => this.reverseGifts(null));
  }

  /** Takes what is due from an order's lines to the ledger now, instead of leaving it to a worker. */
  async complete(orderId: number): Promise<void> {
    await this.topUps.completeReversals({ orderId });
    await this.reverseGifts(orderId);
  }

  /**
   * The barrier before money leaves a wallet. It returns once the ledger knows of every stored
   * report that takes money from this wallet, and otherwise throws `Unavailable`.
   */
  async settleFor(userId: UserId): Promise<void> {
    const unprocessed = await this.database.query<{ id: number }>(
      'SELECT id::float8 id FROM payments.orders WHERE process_at IS NOT NULL AND is_reversed',
    );
    for (const { id } of unprocessed)
      await this.database.transaction((transaction) => this.reconciler.reconcile(transaction, id));
    await this.topUps.completeReversals({ userId });
    // A code can carry a gift into any wallet, so only gifts knows whose it is.
    if ((await this.reverseGifts(null)).includes(userId))
      throw new Unavailable('A refunded gift is not taken back yet');
  }

  /** Of one order, or of all. Gives the customers who still have refunded money from a gift. */
  private async reverseGifts(orderId: number | null): Promise<UserId[]> {
    const lines = await this.database.query<RefundedGiftLine>(
      `SELECT order_id::float8 "orderId", line_id::float8 "lineId",
         (credited - taken_back)::text remaining
       FROM payments.order_lines WHERE is_reversal_awaited AND ($1::bigint IS NULL OR order_id = $1)`,
      [orderId],
    );
    const holders: UserId[] = [];
    for (let start = 0; start < lines.length; start += BATCH_SIZE) {
      const batch = lines.slice(start, start + BATCH_SIZE);
      const left = await this.bus.call('gifts.take_back', batch);
      const done = batch.filter(
        (line) => !left.some((one) => one.orderId === line.orderId && one.lineId === line.lineId),
      );
      // A line of which more has been taken back meanwhile goes on waiting.
      await this.database.query(
        `UPDATE payments.order_lines SET is_reversal_awaited = false
         FROM json_to_recordset($1) AS done ("orderId" bigint, "lineId" bigint, remaining bigint)
         WHERE (order_id, line_id, credited - taken_back) = ("orderId", "lineId", remaining)`,
        [JSON.stringify(done)],
      );
      holders.push(...left.flatMap(({ recipientId }) => recipientId ?? []));
    }
    return holders;
  }
}
