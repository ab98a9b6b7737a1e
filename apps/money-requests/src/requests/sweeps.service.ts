import { Injectable } from '@nestjs/common';
import { type Actor, type Feeds, type Published, SYSTEM } from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Consumers, type Effect, Jobs } from '@wallet/messaging';
import { MINUTE } from '@wallet/platform';
import { OVERDUE, RequestEntity } from './request.entity';
import { RequestRepository } from './request.repository';

const BATCH_SIZE = 200;

/** Ends the requests that nobody can answer: overdue ones, and those of merged accounts. */
@Injectable()
export class SweepsService {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly requests: RequestRepository,
    consumers: Consumers,
    jobs: Jobs,
  ) {
    jobs.every('expire money requests', MINUTE, () => this.expireOverdue(SYSTEM));
    consumers.subscribe({
      name: 'merged-accounts',
      source: 'accounts',
      prepare: (events) => this.cancelForMergedAccounts(events),
    });
  }

  async overdueIds(): Promise<number[]> {
    const overdue = this.requests.query().select('request.id').where(OVERDUE).orderBy('request.id');
    return (await overdue.getMany()).map(({ id }) => id);
  }

  async expireOverdue(actor: Actor): Promise<number[]> {
    const ids: number[] = [];
    for (;;) {
      const batch = await this.database.transaction((transaction) =>
        this.expireBatch(transaction, actor),
      );
      ids.push(...batch);
      if (batch.length < BATCH_SIZE) return ids.sort((a, b) => a - b);
    }
  }

  private async expireBatch(transaction: Transaction, actor: Actor): Promise<number[]> {
    const query = this.requests.lock(transaction).where(OVERDUE);
    const overdue = await query.limit(BATCH_SIZE).getMany();
    const ids = overdue.map(({ id }) => id);
    if (ids.length === 0) return ids;
    const status = 'expired';
    await transaction.manager.update(RequestEntity, ids, { status, closedAt: () => 'expires_at' });
    const change = { type: 'money_request.expired' } as const;
    for (const request of overdue)
      this.requests.publish(transaction, change, { ...request, status }, actor);
    return ids;
  }

  /** An account that was merged into another can neither pay nor be paid. */
  private async cancelForMergedAccounts(
    events: readonly Published<Feeds['accounts']>[],
  ): Promise<Effect | undefined> {
    const users = await this.accounts.usersById(
      events.map(({ event }) => (event.type === 'account.updated' ? event.userId : null)),
    );
    const ids = [...users.values()].filter((user) => user.mergedInto !== null).map(({ id }) => id);
    if (ids.length === 0) return undefined;
    const theirs = 'requester_id = ANY(:ids) OR recipient_id = ANY(:ids)';
    return (transaction) => this.requests.cancelPending(transaction, theirs, ids);
  }
}
