import { Body, Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Page, RequestContext, UserId } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import type { Wire } from '@wallet/reports';
import { Caller, CurrentUserId } from '../auth/caller.decorators';
import { found, unwrap } from '../common/api.exception';
import { camelCased, IdParams } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { Roles, UnknownParameters } from '../common/route.decorators';
import { searchOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import {
  MyWithdrawalsQuery,
  OwnWithdrawal,
  Quote,
  QuoteWithdrawalDto,
  RequestWithdrawalDto,
} from './withdrawals.dto';

@Controller('wp-json/wkwc_wallet/v1')
@Roles('signed-in')
export class MyWithdrawalsController {
  constructor(
    private readonly bus: Bus,
    private readonly presenter: Presenter,
  ) {}

  @Post('withdrawal_quote')
  @HttpCode(200)
  @UnknownParameters('tolerated')
  @ApiOperation({
    operationId: 'quote_withdrawal',
    summary: 'Show the fee and the payout of a withdrawal',
  })
  @ApiOkResponse({ schema: Quote })
  async quote(
    @Body() { amount }: QuoteWithdrawalDto,
    @CurrentUserId() userId: UserId,
  ): Promise<Wire<typeof Quote>> {
    const quote = await this.bus.call('payments.quote_withdrawal', { userId, amount });
    return this.presenter.one(Quote, unwrap(quote));
  }

  @Post('withdrawals')
  @Idempotent()
  @ApiOperation({
    operationId: 'request_withdrawal',
    summary: 'Ask for a withdrawal, which holds the money',
  })
  @ApiCreatedResponse({ schema: OwnWithdrawal })
  async request(
    @Body() { otp, ...body }: RequestWithdrawalDto,
    @Caller() caller: RequestContext,
    @CurrentUserId() userId: UserId,
  ): Promise<Wire<typeof OwnWithdrawal>> {
    const request = { ...caller, userId, ...camelCased(body), code: otp || undefined };
    const withdrawal = unwrap(await this.bus.call('payments.request_withdrawal', request));
    return this.presenter.one(OwnWithdrawal, withdrawal);
  }

  @Get('withdrawals')
  @ApiOperation({ operationId: 'list_my_withdrawals', summary: 'List my withdrawals' })
  @Paginated(OwnWithdrawal)
  async list(
    @Query() query: MyWithdrawalsQuery,
    @CurrentUserId() userId: UserId,
  ): Promise<Page<Wire<typeof OwnWithdrawal>>> {
    const page = await this.bus.call('payments.withdrawals', { ...searchOf(query), userId });
    return this.presenter.page(OwnWithdrawal, page);
  }

  @Get('withdrawals/:id')
  @ApiOperation({ operationId: 'get_my_withdrawal', summary: 'Show one of my withdrawals' })
  @ApiOkResponse({ schema: OwnWithdrawal })
  async show(
    @Param() { id }: IdParams,
    @CurrentUserId() userId: UserId,
  ): Promise<Wire<typeof OwnWithdrawal>> {
    const withdrawal = await this.bus.call('payments.withdrawal', { id, ownerId: userId });
    return this.presenter.one(OwnWithdrawal, found(withdrawal, 'withdrawal'));
  }

  @Post('withdrawals/:id/cancel')
  @HttpCode(200)
  @Idempotent()
  @ApiOperation({
    operationId: 'cancel_withdrawal',
    summary: 'Cancel my pending withdrawal, which releases the money',
  })
  @ApiOkResponse({ schema: OwnWithdrawal })
  async cancel(
    @Param() { id }: IdParams,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof OwnWithdrawal>> {
    const decision = { ...caller, id, status: 'cancelled' } as const;
    const withdrawal = unwrap(await this.bus.call('payments.decide_withdrawal', decision));
    return this.presenter.one(OwnWithdrawal, withdrawal);
  }
}
