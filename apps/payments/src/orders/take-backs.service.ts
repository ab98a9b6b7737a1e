import { Injectable } from '@nestjs/common';
import type { RefundedGiftLine, UnreversedGift, UserId } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Bus } from '@wallet/messaging';
import { Clock, SECOND, Unavailable } from '@wallet/platform';
import { OrderQueues } from './order-queues';
import { OrderReconciler } from './order-reconciler';
import { TopUpsService } from './top-ups.service';

const BATCH_SIZE = 500;
const RECHECK_MS = 10 * SECOND;

/** Keeps money from being spent between the shop's report of a refund and its reversal. */
@Injectable()
export class TakeBacksService {
  constructor(
    private readonly database: Database,
    private readonly bus: Bus,
    private readonly reconciler: OrderReconciler,
    private readonly topUps: TopUpsService,
    clock: Clock,
    queues: OrderQueues,
  ) {
    queues.handle('confirm gift reversals', async (key) => {
      const unreversed = await this.reverseGifts(Number(key));
      return unreversed.length > 0 ? { deferUntil: clock.date(RECHECK_MS) } : undefined;
    });
  }

  /** Takes what is due from an order's lines to the ledger now, instead of leaving it to a queue. */
  async complete(orderId: number): Promise<void> {
    await this.topUps.completeReversals({ orderId });
    await this.reverseGifts(orderId);
  }

  /**
   * The barrier before money leaves a wallet. It returns once the ledger knows of every stored
   * report that takes money from this wallet, and otherwise throws `Unavailable`. It reads the
   * orders and not the queues, so it also covers work that has become a dead letter.
   */
  async settleFor(userId: UserId): Promise<void> {
    const unprocessed = await this.database.query<{ id: number }>(
      'SELECT id::float8 id FROM payments.orders WHERE needs_policy AND is_reversed',
    );
    for (const { id } of unprocessed)
      await this.database.transaction((transaction) => this.reconciler.reconcile(transaction, id));
    await this.topUps.completeReversals({ userId });
    const isRefused = await this.database.first(
      `SELECT FROM payments.order_lines WHERE user_id = $1 AND flag = 'take_back_refused'`,
      [userId],
    );
    if (isRefused) throw new Unavailable('A refunded top-up waits for staff to take it back');
    // A code can carry a gift into any wallet, so only gifts knows whose it is.
    if ((await this.reverseGifts(null)).some(({ recipientId }) => recipientId === userId))
      throw new Unavailable('A refunded gift is not taken back yet');
  }

  /** Reverses the refunded gifts of one order, or of all. Returns those that are not reversed yet. */
  private async reverseGifts(orderId: number | null): Promise<UnreversedGift[]> {
    const lines = await this.database.query<RefundedGiftLine>(
      `SELECT order_id::float8 "orderId", line_id::float8 "lineId",
         (credited - taken_back)::text remaining
       FROM payments.order_lines WHERE is_reversal_awaited AND ($1::bigint IS NULL OR order_id = $1)`,
      [orderId],
    );
    const unreversed: UnreversedGift[] = [];
    for (let start = 0; start < lines.length; start += BATCH_SIZE) {
      const batch = lines.slice(start, start + BATCH_SIZE);
      const left = await this.bus.call('gifts.take_back', batch);
      const done = batch.filter(
        (line) => !left.some((one) => one.orderId === line.orderId && one.lineId === line.lineId),
      );
      // If more of a line has been taken back meanwhile, it stays unconfirmed.
      await this.database.query(
        `UPDATE payments.order_lines SET is_reversal_awaited = false
         FROM json_to_recordset($1) AS done ("orderId" bigint, "lineId" bigint, remaining bigint)
         WHERE (order_id, line_id, credited - taken_back) = ("orderId", "lineId", remaining)`,
        [JSON.stringify(done)],
      );
      unreversed.push(...left);
    }
    return unreversed;
  }
}
