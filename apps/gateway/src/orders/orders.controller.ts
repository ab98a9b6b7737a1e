import { Body, Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { AccountsClient } from '@wallet/accounts-client';
import {
  mapPage,
  type OrderDetails,
  type Page,
  type RequestContext,
  type Result,
} from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import type { Wire } from '@wallet/reports';
import { Caller } from '../auth/caller.decorators';
import { found, unwrap } from '../common/api.exception';
import { camelCased, IdParams } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { Permissions, Roles } from '../common/route.decorators';
import { searchOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import {
  DismissOrderDto,
  FullOrder,
  fullOrderOf,
  FundOrderLineDto,
  ListedOrder,
  ListedRefund,
  MatchOrderRefundDto,
  OrderLineParams,
  OrderParams,
  OrderRefundsQuery,
  OrdersQuery,
  Refund,
  RefundOrderDto,
  summaryOf,
  TakeBackOrderLineDto,
} from './orders.dto';

@Controller('wp-json/wkwp-wallet/v1')
@Roles('staff')
export class OrdersController {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
    private readonly presenter: Presenter,
  ) {}

  @Get('orders')
  @Permissions('orders:read')
  @ApiOperation({ operationId: 'list_orders', summary: "List the shop's orders" })
  @Paginated(ListedOrder)
  async list(@Query() query: OrdersQuery): Promise<Page<Wire<typeof ListedOrder>>> {
    const page = await this.bus.call('payments.orders', searchOf(query));
    const buyers = await this.accounts.usersById(page.items.map((order) => order.customerId));
    return mapPage(page, (order) => ({
      ...summaryOf(order),
      email: order.customerId === null ? null : (buyers.get(order.customerId)?.email ?? null),
    }));
  }

  @Get('orders/:order_id')
  @Permissions('orders:read')
  @ApiOperation({
    operationId: 'get_order',
    summary: 'Show an order with its lines, charges, refunds and problems',
  })
  @ApiOkResponse({ schema: FullOrder })
  async show(@Param() { order_id: orderId }: OrderParams): Promise<Wire<typeof FullOrder>> {
    const order = await this.bus.call('payments.order', { orderId });
    return fullOrderOf(found(order, 'order'), this.currency);
  }

  @Post('orders/:order_id/reprocess')
  @HttpCode(200)
  @Permissions('orders:write')
  @Idempotent()
  @ApiOperation({ operationId: 'reprocess_order', summary: 'Judge its flagged lines again' })
  @ApiOkResponse({ schema: FullOrder })
  async reprocess(
    @Param() { order_id: orderId }: OrderParams,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof FullOrder>> {
    return this.answer(await this.bus.call('payments.reprocess_order', { ...caller, orderId }));
  }

  @Post('orders/:order_id/dismiss')
  @HttpCode(200)
  @Permissions('orders:write')
  @Idempotent()
  @ApiOperation({
    operationId: 'dismiss_order',
    summary: 'Clear one of its flags, or all, without moving money',
  })
  @ApiOkResponse({ schema: FullOrder })
  async dismiss(
    @Param() { order_id: orderId }: OrderParams,
    @Body() { flag }: DismissOrderDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof FullOrder>> {
    return this.answer(await this.bus.call('payments.dismiss_order', { ...caller, orderId, flag }));
  }

  @Post('orders/:order_id/lines/:line_id/fund')
  @HttpCode(200)
  @Permissions('credits:write')
  @Idempotent()
  @ApiOperation({ operationId: 'fund_order_line', summary: 'Fund a flagged line anyway' })
  @ApiOkResponse({ schema: FullOrder })
  async fund(
    @Param() line: OrderLineParams,
    @Body() body: FundOrderLineDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof FullOrder>> {
    const funding = { ...caller, ...camelCased(line), ...camelCased(body) };
    return this.answer(await this.bus.call('payments.fund_line', funding));
  }

  @Post('orders/:order_id/lines/:line_id/take_back')
  @HttpCode(200)
  @Permissions('refunds:write')
  @Idempotent()
  @ApiOperation({
    operationId: 'take_back_order_line',
    summary: 'Take back a funded line, or a part of it',
  })
  @ApiOkResponse({ schema: FullOrder })
  async takeBack(
    @Param() line: OrderLineParams,
    @Body() body: TakeBackOrderLineDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof FullOrder>> {
    const request = { ...caller, ...camelCased(line), ...camelCased(body) };
    return this.answer(await this.bus.call('payments.take_back_line', request));
  }

  @Post('orders/:order_id/lines/:line_id/dismiss')
  @HttpCode(200)
  @Permissions('orders:write')
  @Idempotent()
  @ApiOperation({ operationId: 'dismiss_order_line', summary: 'Leave a flagged line unfunded' })
  @ApiOkResponse({ schema: FullOrder })
  async dismissLine(
    @Param() line: OrderLineParams,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof FullOrder>> {
    const dismissal = { ...caller, ...camelCased(line) };
    return this.answer(await this.bus.call('payments.dismiss_line', dismissal));
  }

  @Post('orders/:order_id/refunds')
  @Permissions('refunds:write')
  @Idempotent()
  @ApiOperation({
    operationId: 'refund_order',
    summary: "Refund a paid order to its customer's wallet",
  })
  @ApiCreatedResponse({ schema: Refund })
  async refund(
    @Param() { order_id: orderId }: OrderParams,
    @Body() body: RefundOrderDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Refund>> {
    const request = { ...caller, orderId, ...camelCased(body), reason: body.reason || undefined };
    const refund = unwrap(await this.bus.call('payments.refund_order', request));
    return this.presenter.one(Refund, refund);
  }

  @Get('order_refunds')
  @Permissions('orders:read')
  @ApiOperation({
    operationId: 'list_order_refunds',
    summary: 'List what the wallet has paid back for orders',
  })
  @Paginated(ListedRefund)
  async listRefunds(@Query() query: OrderRefundsQuery): Promise<Page<Wire<typeof ListedRefund>>> {
    const page = await this.bus.call('payments.order_refunds', searchOf(query));
    const users = await this.accounts.usersById(page.items.map((refund) => refund.userId));
    return mapPage(page, (refund) => ({
      ...this.presenter.one(Refund, refund),
      shop_user_id: users.get(refund.userId)?.shopUserId ?? null,
    }));
  }

  @Post('order_refunds/:id/match')
  @HttpCode(200)
  @Permissions('refunds:write')
  @Idempotent()
  @ApiOperation({
    operationId: 'match_order_refund',
    summary: "Say which of the shop's refunds records this one",
  })
  @ApiOkResponse({ schema: Refund })
  async matchRefund(
    @Param() { id }: IdParams,
    @Body() body: MatchOrderRefundDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Refund>> {
    const request = { ...caller, id, shopRefundId: body.shop_refund_id };
    const refund = unwrap(await this.bus.call('payments.match_order_refund', request));
    return this.presenter.one(Refund, refund);
  }

  private answer(decided: Result<OrderDetails>): Wire<typeof FullOrder> {
    return fullOrderOf(unwrap(decided), this.currency);
  }
}
