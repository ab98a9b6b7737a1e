import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { AccountsClient } from '@wallet/accounts-client';
import { type EntryView, mapPage, type Page, type User, type UserId } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Entry, entryOf, StaffEntry, StaffTables, type Wire } from '@wallet/reports';
import { CurrentUserId } from '../auth/caller.decorators';
import { found } from '../common/api.exception';
import { UserIdParams } from '../common/common.dto';
import { Presenter } from '../common/presenter';
import { Permissions, Roles } from '../common/route.decorators';
import { PeriodPageQuery, searchOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import { Balances, HistoryQuery, typesOf } from './entries.dto';

type Entries = Page<Wire<typeof Entry>>;

/** The entries of one wallet. */
@Controller('wp-json')
@Roles('signed-in')
export class HistoryController {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
    private readonly tables: StaffTables,
    private readonly presenter: Presenter,
  ) {}

  @Get('wkwc_wallet/v1/transactions')
  @ApiOperation({ operationId: 'list_my_transactions', summary: 'List the entries of your wallet' })
  @Paginated(Entry)
  async list(@Query() query: HistoryQuery, @CurrentUserId() userId: UserId): Promise<Entries> {
    const search = { ...query.period, userId, types: typesOf(query.type), slice: query.slice };
    return this.withNames(await this.bus.call('ledger.entries', search));
  }

  @Get('wkwc_wallet/v1/statement')
  @ApiOperation({
    operationId: 'get_my_statement',
    summary: "Show a period's opening and closing balance, and the entries between them",
  })
  @Paginated(Entry, Balances)
  async statement(
    @Query() query: PeriodPageQuery,
    @CurrentUserId() userId: UserId,
  ): Promise<Entries & Wire<typeof Balances>> {
    const statement = await this.bus.call('ledger.statement', { ...searchOf(query), userId });
    const entries = await this.withNames(statement.entries);
    return { ...this.presenter.one(Balances, statement), ...entries };
  }

  @Get('wkwp-wallet/v1/wallets/:user_id/statement')
  @Roles('staff')
  @Permissions('wallets:read')
  @ApiOperation({
    operationId: 'get_statement',
    summary: "Show a customer's statement for a period",
  })
  @Paginated(StaffEntry, Balances)
  async statementForStaff(
    @Param() { user_id: userId }: UserIdParams,
    @Query() query: PeriodPageQuery,
  ): Promise<Page<Wire<typeof StaffEntry>> & Wire<typeof Balances>> {
    found(await this.accounts.find({ id: userId }), 'customer');
    const statement = await this.bus.call('ledger.statement', { ...searchOf(query), userId });
    const entries = await this.tables.withParties(statement.entries);
    return { ...this.presenter.one(Balances, statement), ...entries };
  }

  private async withNames(page: Page<EntryView>): Promise<Entries> {
    const others: ReadonlyMap<UserId | null, User> = await this.accounts.usersById(
      page.items.map((entry) => entry.counterpartyId),
    );
    return mapPage(page, (entry) =>
      entryOf(entry, others.get(entry.counterpartyId), this.currency),
    );
  }
}
