import { Body, Controller, Delete, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type {
  Actor,
  Page,
  RequestContext,
  TransferRequest,
  UserId,
  UserQuery,
} from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import type { Wire } from '@wallet/reports';
import { Caller, CurrentActor, CurrentUserId } from '../auth/caller.decorators';
import { missingParams, unwrap } from '../common/api.exception';
import { camelCased, UserIdParams } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { Permissions, Roles, UnknownParameters } from '../common/route.decorators';
import { pageOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import {
  CodeSent,
  Confirmation,
  OtpParams,
  Price,
  QuoteTransferDto,
  Recipient,
  RecipientsQuery,
  SendMoneyDto,
  SendOtpDto,
  Sent,
} from './transfers.dto';

function recipientIn({ recipient_id: id, recipient: login }: SendOtpDto): UserQuery {
  if (id !== undefined) return { id };
  if (login) return { login };
  throw missingParams(['recipient_id']);
}

const transferIn = (body: SendOtpDto, caller: RequestContext): TransferRequest => ({
  ...caller,
  recipient: recipientIn(body),
  amount: body.amount,
  note: body.note || undefined,
});

/** The customer's own transfers, in two steps if the store asks for it: get a code, then confirm. */
@Controller('wp-json')
@Roles('signed-in')
export class MyTransfersController {
  constructor(
    private readonly bus: Bus,
    private readonly presenter: Presenter,
  ) {}

  @Post('wkwc_wallet/v1/transfer_quote')
  @HttpCode(200)
  @UnknownParameters('tolerated')
  @ApiOperation({
    operationId: 'quote_transfer',
    summary: 'Work out the fee and total of a transfer',
  })
  @ApiOkResponse({ schema: Price })
  async quote(
    @Body() body: QuoteTransferDto,
    @CurrentActor() actor: Actor,
  ): Promise<Wire<typeof Price>> {
    const quote = await this.bus.call('transfers.quote', { actor, ...camelCased(body) });
    return this.presenter.one(Price, unwrap(quote));
  }

  @Post('wkwc_wallet/v1/send_otp')
  @HttpCode(200)
  @Idempotent()
  @ApiOperation({
    operationId: 'send_otp',
    summary: 'Check a transfer, and send the code that confirms it',
  })
  @ApiOkResponse({ schema: CodeSent })
  async sendCode(
    @Body() body: SendOtpDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof CodeSent>> {
    const sent = unwrap(await this.bus.call('transfers.send_code', transferIn(body, caller)));
    return this.presenter.one(CodeSent, sent);
  }

  @Post('wkwc_wallet/v1/verify_otp/:otp')
  @HttpCode(200)
  @Idempotent()
  @ApiOperation({
    operationId: 'verify_otp',
    summary: 'Carry out the transfer that a code was sent for',
  })
  @ApiOkResponse({ schema: Confirmation })
  async confirm(
    @Param() { otp }: OtpParams,
    @Body() body: SendOtpDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Confirmation>> {
    const request = { ...transferIn(body, caller), code: otp };
    const transfer = unwrap(await this.bus.call('transfers.confirm', request));
    return this.presenter.one(Confirmation, { ...transfer, success: true });
  }

  @Post('wkwc_wallet/v1/send')
  @HttpCode(200)
  @Idempotent()
  @ApiOperation({
    operationId: 'send_money',
    summary: 'Carry out a transfer, with a code only if the store asks for one',
  })
  @ApiOkResponse({ schema: Sent })
  async send(
    @Body() body: SendMoneyDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Sent>> {
    const request = { ...transferIn(body, caller), code: body.otp || undefined };
    const transfer = unwrap(await this.bus.call('transfers.send', request));
    return this.presenter.one(Sent, { ...transfer, success: true });
  }

  @Delete('wkwp-wallet/v1/customers/:user_id/code_block')
  @HttpCode(204)
  @Roles('staff')
  @Permissions('customers:write')
  @UnknownParameters('tolerated')
  @ApiOperation({
    operationId: 'clear_code_block',
    summary: "Forget a customer's wrong guesses, so that they can get codes again",
  })
  async clearBlock(
    @Param() { user_id: userId }: UserIdParams,
    @CurrentActor() actor: Actor,
  ): Promise<void> {
    unwrap(await this.bus.call('transfers.forgive_guesses', { actor, userId }));
  }

  @Get('wkwc_wallet/v1/recipients')
  @ApiOperation({
    operationId: 'list_recipients',
    summary: 'Suggest up to ten people to send money to',
  })
  @Paginated(Recipient)
  async recipients(
    @Query() { search, slice }: RecipientsQuery,
    @CurrentActor() actor: Actor,
    @CurrentUserId() userId: UserId,
  ): Promise<Page<Wire<typeof Recipient>>> {
    const payees = unwrap(await this.bus.call('transfers.recipients', { actor, userId, search }));
    return this.presenter.page(Recipient, pageOf(payees, slice));
  }
}
