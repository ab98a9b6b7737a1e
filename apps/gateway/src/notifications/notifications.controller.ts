import { Body, Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiAcceptedResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Actor, Page, RequestContext } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { SECOND } from '@wallet/platform';
import type { Wire } from '@wallet/reports';
import { Caller, CurrentActor } from '../auth/caller.decorators';
import { unwrap } from '../common/api.exception';
import { Idempotent } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { Permissions, Roles, UnknownParameters } from '../common/route.decorators';
import { searchOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import {
  DeliveryStatus,
  Notification,
  NotificationsQuery,
  ResendNotificationsDto,
  Resent,
  SendTestNotificationDto,
} from './notifications.dto';

/** Longer than a provider may stay silent, so that its silence is what the caller is shown. */
const TEST = { timeoutMs: 20 * SECOND };

@Controller('wp-json/wkwp-wallet/v1/notifications')
@Roles('staff')
export class NotificationsController {
  constructor(
    private readonly bus: Bus,
    private readonly presenter: Presenter,
  ) {}

  @Get()
  @Permissions('messages:read')
  @ApiOperation({
    operationId: 'list_notifications',
    summary: 'List what became of each mail and SMS',
  })
  @Paginated(Notification)
  async list(
    @Query() query: NotificationsQuery,
    @CurrentActor() actor: Actor,
  ): Promise<Page<Wire<typeof Notification>>> {
    const { type, ...filters } = searchOf(query);
    const search = { ...filters, reader: actor, template: type || undefined };
    const page = await this.bus.call('notifications.deliveries', search);
    return this.presenter.page(Notification, page);
  }

  @Get('status')
  @Permissions('messages:read')
  @ApiOperation({
    operationId: 'get_notification_status',
    summary: 'See how mail and SMS leave the store, and what has failed lately',
  })
  @ApiOkResponse({ schema: DeliveryStatus })
  async status(@CurrentActor() actor: Actor): Promise<Wire<typeof DeliveryStatus>> {
    const health = await this.bus.call('notifications.delivery_health', { reader: actor });
    const { total: failures, items: recentFailures } = health.failures;
    return this.presenter.one(DeliveryStatus, { ...health, failures, recentFailures });
  }

  @Post('resend')
  @HttpCode(202)
  @Roles('administrator')
  @Idempotent()
  @ApiOperation({
    operationId: 'resend_notifications',
    summary: 'Queue a failed mail again, or without `id` all of them',
  })
  @ApiAcceptedResponse({ schema: Resent })
  async resend(
    @Body() body: ResendNotificationsDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Resent>> {
    return unwrap(await this.bus.call('notifications.resend', { ...caller, id: body.id }));
  }

  @Post('test')
  @HttpCode(200)
  @Roles('administrator')
  @UnknownParameters('tolerated')
  @ApiOperation({
    operationId: 'send_test_notification',
    summary: "Send a test mail or SMS, and see the provider's answer",
  })
  @ApiOkResponse({ schema: Notification })
  async test(
    @Body() body: SendTestNotificationDto,
    @CurrentActor() actor: Actor,
  ): Promise<Wire<typeof Notification>> {
    const request = { actor, channel: body.channel, to: body.to || undefined };
    const delivery = unwrap(await this.bus.call('notifications.send_test', request, TEST));
    return this.presenter.one(Notification, delivery);
  }
}
