import { Injectable } from '@nestjs/common';
import {
  ok,
  type OrderEvent,
  refuse,
  type Result,
  SYSTEM,
  type Timestamp,
} from '@wallet/contracts';
import { Database, isTransient, type Transaction } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Consumers, type Effect, Jobs } from '@wallet/messaging';
import { Clock, Log, type Loop, SECOND, singleFlight } from '@wallet/platform';
import { Mutex } from 'async-mutex';
import { change, type Gift, lockGift } from './gift.entity';
import { HeldCodes } from './gift-codes.service';
import { Moves, RETRY_AFTER_MS } from './move.rules';
import { News } from '../bought/news';
import { nextStep, type Step } from './gift.rules';

const ROUND_SIZE = 25;
const DUE = 'attend_at <= $1 AND NOT is_claimed';
const OVERTAKEN = refuse('invalid_state', 'The gift has changed meanwhile.');

/**
 * Takes each bought gift through its steps. Events only note a fact on the gift and call for
 * attention, so the order in which they arrive makes no difference.
 */
@Injectable()
export class Courier {
  private readonly feeds: readonly { catchUp(): Promise<unknown> }[];
  private readonly loop: Loop;
  private readonly mutex = new Mutex();
  private readonly round = singleFlight(() => this.mutex.runExclusive(() => this.attendToDue()));

  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly moves: Moves,
    private readonly codes: HeldCodes,
    private readonly news: News,
    private readonly clock: Clock,
    private readonly log: Log,
    consumers: Consumers,
    jobs: Jobs,
  ) {
    this.loop = jobs.worker('attend to gifts', 2 * SECOND, () => this.round());
    const orders = consumers.subscribe({
      name: 'orders',
      source: 'payments',
      prepare: (events) => {
        const lines = events.flatMap(({ event, at }) =>
          event.type === 'gift_line.funded' || event.type === 'gift_line.refunded'
            ? [{ ...event, at }]
            : [],
        );
        if (lines.length === 0) return undefined;
        return async (transaction) => {
          for (const line of lines) await this.noteLine(transaction, line);
          transaction.afterCommit.push(() => this.loop.wake());
        };
      },
    });
    const addressees = consumers.subscribe({
      name: 'addressees',
      source: 'accounts',
      prepare: (events) =>
        this.noteAccounts(
          events.flatMap(({ event }) =>
            event.type === 'account.created' || event.type === 'account.updated'
              ? [event.userId]
              : [],
          ),
        ),
    });
    this.feeds = [orders, addressees];
  }

  /** Acts on all that payments and accounts have told so far. */
  async catchUp(): Promise<void> {
    await Promise.all(this.feeds.map((feed) => feed.catchUp()));
    await this.round();
  }

  private async noteLine(
    transaction: Transaction,
    line: OrderEvent & { readonly at: Timestamp },
  ): Promise<void> {
    const shared = [line.orderId, line.lineId, this.clock.date()];
    if (line.type === 'gift_line.refunded') {
      const gift = await transaction.first(
        `UPDATE gifts.gifts SET is_refunded = is_refunded OR $4::bigint = 0,
           remaining = least(remaining, nullif($4, 0)), attend_at = $3, version = version + 1
         WHERE order_id = $1 AND line_id = $2 RETURNING 1`,
        [...shared, line.remaining ?? '0'],
      );
      // Its payment was set aside. This must join it, or a retry would deliver a refunded gift.
      if (!gift) throw new Error(`Order ${line.orderId} has no gift for its refunded line`);
      return;
    }
    const { amount, recipientEmail, message, deliveryDate, buyerId, buyerFirstName } = line;
    const details = [amount, recipientEmail, message, deliveryDate, buyerId, buyerFirstName];
    await transaction.query(
      `INSERT INTO gifts.gifts (order_id, line_id, created_at, attend_at,
         amount, recipient_email, message, delivery_date, buyer_id, buyer_first_name, addressed_at)
       VALUES ($1, $2, $3, $3, $4, $5, $6, $7, $8, $9, $10) ON CONFLICT DO NOTHING`,
      [...shared, ...details, line.addressedAt ?? line.at],
    );
  }

  /** An account may have gained or proven a gift's address, or come out of suspension. */
  private async noteAccounts(userIds: readonly number[]): Promise<Effect | undefined> {
    // An import opens accounts by the thousand, and usually no gift waits for any of them.
    const anyWaiting = "SELECT 1 FROM gifts.gifts WHERE status IN ('scheduled', 'held') LIMIT 1";
    if (!(await this.database.first(anyWaiting))) return undefined;
    const users = await this.accounts.usersById(userIds);
    if (users.size === 0) return undefined;
    return async (transaction) => {
      const woken = await transaction.query(
        `UPDATE gifts.gifts SET attend_at = $2, version = version + 1
         WHERE recipient_email = ANY($1) AND status IN ('scheduled', 'held') RETURNING 1`,
        [[...users.values()].map(({ email }) => email), this.clock.date()],
      );
      if (woken.length > 0) transaction.afterCommit.push(() => this.loop.wake());
    };
  }

  private async attendToDue(): Promise<void> {
    const due = await this.database.query<Pick<Gift, 'id'>>(
      `SELECT id FROM gifts.gifts WHERE ${DUE} ORDER BY attend_at LIMIT $2`,
      [this.clock.date(), ROUND_SIZE],
    );
    for (const { id } of due) {
      try {
        await this.attendTo(id);
      } catch (err) {
        if (isTransient(err)) throw err;
        // One gift's fault must not hold up the others.
        this.log.error('A gift could not be attended to', { giftId: id, err });
        await this.database.transaction((transaction) =>
          change(transaction, id, { attend_at: this.clock.date(RETRY_AFTER_MS) }),
        );
      }
    }
    if (due.length === ROUND_SIZE) this.loop.wake();
  }

  private async attendTo(id: number): Promise<void> {
    const { database, accounts, clock } = this;
    for (;;) {
      const gift = await database.first<Gift>(
        `SELECT * FROM gifts.gifts WHERE ${DUE} AND id = $2`,
        [clock.date(), id],
      );
      if (!gift) return;
      const [{ store }, addressee] = await Promise.all([
        accounts.settings(),
        accounts.find({ email: gift.recipient_email }),
      ]);
      const circumstances = { now: clock.now(), timezone: store.timezone, addressee };
      await this.take(nextStep(gift, circumstances), gift);
    }
  }

  private take(step: Step, gift: Gift): Promise<unknown> {
    const unchanged = async (transaction: Transaction): Promise<Result<Gift>> =>
      (await lockGift(transaction, gift.id))?.version === gift.version ? ok(gift) : OVERTAKEN;
    const record = (write: Effect): Promise<void> =>
      this.database.transaction(async (transaction) => {
        if ((await unchanged(transaction)).ok) await write(transaction);
      });

    switch (step.do) {
      case 'wait':
        return record((transaction) => change(transaction, gift.id, { attend_at: step.until }));
      case 'hold':
      case 'mail_code':
        return record(async (transaction) => {
          this.news.status(transaction, await change(transaction, gift.id, { status: 'held' }));
          if (step.do === 'mail_code') await this.codes.issue(transaction, gift);
        });
      case 'mail_link':
        return record(async (transaction) => {
          await change(transaction, gift.id, { asked_user_id: step.account.id });
          this.news.link(transaction, gift, step.account);
        });
      default:
        return this.moves.run({ actor: SYSTEM }, step, unchanged);
    }
  }
}
