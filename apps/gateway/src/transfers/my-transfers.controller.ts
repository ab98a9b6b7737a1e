import { Body, Controller, Delete, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import {
  type Actor,
  mapPage,
  type Page,
  type RequestContext,
  type TransferRequest,
  type UserId,
  type UserQuery,
} from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import type { Wire } from '@wallet/reports';
import { Caller, CurrentActor, CurrentUserId } from '../auth/caller.decorators';
import { missingParams, unwrap } from '../common/api.exception';
import { camelCased, UserIdParams } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Permissions, Roles, UnknownParameters } from '../common/route.decorators';
import { pageOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import {
  CodeSent,
  Confirmation,
  confirmationOf,
  OtpParams,
  Price,
  priceOf,
  QuoteTransferDto,
  Recipient,
  recipientOf,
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
    private readonly currency: Currency,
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
    return priceOf(unwrap(quote), this.currency);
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
    return {
      recipient_id: sent.recipientId,
      ...priceOf(sent, this.currency),
      expires_at: sent.expiresAt,
      resend_after: sent.resendAfterSeconds,
    };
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
    return confirmationOf(unwrap(await this.bus.call('transfers.confirm', request)), this.currency);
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
    const { bus, currency } = this;
    const request = { ...transferIn(body, caller), code: body.otp || undefined };
    const transfer = unwrap(await bus.call('transfers.send', request));
    return { ...confirmationOf(transfer, currency), fee: currency.toNumber(transfer.fee) };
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
    return mapPage(pageOf(payees, slice), recipientOf);
  }
}
