import { Body, Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { mapPage, type Page, refuse, type RequestContext, type UserId } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import type { Wire } from '@wallet/reports';
import { Caller, CurrentUserId } from '../auth/caller.decorators';
import { ApiException, unwrap } from '../common/api.exception';
import { Idempotent } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { Permissions, Roles } from '../common/route.decorators';
import { PageQuery } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import { Transfer, transferOf } from '../transfers/transfers.dto';
import { OwnGift, seenBy, Redeemed, RedeemGiftDto, SendGiftDto } from './gifts.dto';

@Controller('wp-json')
@Roles('signed-in')
export class MyGiftsController {
  constructor(
    private readonly bus: Bus,
    private readonly currency: Currency,
    private readonly presenter: Presenter,
  ) {}

  @Post('walletpro/v1/gifts')
  @Permissions('transfers:write')
  @Idempotent()
  @ApiOperation({ operationId: 'send_gift', summary: 'Give another customer money from my wallet' })
  @ApiCreatedResponse({ schema: Transfer })
  async send(
    @Body() body: SendGiftDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Transfer>> {
    const { amount } = body;
    if (typeof amount !== 'string') {
      const params = { amount: `amount ${amount.problem}` };
      const refusal = refuse('rest_invalid_param', 'Please enter a valid amount.', { params });
      throw new ApiException(refusal);
    }
    const result = await this.bus.call('gifts.send', {
      ...caller,
      recipientEmail: body.recipient_email.toLowerCase(),
      amount,
      code: body.otp || undefined,
    });
    return transferOf(unwrap(result), caller.actor, this.currency);
  }

  @Post('wkwc_wallet/v1/redeem')
  @HttpCode(200)
  @Idempotent()
  @ApiOperation({ operationId: 'redeem_gift', summary: "Put a gift code's money into my wallet" })
  @ApiOkResponse({ schema: Redeemed })
  async redeem(
    @Body() body: RedeemGiftDto,
    @Caller() caller: RequestContext,
    @CurrentUserId() userId: UserId,
  ): Promise<Wire<typeof Redeemed>> {
    const gift = await this.bus.call('gifts.redeem', { ...caller, userId, code: body.code });
    return this.presenter.one(Redeemed, unwrap(gift));
  }

  @Get('wkwc_wallet/v1/gifts')
  @ApiOperation({
    operationId: 'list_my_gifts',
    summary: "List the shop's gifts that I bought or received",
  })
  @Paginated(OwnGift)
  async list(
    @Query() { slice }: PageQuery,
    @CurrentUserId() userId: UserId,
  ): Promise<Page<Wire<typeof OwnGift>>> {
    const page = await this.bus.call('gifts.list', { userId, slice });
    return mapPage(page, (gift) => this.presenter.one(OwnGift, seenBy(userId, gift)));
  }
}
