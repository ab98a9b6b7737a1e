import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import {
  ENTRY_TYPES,
  type EntryType,
  type EntryView,
  mapPage,
  type Page,
  type ReplyOf,
  type User,
  type UserId,
} from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Entry, entryOf, StaffEntry, StaffTables } from '@wallet/reports';
import { Field, found, type ListCall, ListRoute, PeriodPaging, Shape, type Wire } from '../kit';

export class HistorySearch extends PeriodPaging {
  @Field.list(Field.choice(ENTRY_TYPES), { optional: true }) type?: EntryType[];

  /** An empty list is no filter. */
  get types(): EntryType[] | undefined {
    return this.type?.length ? this.type : undefined;
  }
}

class StatementQuery extends PeriodPaging {
  @Field.id() user_id!: UserId;
}

const Balances = Type.Object({
  opening_balance: Shape.amount,
  closing_balance: Shape.amount,
  currency: Shape.currency,
});

type Entries = Page<Wire<typeof Entry>>;

/** The entries of one wallet. */
@Controller()
export class HistoryRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
    private readonly tables: StaffTables,
  ) {}

  @ListRoute({
    name: 'list_my_transactions',
    at: 'GET C /transactions',
    access: 'signed-in',
    summary: 'List the entries of your wallet',
    input: HistorySearch,
    item: Entry,
  })
  async list({ input, userId, calendar, slice }: ListCall<HistorySearch>): Promise<Entries> {
    const filter = { ...calendar.period(input), userId, types: input.types };
    return this.present(await this.bus.call('ledger.entries', { ...filter, slice }));
  }

  @ListRoute({
    name: 'get_my_statement',
    at: 'GET C /statement',
    access: 'signed-in',
    summary: "Show a period's opening and closing balance, and the entries between them",
    input: PeriodPaging,
    item: Entry,
    extra: Balances,
  })
  async statement({
    input,
    userId,
    calendar,
    slice,
  }: ListCall<PeriodPaging>): Promise<Entries & Wire<typeof Balances>> {
    const statement = await this.bus.call('ledger.statement', {
      ...calendar.period(input),
      userId,
      slice,
    });
    return { ...this.balancesOf(statement), ...(await this.present(statement.entries)) };
  }

  @ListRoute({
    name: 'get_statement',
    at: 'GET A /wallets/{user_id}/statement',
    access: 'staff',
    permission: 'wallets:read',
    summary: "Show a customer's statement for a period",
    input: StatementQuery,
    item: StaffEntry,
    extra: Balances,
  })
  async statementForStaff({
    input,
    calendar,
    slice,
  }: ListCall<StatementQuery>): Promise<Page<Wire<typeof StaffEntry>> & Wire<typeof Balances>> {
    const { id: userId } = found(await this.accounts.find({ id: input.user_id }), 'customer');
    const query = { ...calendar.period(input), userId, slice };
    const statement = await this.bus.call('ledger.statement', query);
    return { ...this.balancesOf(statement), ...(await this.tables.withParties(statement.entries)) };
  }

  private balancesOf({ opening, closing }: ReplyOf<'ledger.statement'>): Wire<typeof Balances> {
    return {
      opening_balance: this.currency.toNumber(opening),
      closing_balance: this.currency.toNumber(closing),
      currency: this.currency.code,
    };
  }

  private async present(page: Page<EntryView>): Promise<Entries> {
    const others: ReadonlyMap<UserId | null, User> = await this.accounts.usersById(
      page.items.map((entry) => entry.counterpartyId),
    );
    return mapPage(page, (entry) =>
      entryOf(entry, others.get(entry.counterpartyId), this.currency),
    );
  }
}
