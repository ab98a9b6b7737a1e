import { Injectable } from '@nestjs/common';
import type { Feeds, OrderEvent, Published, Timestamp } from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { type Consumer, Consumers, type Effect, type NewWork } from '@wallet/messaging';
import { Clock } from '@wallet/platform';
import { DeliveriesService } from './deliveries.service';

const UNDELIVERED = `status IN ('scheduled', 'held')`;

/** An event only records a fact on a gift and queues it, so the order of arrival does not matter. */
@Injectable()
export class GiftConsumers {
  private readonly feeds: readonly Pick<Consumer, 'catchUp'>[];

  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly deliveries: DeliveriesService,
    private readonly clock: Clock,
    consumers: Consumers,
  ) {
    this.feeds = [
      consumers.subscribe({
        name: 'orders',
        source: 'payments',
        prepare: (events) => this.onOrders(events),
      }),
      consumers.subscribe({
        name: 'addressees',
        source: 'accounts',
        prepare: (events) => this.onAccounts(events),
      }),
    ];
  }

  /** Acts on everything that payments and accounts have published so far. */
  async catchUp(): Promise<void> {
    await Promise.all(this.feeds.map((feed) => feed.catchUp()));
    await this.deliveries.runDue();
  }

  private onOrders(events: readonly Published<Feeds['payments']>[]): Effect | undefined {
    const lines = events.flatMap(({ event, at }) =>
      event.type === 'gift_line.funded' || event.type === 'gift_line.refunded'
        ? [{ ...event, at }]
        : [],
    );
    if (lines.length === 0) return undefined;
    return async (transaction) => {
      const changed: NewWork[] = [];
      for (const line of lines) changed.push(...(await this.recordLine(transaction, line)));
      await this.deliveries.queue.add(transaction, changed);
    };
  }

  private async recordLine(
    transaction: Transaction,
    line: OrderEvent & { readonly at: Timestamp },
  ): Promise<NewWork[]> {
    if (line.type === 'gift_line.funded') {
      const { amount, recipientEmail, message, deliveryDate, buyerId, buyerFirstName } = line;
      const details = [amount, recipientEmail, message, deliveryDate, buyerId, buyerFirstName];
      return transaction.query(
        `INSERT INTO gifts.gifts (order_id, line_id, created_at, addressed_at,
           amount, recipient_email, message, delivery_date, buyer_id, buyer_first_name)
         VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10) ON CONFLICT DO NOTHING RETURNING id AS key`,
        [line.orderId, line.lineId, this.clock.date(), line.addressedAt ?? line.at, ...details],
      );
    }
    const refunded = await transaction.query<NewWork>(
      `UPDATE gifts.gifts SET is_refunded = is_refunded OR $3::bigint = 0,
         remaining = least(remaining, nullif($3, 0)), version = version + 1
       WHERE order_id = $1 AND line_id = $2 RETURNING id AS key`,
      [line.orderId, line.lineId, line.remaining ?? '0'],
    );
    // Its funding event is a dead letter. This must become one too, so that both are retried in order.
    if (refunded.length === 0)
      throw new Error(`Order ${line.orderId} has no gift for its refunded line`);
    return refunded;
  }

  /** An account may have gained or proven a gift's address, or come out of suspension. */
  private async onAccounts(
    events: readonly Published<Feeds['accounts']>[],
  ): Promise<Effect | undefined> {
    const userIds = events.flatMap(({ event }) =>
      event.type === 'account.created' || event.type === 'account.updated' ? [event.userId] : [],
    );
    // An import opens accounts by the thousand, and usually no gift waits for any of them.
    if (!(await this.database.first(`SELECT 1 FROM gifts.gifts WHERE ${UNDELIVERED} LIMIT 1`)))
      return undefined;
    const users = await this.accounts.usersById(userIds);
    if (users.size === 0) return undefined;
    return async (transaction) => {
      const waiting = await transaction.query<NewWork>(
        `UPDATE gifts.gifts SET version = version + 1
         WHERE recipient_email = ANY($1) AND ${UNDELIVERED} RETURNING id AS key`,
        [[...users.values()].map(({ email }) => email)],
      );
      await this.deliveries.queue.add(transaction, waiting);
    };
  }
}
