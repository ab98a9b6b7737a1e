import { Body, Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { AccountsClient } from '@wallet/accounts-client';
import { mapPage, type Page, type RequestContext, type Withdrawal } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import type { Wire } from '@wallet/reports';
import { Caller } from '../auth/caller.decorators';
import { found, unwrap } from '../common/api.exception';
import { camelCased, IdParams } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Permissions, Roles } from '../common/route.decorators';
import { searchOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import {
  ApproveWithdrawalDto,
  RejectWithdrawalDto,
  summaryOf,
  WithdrawalDetails,
  WithdrawalsQuery,
  WithdrawalSummary,
} from './withdrawals.dto';

@Controller('wp-json/wkwp-wallet/v1/withdrawals')
@Roles('staff')
export class WithdrawalsController {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
  ) {}

  @Get()
  @Permissions('withdrawals:read')
  @ApiOperation({
    operationId: 'list_withdrawals',
    summary: 'List withdrawals, without their details',
  })
  @Paginated(WithdrawalSummary)
  async list(@Query() query: WithdrawalsQuery): Promise<Page<Wire<typeof WithdrawalSummary>>> {
    const page = await this.bus.call('payments.withdrawals', searchOf(query));
    const owners = await this.accounts.usersById(page.items.map((item) => item.userId));
    return mapPage(page, (item) => summaryOf(item, owners.get(item.userId), this.currency));
  }

  @Get(':id')
  @Permissions(['withdrawals:read', 'payout_details:read'])
  @ApiOperation({
    operationId: 'get_withdrawal',
    summary: 'Show a withdrawal, and where its money goes',
  })
  @ApiOkResponse({ schema: WithdrawalDetails })
  async show(@Param() { id }: IdParams): Promise<Wire<typeof WithdrawalDetails>> {
    const withdrawal = found(await this.bus.call('payments.withdrawal', { id }), 'withdrawal');
    return { ...(await this.summary(withdrawal)), details: withdrawal.details };
  }

  @Post(':id/approve')
  @HttpCode(200)
  @Permissions('withdrawals:write')
  @Idempotent()
  @ApiOperation({
    operationId: 'approve_withdrawal',
    summary: 'Approve a withdrawal, which takes the money and records the payout',
  })
  @ApiOkResponse({ schema: WithdrawalSummary })
  async approve(
    @Param() { id }: IdParams,
    @Body() body: ApproveWithdrawalDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof WithdrawalSummary>> {
    const decision = { ...caller, id, ...camelCased(body), status: 'approved' } as const;
    return this.summary(unwrap(await this.bus.call('payments.decide_withdrawal', decision)));
  }

  @Post(':id/reject')
  @HttpCode(200)
  @Permissions('withdrawals:write')
  @Idempotent()
  @ApiOperation({
    operationId: 'reject_withdrawal',
    summary: 'Reject a withdrawal, which releases the money',
  })
  @ApiOkResponse({ schema: WithdrawalSummary })
  async reject(
    @Param() { id }: IdParams,
    @Body() body: RejectWithdrawalDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof WithdrawalSummary>> {
    const decision = { ...caller, id, ...camelCased(body), status: 'rejected' } as const;
    return this.summary(unwrap(await this.bus.call('payments.decide_withdrawal', decision)));
  }

  private async summary(withdrawal: Withdrawal): Promise<Wire<typeof WithdrawalSummary>> {
    const owner = await this.accounts.find({ id: withdrawal.userId });
    return summaryOf(withdrawal, owner, this.currency);
  }
}
