import { Body, Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { AccountsClient } from '@wallet/accounts-client';
import { type Adjustment, capsOf, type Page, type RequestContext } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency, total } from '@wallet/money';
import { Calendar, kycStatuses, StaffTables, Wallet, walletOf, type Wire } from '@wallet/reports';
import { Caller } from '../auth/caller.decorators';
import { StoreCalendar } from '../common/api-request';
import { found, unwrap } from '../common/api.exception';
import { camelCased, UserIdParams } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Permissions, Roles, UnknownParameters } from '../common/route.decorators';
import { searchOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import {
  Adjusted,
  CreditWalletDto,
  DebitWalletDto,
  Standing,
  WalletAt,
  WalletQuery,
  WalletsQuery,
} from './wallets.dto';

@Controller('wp-json/wkwp-wallet/v1/wallets')
@Roles('staff')
export class WalletsController {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
    private readonly tables: StaffTables,
  ) {}

  @Get()
  @Permissions('wallets:read')
  @ApiOperation({ operationId: 'list_wallets', summary: "List every customer's wallet" })
  @Paginated(Wallet)
  list(@Query() query: WalletsQuery): Promise<Page<Wire<typeof Wallet>>> {
    return this.tables.wallets(searchOf(query));
  }

  @Get(':user_id')
  @Permissions('wallets:read')
  @ApiOperation({ operationId: 'get_wallet', summary: 'Show one wallet' })
  @ApiOkResponse({ schema: WalletAt })
  async show(
    @Param() { user_id: userId }: UserIdParams,
    @Query() { at }: WalletQuery,
    @StoreCalendar() calendar: Calendar,
  ): Promise<Wire<typeof WalletAt>> {
    const owner = found(await this.accounts.find({ id: userId }), 'customer');
    const { bus, currency } = this;
    if (!at) {
      const [wallet, kyc] = await Promise.all([
        bus.call('ledger.wallet', { userId }),
        kycStatuses(bus, [userId]),
      ]);
      return walletOf(wallet, owner, kyc.get(userId), currency);
    }
    const then = await bus.call('ledger.balance_at', { userId, before: calendar.after(at) });
    const balance = currency.toNumber(then);
    return { user_id: userId, email: owner.email, balance, currency: currency.code, at };
  }

  @Post(':user_id/credit')
  @HttpCode(200)
  @Permissions('credits:write')
  @Idempotent()
  @ApiOperation({ operationId: 'credit_wallet', summary: 'Add money to a wallet' })
  @ApiOkResponse({ schema: Adjusted })
  credit(
    @Param() { user_id: userId }: UserIdParams,
    @Body() { expires_at: expiry, ...body }: CreditWalletDto,
    @Caller() caller: RequestContext,
    @StoreCalendar() calendar: Calendar,
  ): Promise<Wire<typeof Adjusted>> {
    const expiresAt = expiry && calendar.endOf(expiry);
    return this.adjust({ ...caller, userId, ...camelCased(body), direction: 'credit', expiresAt });
  }

  @Post(':user_id/debit')
  @HttpCode(200)
  @Permissions('debits:write')
  @Idempotent()
  @ApiOperation({ operationId: 'debit_wallet', summary: 'Take money out of a wallet' })
  @ApiOkResponse({ schema: Adjusted })
  debit(
    @Param() { user_id: userId }: UserIdParams,
    @Body() body: DebitWalletDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Adjusted>> {
    return this.adjust({ ...caller, userId, ...camelCased(body), direction: 'debit' });
  }

  @Get(':user_id/standing')
  @Permissions('wallets:read')
  @UnknownParameters('refused')
  @ApiOperation({
    operationId: 'get_wallet_standing',
    summary: 'Show what a customer owes, and how much of each limit they have used',
  })
  @ApiOkResponse({ schema: Standing })
  async standing(@Param() { user_id: userId }: UserIdParams): Promise<Wire<typeof Standing>> {
    const { bus, currency, accounts } = this;
    found(await accounts.find({ id: userId }), 'customer');
    const settings = await accounts.settings();
    const [{ debts, sentInLastDay }, caps] = await Promise.all([
      bus.call('ledger.wallet', { userId }),
      bus.call('ledger.caps_used', { userId, caps: capsOf(settings, currency) }),
    ]);
    const limit = settings.transfers.daily_limit;
    return {
      currency: currency.code,
      bnpl_debt: currency.toNumber(total(debts.filter(({ kind }) => kind === 'bnpl'))),
      shortfall: currency.toNumber(total(debts.filter(({ kind }) => kind !== 'bnpl'))),
      sent_in_last_day: currency.toNumber(sentInLastDay),
      daily_limit: limit === null ? null : Number(limit),
      caps: caps.map((cap) => ({
        window_seconds: cap.windowSeconds,
        amount: currency.toNumber(cap.amount),
        max_amount: cap.maxAmount === undefined ? null : currency.toNumber(cap.maxAmount),
        count: cap.count,
        max_count: cap.maxCount ?? null,
      })),
    };
  }

  private async adjust({ note, reference, ...terms }: Adjustment): Promise<Wire<typeof Adjusted>> {
    const adjustment = { ...terms, note: note || undefined, reference: reference || undefined };
    const { entryId, balanceAfter } = unwrap(await this.bus.call('ledger.adjust', adjustment));
    return { balance_after: this.currency.toNumber(balanceAfter), ledger_id: entryId };
  }
}
