import { Body, Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { AccountsClient } from '@wallet/accounts-client';
import { capsOf, type Page, type RequestContext, type UserId } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency, minor, total } from '@wallet/money';
import type { Wire } from '@wallet/reports';
import { Caller, CurrentUserId } from '../auth/caller.decorators';
import { found, unwrap } from '../common/api.exception';
import { UserIdParams } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { Permissions, Roles } from '../common/route.decorators';
import { searchOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import {
  BnplRepayDto,
  CheckBnplQuery,
  CustomerDebt,
  Debt,
  DebtsQuery,
  LoanAnswer,
  MyDebtsQuery,
  Repaid,
  Totals,
} from './bnpl.dto';

@Controller('wp-json')
export class BnplController {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
    private readonly presenter: Presenter,
  ) {}

  @Get('wkwc_wallet/v1/bnpl')
  @Roles('signed-in')
  @ApiOperation({ operationId: 'list_my_debts', summary: 'List what I have borrowed' })
  @Paginated(Debt, Totals)
  async mine(
    @Query() query: MyDebtsQuery,
    @CurrentUserId() userId: UserId,
  ): Promise<Page<Wire<typeof Debt>> & Wire<typeof Totals>> {
    const [page, { debts }, { bnpl }] = await Promise.all([
      this.bus.call('payments.loans', { ...searchOf(query), userId }),
      this.bus.call('ledger.wallet', { userId }),
      this.accounts.settings(),
    ]);
    const owed = total(debts.filter(({ kind }) => kind === 'bnpl'));
    return {
      ...this.presenter.page(Debt, page),
      outstanding: this.currency.toNumber(minor(owed)),
      debt_cap: Number(bnpl.debt_cap),
    };
  }

  @Post('wkwc_wallet/v1/bnpl_repay')
  @HttpCode(200)
  @Roles('signed-in')
  @Idempotent()
  @ApiOperation({ operationId: 'bnpl_repay', summary: 'Repay my debts from my wallet' })
  @ApiOkResponse({ schema: Repaid })
  async repay(
    @Body() body: BnplRepayDto,
    @Caller() caller: RequestContext,
    @CurrentUserId() userId: UserId,
  ): Promise<Wire<typeof Repaid>> {
    const repayment = { ...caller, userId, amount: body.amount, loanId: body.debt_id };
    const repaid = unwrap(await this.bus.call('payments.repay', repayment));
    return this.presenter.one(Repaid, { ...repaid, success: true });
  }

  @Get('wkwp-wallet/v1/bnpl')
  @Roles('staff')
  @Permissions('wallets:read')
  @ApiOperation({ operationId: 'list_debts', summary: 'List what customers have borrowed' })
  @Paginated(CustomerDebt)
  async list(@Query() query: DebtsQuery): Promise<Page<Wire<typeof CustomerDebt>>> {
    const page = await this.bus.call('payments.loans', searchOf(query));
    return this.presenter.page(CustomerDebt, await this.presenter.withEmails(page));
  }

  @Get('wkwp-wallet/v1/wallets/:user_id/bnpl')
  @Roles('staff')
  @Permissions('wallets:read')
  @ApiOperation({
    operationId: 'check_bnpl',
    summary: 'Ask whether a customer may pay an amount by borrowing what is missing',
  })
  @ApiOkResponse({ schema: LoanAnswer })
  async check(
    @Param() { user_id: userId }: UserIdParams,
    @Query() { amount }: CheckBnplQuery,
  ): Promise<Wire<typeof LoanAnswer>> {
    found(await this.accounts.find({ id: userId }), 'customer');
    const settings = await this.accounts.settings();
    const { debt_cap, due_days } = settings.bnpl;
    if (await this.bus.call('payments.bnpl_refusal', { userId }))
      return { allowed: false, due_days };

    const trial = await this.bus.call('ledger.check', {
      do: 'hold',
      id: 'charge:0',
      purpose: 'purchase',
      userId,
      amount,
      caps: capsOf(settings, this.currency),
      loan: { cap: minor(this.currency.toMinor(debt_cap)), dueDays: due_days },
    });
    return { allowed: trial.ok, due_days };
  }
}
