import { Injectable } from '@nestjs/common';
import { type Feeds, type Published, SYSTEM, type User } from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { AccountsClient, MailboxLinks } from '@wallet/accounts-client';
import {
  Bus,
  type Consumer,
  Consumers,
  type Effect,
  Jobs,
  type NewWork,
  Outbox,
  type WorkQueue,
} from '@wallet/messaging';
import { Clock } from '@wallet/platform';
import { PENDING, type RequestEntity } from '../requests/request.entity';
import { RequestRepository } from '../requests/request.repository';
import { featureRefusal } from '../requests/request.rules';
import { matchAccount } from './held-request.rules';

const HELD = 'recipient_id IS NULL';
const UNMAILED = `NOT is_mailed AND ${PENDING}`;

/** A request to an address without an account is held until an account proves the mailbox. */
@Injectable()
export class HeldRequestsService {
  /** Takes each new held request, and after a change of settings each one that is not mailed yet. */
  readonly queue: WorkQueue;
  private readonly accountEvents: Pick<Consumer, 'catchUp'>;

  constructor(
    private readonly database: Database,
    private readonly bus: Bus,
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
    const hasNewSettings = events.some(({ event }) => event.type === 'settings.changed');
    return async (transaction) => {
      if (users.size > 0) await this.offerTo(transaction, [...users.values()]);
      if (!hasNewSettings) return;
      const unmailed = this.requests.query(transaction).where(`${HELD} AND ${UNMAILED}`);
      await this.queue.add(transaction, await unmailed.select('id', 'key').getRawMany<NewWork>());
    };
  }

  /** An account may have opened, or the settings changed, while the request was being saved. */
  private async recheck(id: number): Promise<void> {
    const request = await this.requests.find(id);
    if (request?.recipientId !== null) return;
    const owner = await this.accounts.find({ email: request.recipientEmail });
    // The cached settings may be older than the change that queued this request.
    const settings = await this.bus.call('accounts.settings', {});
    const mayMail = !featureRefusal(settings) && settings.money_requests.allow_unregistered;
    await this.database.transaction(async (transaction) => {
      if (owner) await this.offerTo(transaction, [owner]);
      if (mayMail) await this.mailOnce(transaction, [request]);
    });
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
