import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOperation } from '@nestjs/swagger';
import type { Page, RequestContext, UserId } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import type { Wire } from '@wallet/reports';
import { Caller, CurrentUserId } from '../auth/caller.decorators';
import { unwrap } from '../common/api.exception';
import { camelCased } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { Roles } from '../common/route.decorators';
import { PageQuery, searchOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import {
  MyOrder,
  MyRefundRequestsQuery,
  RequestRefundDto,
  ShownRefundRequest,
} from './refund-requests.dto';

@Controller('wp-json/wkwc_wallet/v1')
@Roles('signed-in')
export class MyRefundRequestsController {
  constructor(
    private readonly bus: Bus,
    private readonly presenter: Presenter,
  ) {}

  @Post('refund_requests')
  @Idempotent()
  @ApiOperation({
    operationId: 'request_refund',
    summary: 'Ask for a refund of my order into my wallet',
  })
  @ApiCreatedResponse({ schema: ShownRefundRequest })
  async ask(
    @Body() body: RequestRefundDto,
    @Caller() caller: RequestContext,
    @CurrentUserId() userId: UserId,
  ): Promise<Wire<typeof ShownRefundRequest>> {
    const request = { ...caller, userId, ...camelCased(body) };
    const created = unwrap(await this.bus.call('payments.request_refund', request));
    return this.presenter.one(ShownRefundRequest, created);
  }

  @Get('refund_requests')
  @ApiOperation({ operationId: 'list_my_refund_requests', summary: 'List my refund requests' })
  @Paginated(ShownRefundRequest)
  async list(
    @Query() query: MyRefundRequestsQuery,
    @CurrentUserId() userId: UserId,
  ): Promise<Page<Wire<typeof ShownRefundRequest>>> {
    const page = await this.bus.call('payments.refund_requests', { ...searchOf(query), userId });
    return this.presenter.page(ShownRefundRequest, page);
  }

  @Get('orders')
  @ApiOperation({
    operationId: 'list_my_orders',
    summary: 'List my orders that are within the refund window',
  })
  @Paginated(MyOrder)
  async orders(
    @Query() { slice }: PageQuery,
    @CurrentUserId() userId: UserId,
  ): Promise<Page<Wire<typeof MyOrder>>> {
    const page = await this.bus.call('payments.refundable_orders', { userId, slice });
    return this.presenter.page(MyOrder, page);
  }
}
