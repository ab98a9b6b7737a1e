import { Injectable } from '@nestjs/common';
import type { Feeds, Published, User } from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { Consumers, Directory, type Effect, type Follower, Jobs } from '@wallet/messaging';
import { Clock, SECOND } from '@wallet/platform';
import { Announcer } from './announcer';
import { obstacle } from './rules';
import { pendingAt, REQUESTS, type Row } from './table';

const BATCH_SIZE = 200;

/** Requests to an address that no verified account has yet. */
@Injectable()
export class HeldRequests {
  private readonly accounts: Pick<Follower, 'catchUp'>;

  constructor(
    private readonly database: Database,
    private readonly directory: Directory,
    private readonly announcer: Announcer,
    private readonly clock: Clock,
    consumers: Consumers,
    jobs: Jobs,
  ) {
    this.accounts = consumers.follow({
      name: 'held-requests',
      source: 'accounts',
      prepare: (events) => this.attachToNewOwners(events),
    });
    jobs.worker('deliver held requests', 2 * SECOND, async () => {
      await this.recheck();
      await this.mailStrangers();
    });
  }

  /** Attaches what belongs to every address that has been verified so far. */
  async catchUp(): Promise<void> {
    await this.accounts.catchUp();
  }

  private async attachToNewOwners(
    events: readonly Published<Feeds['accounts']>[],
  ): Promise<Effect | undefined> {
    const users = await this.directory.usersById(
      events.map(({ event }) =>
        event.type === 'account.created' || event.type === 'account.updated' ? event.userId : null,
      ),
    );
    if (users.size === 0) return undefined;
    return (transaction) => this.attach(transaction, [...users.values()]);
  }

  /** An account that opens while a request to it is being saved has its event before the row exists. */
  private async recheck(): Promise<void> {
    const rows = await this.database.query<Pick<Row, 'id' | 'recipient_email'>>(
      `SELECT id, recipient_email FROM ${REQUESTS}
       WHERE recipient_id IS NULL AND NOT is_rechecked LIMIT $1`,
      [BATCH_SIZE],
    );
    if (rows.length === 0) return;
    const found = await Promise.all(
      rows.map((row) => this.directory.find({ email: row.recipient_email })),
    );
    const owners = found.filter((user) => user !== null);
    await this.database.transaction(async (transaction) => {
      await this.attach(transaction, owners);
      await transaction.query(`UPDATE ${REQUESTS} SET is_rechecked = true WHERE id = ANY($1)`, [
        rows.map(({ id }) => id),
      ]);
    });
  }

  private async mailStrangers(): Promise<void> {
    const unmailed = await this.database.query<Pick<Row, 'id'>>(
      `SELECT id FROM ${REQUESTS}
       WHERE recipient_id IS NULL AND NOT is_mailed AND ${pendingAt('$1')} LIMIT $2`,
      [this.clock.date(), BATCH_SIZE],
    );
    if (unmailed.length === 0) return;
    const settings = await this.directory.settings();
    if (obstacle(settings) || !settings.money_requests.allow_unregistered) return;
    await this.database.transaction((transaction) => this.mailOnce(transaction, unmailed));
  }

  /** A request that ended before its recipient heard of it stays unknown to them. */
  private async attach(transaction: Transaction, owners: readonly User[]): Promise<void> {
    const attached = await transaction.query<Pick<Row, 'id'>>(
      `UPDATE ${REQUESTS} SET recipient_id = owner.user_id
       FROM unnest($2::int[], $3::text[]) AS owner (user_id, email)
       WHERE recipient_id IS NULL AND recipient_email = owner.email
         AND requester_id <> owner.user_id AND (is_mailed OR ${pendingAt('$1')})
       RETURNING id`,
      [this.clock.date(), owners.map(({ id }) => id), owners.map(({ email }) => email)],
    );
    if (attached.length > 0) await this.mailOnce(transaction, attached);
  }

  private async mailOnce(
    transaction: Transaction,
    rows: readonly Pick<Row, 'id'>[],
  ): Promise<void> {
    const due = await transaction.query<Row>(
      `UPDATE ${REQUESTS} SET is_mailed = true
       WHERE id = ANY($2) AND NOT is_mailed AND ${pendingAt('$1')} RETURNING *`,
      [this.clock.date(), rows.map(({ id }) => id)],
    );
    for (const row of due) this.announcer.delivered(transaction, row);
  }
}
