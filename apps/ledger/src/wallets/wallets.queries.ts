import { Controller } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import {
  type Feeds,
  type Page,
  type Published,
  type RequestOf,
  type UsedCap,
  type UserId,
  type WalletView,
} from '@wallet/contracts';
import { Conditions, Database, pageOfRows } from '@wallet/database';
import { Consumers, type Effect, type Consumer, Handles, Jobs } from '@wallet/messaging';
import { MINUTE } from '@wallet/platform';
import { ViewCapsUsed, ViewWallets } from '../postings/postings.commands';
import { ReadModel } from '../read-model/read-model';
import { VIEW } from '../read-model/tables';

const ORDERS = {
  balance_desc: 'balance DESC',
  recent_activity_desc: 'last_activity_at DESC NULLS LAST',
};

const HAS_ENTRIES = `EXISTS (SELECT FROM ${VIEW}.wallets WHERE user_id = customers.user_id)`;

const LISTED = `(
  SELECT user_id, balance, last_activity_at FROM ${VIEW}.wallets
  UNION ALL SELECT user_id, 0::bigint, NULL FROM ledger.customers WHERE NOT ${HAS_ENTRIES}
) AS listed`;

/** A customer's wallet is listed before it has an entry; a staff member's only after. */
function listCustomers(events: readonly Published<Feeds['accounts']>[]): Effect | undefined {
  const ids = events.flatMap(({ event }) =>
    (event.type === 'account.created' || event.type === 'account.updated') && !event.isStaff
      ? [event.userId]
      : [],
  );
  if (ids.length === 0) return undefined;
  return (transaction) =>
    transaction.query(
      'INSERT INTO ledger.customers SELECT unnest($1::int[]) ON CONFLICT DO NOTHING',
      [ids],
    );
}

@Controller()
export class Wallets {
  private readonly customers: Pick<Consumer, 'catchUp'>;

  constructor(
    private readonly queries: QueryBus,
    private readonly readModel: ReadModel,
    private readonly database: Database,
    consumers: Consumers,
    jobs: Jobs,
  ) {
    // Entries are for ever. Without these rows, the list has no two large tables to join.
    jobs.every('forget customers with entries', MINUTE, () =>
      database.query(`DELETE FROM ledger.customers WHERE ${HAS_ENTRIES}`),
    );
    this.customers = consumers.subscribe({
      name: 'customers',
      source: 'accounts',
      prepare: listCustomers,
    });
  }

  @Handles('ledger.wallet')
  async wallet({ userId }: RequestOf<'ledger.wallet'>): Promise<WalletView> {
    return (await this.queries.execute(new ViewWallets([userId] as const)))[0];
  }

  @Handles('ledger.caps_used')
  capsUsed({ userId, caps }: RequestOf<'ledger.caps_used'>): Promise<UsedCap[]> {
    return this.queries.execute(new ViewCapsUsed(userId, caps));
  }

  @Handles('ledger.wallets')
  async list({
    minBalance,
    maxBalance,
    sort,
    slice,
  }: RequestOf<'ledger.wallets'>): Promise<Page<WalletView>> {
    await Promise.all([this.customers.catchUp(), this.readModel.current()]);
    const page = await pageOfRows<{ user_id: UserId }>(
      this.database,
      {
        select: 'user_id',
        from: LISTED,
        where: new Conditions().and('balance >= ?', minBalance).and('balance <= ?', maxBalance),
        key: 'user_id',
        orderBy: sort && ORDERS[sort],
      },
      slice,
    );
    return {
      ...page,
      items: await this.queries.execute(new ViewWallets(page.items.map((row) => row.user_id))),
    };
  }
}
