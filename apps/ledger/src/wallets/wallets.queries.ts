import { Query, QueryBus, QueryHandler } from '@nestjs/cqrs';
import type { Feeds, Page, Published, UsedCap, UserId, WalletView } from '@wallet/contracts';
import { Conditions, Database, pageOfRows } from '@wallet/database';
import { type Consumer, Consumers, type Effect, Jobs } from '@wallet/messaging';
import { minor } from '@wallet/money';
import { Clock, MINUTE, SECOND } from '@wallet/platform';
import { CallQuery } from '../bus-call';
import { viewOf } from '../core/wallet';
import { ReadModel } from '../read-model/read-model';
import { VIEW } from '../read-model/tables';
import { Journal } from '../stream/journal';

/** Several wallets as of one moment, from the book in memory. */
export class GetWallets<Ids extends readonly UserId[]> extends Query<{
  [Index in keyof Ids]: WalletView;
}> {
  constructor(readonly userIds: Ids) {
    super();
  }
}

@QueryHandler(GetWallets)
export class GetWalletsHandler {
  constructor(
    private readonly journal: Journal,
    private readonly clock: Clock,
  ) {}

  async execute({ userIds }: GetWallets<readonly UserId[]>): Promise<WalletView[]> {
    await this.journal.sync();
    const { book } = this.journal;
    const now = book.timeAt(this.clock.now());
    return userIds.map((userId) => viewOf(userId, book.wallet(userId), now));
  }
}

export class GetCapsUsed extends CallQuery<'ledger.caps_used'> {}

@QueryHandler(GetCapsUsed)
export class GetCapsUsedHandler {
  constructor(
    private readonly journal: Journal,
    private readonly clock: Clock,
  ) {}

  async execute({ request: { userId, caps } }: GetCapsUsed): Promise<UsedCap[]> {
    await this.journal.sync();
    const { book } = this.journal;
    const now = book.timeAt(this.clock.now());
    return caps.map((cap) => {
      const spent = book.wallet(userId).spending.since(now - cap.windowSeconds * SECOND);
      return { ...cap, count: spent.count, amount: minor(spent.amount) };
    });
  }
}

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

export class ListWallets extends CallQuery<'ledger.wallets'> {}

@QueryHandler(ListWallets)
export class ListWalletsHandler {
  private readonly customers: Pick<Consumer, 'catchUp'>;

  constructor(
    private readonly queries: QueryBus,
    private readonly readModel: ReadModel,
    private readonly database: Database,
    consumers: Consumers,
    jobs: Jobs,
  ) {
    // A wallet with entries is listed from the read model. Dropping its row keeps the join small.
    jobs.every('forget customers with entries', MINUTE, () =>
      database.query(`DELETE FROM ledger.customers WHERE ${HAS_ENTRIES}`),
    );
    this.customers = consumers.subscribe({
      name: 'customers',
      source: 'accounts',
      prepare: listCustomers,
    });
  }

  async execute({ request }: ListWallets): Promise<Page<WalletView>> {
    const { minBalance, maxBalance, sort, slice } = request;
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
    const userIds = page.items.map((row) => row.user_id);
    return { ...page, items: await this.queries.execute(new GetWallets(userIds)) };
  }
}
