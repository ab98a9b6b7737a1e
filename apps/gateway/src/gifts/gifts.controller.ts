import { Body, Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Page, RequestContext } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import type { Wire } from '@wallet/reports';
import { Caller } from '../auth/caller.decorators';
import { found, unwrap } from '../common/api.exception';
import { IdParams, UserIdParams } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { Permissions, Roles, UnknownParameters } from '../common/route.decorators';
import { searchOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import { GiftsQuery, ReaddressGiftDto, StaffGift, WrittenOff } from './gifts.dto';

@Controller('wp-json/wkwp-wallet/v1')
@Roles('staff')
export class GiftsController {
  constructor(
    private readonly bus: Bus,
    private readonly presenter: Presenter,
  ) {}

  @Get('gifts')
  @Permissions('gifts:read')
  @ApiOperation({ operationId: 'list_gifts', summary: 'List the gifts bought in the shop' })
  @Paginated(StaffGift)
  async list(@Query() query: GiftsQuery): Promise<Page<Wire<typeof StaffGift>>> {
    const page = await this.bus.call('gifts.list', searchOf(query));
    return this.presenter.page(StaffGift, page);
  }

  @Get('gifts/:id')
  @Permissions('gifts:read')
  @ApiOperation({ operationId: 'get_gift', summary: 'Show one bought gift' })
  @ApiOkResponse({ schema: StaffGift })
  async show(@Param() { id }: IdParams): Promise<Wire<typeof StaffGift>> {
    const { items } = await this.bus.call('gifts.list', { id, slice: { after: null, limit: 1 } });
    return this.presenter.one(StaffGift, found(items[0], 'gift'));
  }

  @Post('gifts/:id/resend')
  @HttpCode(200)
  @Permissions('gifts:write')
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({
    operationId: 'resend_gift',
    summary: 'Mail a new code for a held gift, and void the older one',
  })
  @ApiOkResponse({ schema: StaffGift })
  async resend(
    @Param() { id }: IdParams,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof StaffGift>> {
    unwrap(await this.bus.call('gifts.resend', { ...caller, id }));
    return this.show({ id });
  }

  @Post('gifts/:id/readdress')
  @HttpCode(200)
  @Permissions('gifts:write')
  @Idempotent()
  @ApiOperation({
    operationId: 'readdress_gift',
    summary: 'Send an undelivered gift to another address',
  })
  @ApiOkResponse({ schema: StaffGift })
  async readdress(
    @Param() { id }: IdParams,
    @Body() { recipient_email: recipientEmail }: ReaddressGiftDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof StaffGift>> {
    unwrap(await this.bus.call('gifts.readdress', { ...caller, id, recipientEmail }));
    return this.show({ id });
  }

  @Post('gifts/:id/void')
  @HttpCode(200)
  @Permissions('gifts:write')
  @Idempotent()
  @ApiOperation({ operationId: 'void_gift', summary: 'Cancel an undelivered gift' })
  @ApiOkResponse({ schema: StaffGift })
  async void(
    @Param() { id }: IdParams,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof StaffGift>> {
    unwrap(await this.bus.call('gifts.void', { ...caller, id }));
    return this.show({ id });
  }

  @Post('wallets/:user_id/write_off')
  @HttpCode(200)
  @Permissions('credits:write')
  @Idempotent()
  @ApiOperation({
    operationId: 'write_off_shortfall',
    summary: 'Forgive what reversed gifts and top-ups left a customer owing',
  })
  @ApiOkResponse({ schema: WrittenOff })
  async writeOff(
    @Param() { user_id: userId }: UserIdParams,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof WrittenOff>> {
    const writtenOff = unwrap(await this.bus.call('gifts.write_off', { ...caller, userId }));
    return this.presenter.one(WrittenOff, { writtenOff });
  }
}
