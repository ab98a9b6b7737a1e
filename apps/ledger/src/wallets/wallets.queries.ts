import { Query, QueryBus, QueryHandler } from '@nestjs/cqrs';
import type { Feeds, Page, Published, UserId, WalletView } from '@wallet/contracts';
import { Conditions, Database, pageOfRows } from '@wallet/database';
import { type Consumer, Consumers, type Effect, Jobs } from '@wallet/messaging';
import { Clock, MINUTE } from '@wallet/platform';
import { CallQuery } from '../bus-call';
import type { Book } from '../core/book';
import { viewOf } from '../core/wallet';
import { ReadModel } from '../read-model/read-model';
import { VIEW } from '../read-model/tables';
import { Journal } from '../stream/journal';

/** Runs `read` on the book in memory, once that holds all that was committed before the query. */
export class ReadBook<Answer> extends Query<Answer> {
  constructor(readonly read: (book: Book, now: number) => Answer) {
    super();
  }
}

@QueryHandler(ReadBook)
export class ReadBookHandler {
  constructor(
    private readonly journal: Journal,
    private readonly clock: Clock,
  ) {}

  async execute({ read }: ReadBook<unknown>): Promise<unknown> {
    await this.journal.sync();
    const { book } = this.journal;
    return read(book, book.timeAt(this.clock.now()));
  }
}

/** Several wallets as of one moment. */
export const readWallets = (userIds: readonly UserId[]): ReadBook<WalletView[]> =>
  new ReadBook((book, now) => userIds.map((userId) => viewOf(userId, book.wallet(userId), now)));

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
    return { ...page, items: await this.queries.execute(readWallets(userIds)) };
  }
}
