import { Injectable } from '@nestjs/common';
import type { CreditLine, UserId } from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { Directory, Jobs } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Clock, type Loop, SECOND } from '@wallet/platform';
import { DateTime } from 'luxon';
import { type Circumstances, flagFor, validAddress } from './flags';
import { LineEffects } from './line-effects';
import { linesOf, lockOrder, markLine, type OrderRow } from './order-rows';
import { TopUps } from './top-ups';

const RETRY_MS = 3 * SECOND;
const BATCH_SIZE = 20;

/** Brings the lines of stored orders in line with what is known of them. Safe to repeat. */
@Injectable()
export class Processing {
  private readonly worker: Loop;

  constructor(
    private readonly database: Database,
    private readonly directory: Directory,
    private readonly effects: LineEffects,
    private readonly topUps: TopUps,
    private readonly currency: Currency,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    this.worker = jobs.worker('process orders', RETRY_MS, () => this.processDue());
  }

  /** An order without a gift or top-up needs nothing. */
  async request(transaction: Transaction, orderId: number): Promise<void> {
    await transaction.query(
      `UPDATE payments.orders SET process_at = $2
       WHERE id = $1 AND EXISTS (SELECT FROM payments.order_lines WHERE order_id = $1)`,
      [orderId, this.clock.date()],
    );
    transaction.afterCommit.push(() => this.worker.wake());
  }

  /** A first order often overtakes the news of its customer. */
  async requestOrdersAwaiting(customerId: UserId): Promise<void> {
    await this.database.query(
      `UPDATE payments.orders SET process_at = $2 WHERE customer_id = $1 AND id IN (
         SELECT order_id FROM payments.order_lines WHERE status IN ('waiting', 'flagged'))`,
      [customerId, this.clock.date()],
    );
    this.worker.wake();
  }

  async circumstancesOf(customerId: UserId | null): Promise<Circumstances> {
    const buyer = customerId === null ? null : await this.directory.find({ id: customerId });
    return {
      currency: this.currency.code,
      startAt: await this.startAt(),
      buyerId: buyer?.id ?? null,
    };
  }

  /** Orders paid before it were the old plugin's to deliver. */
  async startAt(): Promise<Date> {
    const { orders, store } = await this.directory.settings();
    if (orders.start_at)
      return DateTime.fromISO(orders.start_at, { zone: store.timezone }).toJSDate();
    const shop = await this.database.first<{ created_at: Date }>(
      'SELECT created_at FROM payments.shop',
    );
    return shop?.created_at ?? this.clock.date();
  }

  async judge(transaction: Transaction, order: OrderRow, given: Circumstances): Promise<void> {
    for (const line of await linesOf(transaction, order.id)) {
      if (order.isReversed) await this.effects.takeBack(transaction, line);
      else if (order.isPaid && ['waiting', 'flagged'].includes(line.status))
        await this.fundOrFlag(transaction, order, line, given);
    }
  }

  private fundOrFlag(
    transaction: Transaction,
    order: OrderRow,
    line: CreditLine,
    given: Circumstances,
  ): Promise<void> {
    const flag = flagFor(order, line, given);
    const { buyerId } = given;
    const { total: amount, kind } = line;
    const recipientEmail = validAddress(line.recipientEmail);
    if (!flag && kind === 'gift' && recipientEmail)
      return this.effects.fundGift(transaction, order, line, { amount, recipientEmail, buyerId });
    if (!flag && kind === 'topup' && buyerId !== null)
      return this.effects.fundTopUp(transaction, line, { amount, userId: buyerId });
    return markLine(transaction, line, 'flagged', flag);
  }

  private async processDue(): Promise<void> {
    const retryAt = this.clock.date(RETRY_MS);
    const due = await this.database.query<Pick<OrderRow, 'id' | 'customerId'>>(
      `UPDATE payments.orders SET process_at = $2 WHERE id IN (
         SELECT id FROM payments.orders WHERE process_at <= $1
         ORDER BY process_at LIMIT $3 FOR NO KEY UPDATE SKIP LOCKED
       ) RETURNING id::float8 id, customer_id "customerId"`,
      [this.clock.date(), retryAt, BATCH_SIZE],
    );
    if (due.length === BATCH_SIZE) this.worker.wake();
    await Promise.all(due.map(({ id, customerId }) => this.process(id, customerId, retryAt)));
  }

  private async process(id: number, customerId: UserId | null, retryAt: Date): Promise<void> {
    const given = await this.circumstancesOf(customerId);
    await this.database.transaction(async (transaction) => {
      const order = await lockOrder(transaction, id);
      // The report that changed the customer has asked for another turn.
      if (order.customerId !== customerId) return;
      await this.judge(transaction, order, given);
      await transaction.query(
        'UPDATE payments.orders SET process_at = NULL WHERE id = $1 AND process_at = $2',
        [id, retryAt],
      );
    });
    this.topUps.wake();
  }
}
