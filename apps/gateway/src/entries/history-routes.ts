import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import {
  ENTRY_TYPES,
  type EntryType,
  type EntryView,
  mapPage,
  type Page,
  type User,
  type UserId,
} from '@wallet/contracts';
import { Bus, Directory } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Field, type ListCall, ListRoute, PeriodPaging, Shape, type Wire } from '../kit';
import { Entry, entryOf } from './entry-shapes';

export class HistorySearch extends PeriodPaging {
  @Field.list(Field.choice(ENTRY_TYPES), { optional: true }) type?: EntryType[];

  /** An empty list is no filter. */
  get types(): EntryType[] | undefined {
    return this.type?.length ? this.type : undefined;
  }
}

const Balances = Type.Object({
  opening_balance: Shape.amount,
  closing_balance: Shape.amount,
  currency: Shape.currency,
});

type Entries = Page<Wire<typeof Entry>>;

/** A customer's own entries. */
@Controller()
export class HistoryRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly directory: Directory,
    private readonly currency: Currency,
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
    const { opening, closing, entries } = await this.bus.call('ledger.statement', {
      ...calendar.period(input),
      userId,
      slice,
    });
    return {
      opening_balance: this.currency.toNumber(opening),
      closing_balance: this.currency.toNumber(closing),
      currency: this.currency.code,
      ...(await this.present(entries)),
    };
  }

  private async present(page: Page<EntryView>): Promise<Entries> {
    const others: ReadonlyMap<UserId | null, User> = await this.directory.usersById(
      page.items.map((entry) => entry.counterpartyId),
    );
    return mapPage(page, (entry) =>
      entryOf(entry, others.get(entry.counterpartyId), this.currency),
    );
  }
}
