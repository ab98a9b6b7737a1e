import { Injectable } from '@nestjs/common';
import type { Feeds, Published, User } from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { AccountsClient, MailboxLinks, mayCollect } from '@wallet/accounts-client';
import { Consumers, type Effect, type Consumer, Jobs, Outbox } from '@wallet/messaging';
import { Clock, SECOND } from '@wallet/platform';
import { Announcer } from '../announcer';
import { obstacle } from '../requests/request.rules';
import { pendingAt, REQUESTS, type Row } from '../money-requests.migrations';

const BATCH_SIZE = 200;

/** Requests to an address that no account had when they were made, until one proves the mailbox. */
@Injectable()
export class HeldRequests {
  private readonly accountEvents: Pick<Consumer, 'catchUp'>;

  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly announcer: Announcer,
    private readonly links: MailboxLinks,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
    consumers: Consumers,
    jobs: Jobs,
  ) {
    this.accountEvents = consumers.subscribe({
      name: 'held-requests',
      source: 'accounts',
      prepare: (events) => this.attachToNewOwners(events),
    });
    jobs.worker('deliver held requests', 2 * SECOND, async () => {
      await this.recheck();
      await this.mailStrangers();
    });
  }

  /** Attaches what belongs to every address that has been proven so far. */
  async catchUp(): Promise<void> {
    await this.accountEvents.catchUp();
  }

  private async attachToNewOwners(
    events: readonly Published<Feeds['accounts']>[],
  ): Promise<Effect | undefined> {
    // An import opens accounts by the thousand, and usually no request waits for any of them.
    if (
      !(await this.database.first(`SELECT 1 FROM ${REQUESTS} WHERE recipient_id IS NULL LIMIT 1`))
    )
      return undefined;
    const users = await this.accounts.usersById(
      events.map(({ event }) =>
        event.type === 'account.created' || event.type === 'account.updated' ? event.userId : null,
      ),
    );
    if (users.size === 0) return undefined;
    return (transaction) => this.offerTo(transaction, [...users.values()]);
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
      rows.map((row) => this.accounts.find({ email: row.recipient_email })),
    );
    const owners = found.filter((user) => user !== null);
    await this.database.transaction(async (transaction) => {
      await this.offerTo(transaction, owners);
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
    const settings = await this.accounts.settings();
    if (obstacle(settings) || !settings.money_requests.allow_unregistered) return;
    await this.database.transaction((transaction) => this.mailOnce(transaction, unmailed));
  }

  /** A request that ended before its recipient heard of it stays unknown to them. */
  private async offerTo(transaction: Transaction, accounts: readonly User[]): Promise<void> {
    const waiting = await transaction.query<Pick<Row, 'id' | 'recipient_email' | 'created_at'>>(
      `SELECT id, recipient_email, created_at FROM ${REQUESTS}
       WHERE recipient_id IS NULL AND recipient_email = ANY($2) AND (is_mailed OR ${pendingAt('$1')})
       ORDER BY id FOR UPDATE`,
      [this.clock.date(), accounts.map(({ email }) => email)],
    );
    for (const account of accounts) {
      const rows = waiting.filter((row) => row.recipient_email === account.email);
      const theirs = rows.filter((row) => mayCollect(account, row.created_at));
      if (theirs.length > 0) await this.attach(transaction, theirs, account);
      if (theirs.length < rows.length) await this.askForProof(transaction, account);
    }
  }

  private async attach(
    transaction: Transaction,
    rows: readonly Pick<Row, 'id'>[],
    owner: User,
  ): Promise<void> {
    const attached = await transaction.query<Pick<Row, 'id'>>(
      `UPDATE ${REQUESTS} SET recipient_id = $2 WHERE id = ANY($1) AND requester_id <> $2 RETURNING id`,
      [rows.map(({ id }) => id), owner.id],
    );
    await this.mailOnce(transaction, attached);
  }

  /** One mail serves all the pending requests that wait for the account's address. */
  private async askForProof(transaction: Transaction, account: User): Promise<void> {
    if (account.suspended) return;
    const unasked = await transaction.query(
      `UPDATE ${REQUESTS} SET asked_user_id = $2
       WHERE recipient_id IS NULL AND recipient_email = $3 AND requester_id <> $2
         AND asked_user_id IS DISTINCT FROM $2 AND ${pendingAt('$1')} RETURNING 1`,
      [this.clock.date(), account.id, account.email],
    );
    if (unasked.length === 0) return;
    this.outbox.add(transaction, {
      type: 'mail.requested',
      template: 'money_request_needs_proof',
      to: { email: account.email },
      facts: { link: this.links.linkFor(account) },
    });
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
