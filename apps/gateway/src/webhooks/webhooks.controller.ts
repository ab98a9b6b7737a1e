import { Body, Controller, Delete, Get, HttpCode, Param, Patch, Post, Query } from '@nestjs/common';
import {
  ApiAcceptedResponse,
  ApiCreatedResponse,
  ApiOkResponse,
  ApiOperation,
} from '@nestjs/swagger';
import { type Page, type RequestContext, WEBHOOK_EVENTS } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import type { Wire } from '@wallet/reports';
import { Caller } from '../auth/caller.decorators';
import { found, unwrap } from '../common/api.exception';
import { camelCased, IdParams } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { Roles, UnknownParameters } from '../common/route.decorators';
import { searchOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import {
  ChangeWebhookDto,
  CreateWebhookDto,
  Delivery,
  DeliveryParams,
  DeliveryWithBody,
  Endpoint,
  EndpointWithSecret,
  Events,
  RotateWebhookSecretDto,
  WebhookDeliveriesQuery,
  WebhooksQuery,
} from './webhooks.dto';

@Controller('wp-json/wkwp-wallet/v1')
@Roles('administrator')
export class WebhooksController {
  constructor(
    private readonly bus: Bus,
    private readonly presenter: Presenter,
  ) {}

  @Post('webhooks')
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({
    operationId: 'create_webhook',
    summary: 'Subscribe an endpoint to events. Its secret is shown only here',
  })
  @ApiCreatedResponse({ schema: EndpointWithSecret })
  async create(
    @Body() body: CreateWebhookDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof EndpointWithSecret>> {
    const request = { ...caller, ...body, secret: body.secret || undefined };
    const webhook = unwrap(await this.bus.call('notifications.create_webhook', request));
    return this.presenter.one(EndpointWithSecret, webhook);
  }

  @Get('webhooks')
  @ApiOperation({ operationId: 'list_webhooks', summary: 'List the webhooks' })
  @Paginated(Endpoint)
  async list(@Query() query: WebhooksQuery): Promise<Page<Wire<typeof Endpoint>>> {
    const page = await this.bus.call('notifications.webhooks', searchOf(query));
    return this.presenter.page(Endpoint, page);
  }

  @Get('webhook_events')
  @UnknownParameters('refused')
  @ApiOperation({
    operationId: 'list_webhook_events',
    summary: 'List the events that a webhook can subscribe to',
  })
  @ApiOkResponse({ schema: Events })
  events(): Wire<typeof Events> {
    return Object.entries(WEBHOOK_EVENTS).map(([name, description]) => ({ name, description }));
  }

  @Get('webhooks/:id')
  @ApiOperation({ operationId: 'get_webhook', summary: 'Show a webhook' })
  @ApiOkResponse({ schema: Endpoint })
  async show(@Param() { id }: IdParams): Promise<Wire<typeof Endpoint>> {
    const webhook = found(await this.bus.call('notifications.webhook', { id }), 'webhook');
    return this.presenter.one(Endpoint, webhook);
  }

  @Patch('webhooks/:id')
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({ operationId: 'change_webhook', summary: 'Change, disable or enable a webhook' })
  @ApiOkResponse({ schema: Endpoint })
  async change(
    @Param() { id }: IdParams,
    @Body() body: ChangeWebhookDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Endpoint>> {
    const webhook = await this.bus.call('notifications.change_webhook', { ...caller, id, ...body });
    return this.presenter.one(Endpoint, unwrap(webhook));
  }

  @Delete('webhooks/:id')
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({
    operationId: 'delete_webhook',
    summary: 'Delete a webhook, with its log and whatever it has not been sent yet',
  })
  @ApiOkResponse({ schema: Endpoint })
  async delete(
    @Param() { id }: IdParams,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Endpoint>> {
    const webhook = await this.bus.call('notifications.delete_webhook', { ...caller, id });
    return this.presenter.one(Endpoint, unwrap(webhook));
  }

  @Post('webhooks/:id/rotate')
  @HttpCode(200)
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({
    operationId: 'rotate_webhook_secret',
    summary: 'Give a webhook a new secret, which is shown only here',
  })
  @ApiOkResponse({ schema: EndpointWithSecret })
  async rotate(
    @Param() { id }: IdParams,
    @Body() body: RotateWebhookSecretDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof EndpointWithSecret>> {
    const request = { ...caller, id, ...camelCased(body), secret: body.secret || undefined };
    const webhook = unwrap(await this.bus.call('notifications.rotate_webhook_secret', request));
    return this.presenter.one(EndpointWithSecret, webhook);
  }

  @Post('webhooks/:id/ping')
  @HttpCode(202)
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({ operationId: 'ping_webhook', summary: 'Queue a signed test message' })
  @ApiAcceptedResponse({ schema: Delivery })
  async ping(
    @Param() { id }: IdParams,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Delivery>> {
    const delivery = await this.bus.call('notifications.ping_webhook', { ...caller, id });
    return this.presenter.one(Delivery, unwrap(delivery));
  }

  @Get('webhooks/:id/deliveries')
  @ApiOperation({
    operationId: 'list_webhook_deliveries',
    summary: "List a webhook's deliveries of the last 30 days",
  })
  @Paginated(Delivery)
  async listDeliveries(
    @Param() { id }: IdParams,
    @Query() query: WebhookDeliveriesQuery,
  ): Promise<Page<Wire<typeof Delivery>>> {
    const search = { ...searchOf(query), id, event: query.event || undefined };
    const page = await this.bus.call('notifications.webhook_deliveries', search);
    return this.presenter.page(Delivery, unwrap(page));
  }

  @Get('webhooks/:id/deliveries/:delivery_id')
  @ApiOperation({ operationId: 'get_webhook_delivery', summary: 'Show a delivery with its body' })
  @ApiOkResponse({ schema: DeliveryWithBody })
  async showDelivery(@Param() params: DeliveryParams): Promise<Wire<typeof DeliveryWithBody>> {
    const stored = await this.bus.call('notifications.webhook_delivery', camelCased(params));
    return this.presenter.one(DeliveryWithBody, found(stored, 'delivery'));
  }

  @Post('webhooks/:id/deliveries/:delivery_id/redeliver')
  @HttpCode(202)
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({
    operationId: 'redeliver_webhook',
    summary: 'Queue a delivery again, with the same body and webhook-id',
  })
  @ApiAcceptedResponse({ schema: Delivery })
  async redeliver(
    @Param() { id, delivery_id: deliveryId }: DeliveryParams,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Delivery>> {
    const request = { ...caller, id, deliveryId };
    const delivery = await this.bus.call('notifications.redeliver_webhook', request);
    return this.presenter.one(Delivery, unwrap(delivery));
  }
}
