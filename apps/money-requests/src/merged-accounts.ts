import { Injectable } from '@nestjs/common';
import { type Feeds, type Published, SYSTEM, type UserId } from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Consumers, type Effect } from '@wallet/messaging';
import { Clock, Unavailable } from '@wallet/platform';
import { Announcer } from './announcer';
import { Records } from './requests/request.repository';
import { pendingAt, REQUESTS, type Row } from './money-requests.migrations';

/** An account that was merged into another can neither pay nor be paid, so its requests end. */
@Injectable()
export class MergedAccounts {
  constructor(
    private readonly accounts: AccountsClient,
    private readonly records: Records,
    private readonly announcer: Announcer,
    private readonly clock: Clock,
    consumers: Consumers,
  ) {
    consumers.subscribe({
      name: 'merged-accounts',
      source: 'accounts',
      prepare: (events) => this.prepare(events),
    });
  }

  private async prepare(
    events: readonly Published<Feeds['accounts']>[],
  ): Promise<Effect | undefined> {
    const users = await this.accounts.usersById(
      events.map(({ event }) => (event.type === 'account.updated' ? event.userId : null)),
    );
    const ids = [...users.values()].filter((user) => user.mergedInto !== null).map(({ id }) => id);
    return ids.length === 0 ? undefined : (transaction) => this.cancelAllOf(transaction, ids);
  }

  private async cancelAllOf(transaction: Transaction, userIds: readonly UserId[]): Promise<void> {
    const rows = await transaction.query<Row>(
      `SELECT * FROM ${REQUESTS}
       WHERE (requester_id = ANY ($1) OR recipient_id = ANY ($1)) AND ${pendingAt('$2')}
       ORDER BY id FOR UPDATE`,
      [userIds, this.clock.date()],
    );
    for (const row of rows) {
      if (row.is_claimed) throw new Unavailable('A request is being accepted');
      const cancelled = await this.records.close(transaction, row.id, 'cancelled');
      this.announcer.cancelled(transaction, cancelled, SYSTEM);
    }
  }
}
