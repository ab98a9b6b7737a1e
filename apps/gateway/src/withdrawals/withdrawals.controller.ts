import { Body, Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Page, RequestContext, Withdrawal } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import type { Wire } from '@wallet/reports';
import { Caller } from '../auth/caller.decorators';
import { found, unwrap } from '../common/api.exception';
import { camelCased, IdParams, NoteDto } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { Permissions, Roles } from '../common/route.decorators';
import { searchOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import {
  ApproveWithdrawalDto,
  WithdrawalDetails,
  WithdrawalsQuery,
  WithdrawalSummary,
} from './withdrawals.dto';

@Controller('wp-json/wkwp-wallet/v1/withdrawals')
@Roles('staff')
export class WithdrawalsController {
  constructor(
    private readonly bus: Bus,
    private readonly presenter: Presenter,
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
    return this.presenter.page(WithdrawalSummary, await this.presenter.withEmails(page));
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
    return this.presenter.one(WithdrawalDetails, await this.presenter.withEmail(withdrawal));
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
    @Body() body: NoteDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof WithdrawalSummary>> {
    const decision = { ...caller, id, ...camelCased(body), status: 'rejected' } as const;
    return this.summary(unwrap(await this.bus.call('payments.decide_withdrawal', decision)));
  }

  private async summary(withdrawal: Withdrawal): Promise<Wire<typeof WithdrawalSummary>> {
    return this.presenter.one(WithdrawalSummary, await this.presenter.withEmail(withdrawal));
  }
}
