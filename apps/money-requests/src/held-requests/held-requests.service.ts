import { Injectable } from '@nestjs/common';
import { type Feeds, type Published, SYSTEM, type User } from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { AccountsClient, MailboxLinks } from '@wallet/accounts-client';
import {
  type Consumer,
  Consumers,
  type Effect,
  Jobs,
  Outbox,
  type WorkQueue,
} from '@wallet/messaging';
import { Clock, SECOND } from '@wallet/platform';
import { PENDING, type RequestEntity } from '../requests/request.entity';
import { RequestRepository } from '../requests/request.repository';
import { featureRefusal } from '../requests/request.rules';
import { matchAccount } from './held-request.rules';

const BATCH_SIZE = 200;
const HELD = 'recipient_id IS NULL';
const UNMAILED = `NOT is_mailed AND ${PENDING}`;

/** A request to an address without an account is held until an account proves the mailbox. */
@Injectable()
export class HeldRequestsService {
  /** Takes each new held request, whose account may have opened while it was being saved. */
  readonly queue: WorkQueue;
  private readonly accountEvents: Pick<Consumer, 'catchUp'>;

  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly requests: RequestRepository,
    private readonly links: MailboxLinks,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
    consumers: Consumers,
    jobs: Jobs,
  ) {
    this.accountEvents = consumers.subscribe({
      name: 'held-requests',
      source: 'accounts',
      prepare: (events) => this.onAccounts(events),
    });
    this.queue = jobs.queue({
      name: 'held requests',
      handle: ({ key }) => this.recheck(Number(key)),
    });
    jobs.worker('mail held requests', 2 * SECOND, () => this.mailUnregistered());
  }

  /** Attaches the requests of every address that has been proven so far. */
  async catchUp(): Promise<void> {
    await this.accountEvents.catchUp();
  }

  private async onAccounts(
    events: readonly Published<Feeds['accounts']>[],
  ): Promise<Effect | undefined> {
    // An import opens accounts by the thousand, and usually no request waits for any of them.
    if (!(await this.requests.query().where(HELD).getExists())) return undefined;
    const users = await this.accounts.usersById(
      events.map(({ event }) =>
        event.type === 'account.created' || event.type === 'account.updated' ? event.userId : null,
      ),
    );
    if (users.size === 0) return undefined;
    return (transaction) => this.offerTo(transaction, [...users.values()]);
  }

  private async recheck(id: number): Promise<void> {
    const request = await this.requests.find(id);
    if (request?.recipientId !== null) return;
    const owner = await this.accounts.find({ email: request.recipientEmail });
    if (owner) await this.database.transaction((transaction) => this.offerTo(transaction, [owner]));
  }

  /** A sweep and not queued work: these requests wait for a setting that may never be turned on. */
  private async mailUnregistered(): Promise<void> {
    const query = this.requests.query().where(`${HELD} AND ${UNMAILED}`);
    const unmailed = await query.limit(BATCH_SIZE).getMany();
    if (unmailed.length === 0) return;
    const settings = await this.accounts.settings();
    if (featureRefusal(settings) || !settings.money_requests.allow_unregistered) return;
    await this.database.transaction((transaction) => this.mailOnce(transaction, unmailed));
  }

  /** A request that ended before its recipient heard of it stays unknown to them. */
  private async offerTo(transaction: Transaction, accounts: readonly User[]): Promise<void> {
    const held = await this.requests
      .lock(transaction)
      .where(`${HELD} AND (is_mailed OR ${PENDING})`)
      .andWhere('recipient_email = ANY(:emails)', { emails: accounts.map(({ email }) => email) })
      .getMany();
    for (const account of accounts) {
      const { toAttach, toProve } = matchAccount(account, held, this.clock.date());
      await this.requests.update(transaction, toAttach, { recipientId: account.id });
      await this.mailOnce(transaction, toAttach);
      if (toProve.length === 0) continue;
      // One mail serves all the requests that wait for the address.
      await this.requests.update(transaction, toProve, { askedUserId: account.id });
      this.outbox.add(transaction, {
        type: 'mail.requested',
        template: 'money_request_needs_proof',
        to: { email: account.email },
        facts: { link: this.links.linkFor(account) },
      });
    }
  }

  private async mailOnce(transaction: Transaction, requests: RequestEntity[]): Promise<void> {
    if (requests.length === 0) return;
    const query = this.requests.lock(transaction).whereInIds(requests).andWhere(UNMAILED);
    const unmailed = await query.getMany();
    await this.requests.update(transaction, unmailed, { isMailed: true });
    for (const request of unmailed) {
      const mailed = { ...request, isMailed: true };
      this.requests.publish(transaction, { type: 'money_request.delivered' }, mailed, SYSTEM);
    }
  }
}
