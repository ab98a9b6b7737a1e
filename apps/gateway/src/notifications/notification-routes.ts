import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import {
  type LoggedDelivery,
  MAIL_PROVIDERS,
  mapPage,
  NOTIFICATION_CHANNELS,
  NOTIFICATION_STATUSES,
  type NotificationChannel,
  type NotificationStatus,
  type Page,
  type UserId,
} from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { SECOND } from '@wallet/platform';
import {
  accepted,
  type ApiCall,
  Field,
  type ListCall,
  ListRoute,
  PeriodPaging,
  Route,
  Shape,
  type Wire,
} from '../kit';

/** Longer than a provider may stay silent, so that its silence is what the caller is shown. */
const TEST_TIMEOUT_MS = 20 * SECOND;

class NotificationSearch extends PeriodPaging {
  @Field.id({ optional: true }) user_id?: UserId;
  @Field.text({ optional: true, pattern: /^\w*$/, about: "A template's id, or `test`." })
  type?: string;
  @Field.choice(NOTIFICATION_CHANNELS, { optional: true }) channel?: NotificationChannel;
  @Field.choice(NOTIFICATION_STATUSES, { optional: true }) status?: NotificationStatus;
}

class TestMessage {
  @Field.choice(NOTIFICATION_CHANNELS, { optional: true }) channel: NotificationChannel = 'email';
  @Field.text({ optional: true, about: "An address or a phone number. By default, the caller's." })
  to?: string;
}

const Notification = Type.Object({
  id: Type.Integer(),
  created_at: Shape.time,
  type: Type.String({ examples: ['transfer_code'] }),
  channel: Shape.choice(NOTIFICATION_CHANNELS),
  user_id: Shape.nullable(Type.Integer()),
  to: Shape.nullable(Type.String()),
  status: Shape.choice(NOTIFICATION_STATUSES),
  attempts: Type.Integer(),
  provider: Shape.nullable(Shape.choice([...MAIL_PROVIDERS, 'twilio'])),
  provider_id: Shape.nullable(Type.String()),
  error: Shape.nullable(Type.String()),
  finished_at: Shape.nullable(Shape.time),
});

const Status = Type.Object({
  mail_provider: Shape.choice([...MAIL_PROVIDERS, 'none']),
  sms_configured: Type.Boolean(),
  pending: Type.Integer(),
  failures: Type.Integer({
    description: 'Failed or expired in the last 24 hours, or waiting after an error.',
  }),
  recent_failures: Type.Array(Notification),
  retention_days: Type.Integer(),
});

const notificationOf = (delivery: LoggedDelivery): Wire<typeof Notification> => ({
  id: delivery.id,
  created_at: delivery.queuedAt,
  type: delivery.template,
  channel: delivery.channel,
  user_id: delivery.userId,
  to: delivery.address,
  status: delivery.status,
  attempts: delivery.attempts,
  provider: delivery.provider,
  provider_id: delivery.providerId,
  error: delivery.error,
  finished_at: delivery.finishedAt,
});

@Controller()
export class NotificationRoutes {
  constructor(private readonly bus: Bus) {}

  @ListRoute({
    name: 'list_notifications',
    at: 'GET A /notifications',
    access: 'staff',
    permission: 'messages:read',
    summary: 'List what became of each mail and SMS',
    input: NotificationSearch,
    item: Notification,
  })
  async list(call: ListCall<NotificationSearch>): Promise<Page<Wire<typeof Notification>>> {
    const { input, calendar, slice } = call;
    const page = await this.bus.call('notifications.deliveries', {
      ...calendar.period(input),
      reader: call.actor,
      userId: input.user_id,
      template: input.type || undefined,
      channel: input.channel,
      status: input.status,
      slice,
    });
    return mapPage(page, notificationOf);
  }

  @Route({
    name: 'get_notification_status',
    at: 'GET A /notifications/status',
    access: 'staff',
    permission: 'messages:read',
    summary: 'See how mail and SMS leave the store, and what has failed lately',
    answer: Status,
  })
  async status({ actor }: ApiCall): Promise<Wire<typeof Status>> {
    const health = await this.bus.call('notifications.delivery_health', { reader: actor });
    return {
      mail_provider: health.mailProvider,
      sms_configured: health.smsIsSetUp,
      pending: health.pending,
      failures: health.failures.total,
      recent_failures: health.failures.items.map(notificationOf),
      retention_days: health.retentionDays,
    };
  }

  @Route({
    name: 'send_test_notification',
    at: 'POST A /notifications/test',
    access: 'administrator',
    unknownParameters: 'tolerated',
    summary: "Send a test mail or SMS, and see the provider's answer",
    input: TestMessage,
    answer: Notification,
  })
  async test({ input, actor }: ApiCall<TestMessage>): Promise<Wire<typeof Notification>> {
    const request = { actor, channel: input.channel, to: input.to || undefined };
    const sent = await this.bus.call('notifications.send_test', request, {
      timeoutMs: TEST_TIMEOUT_MS,
    });
    return notificationOf(accepted(sent));
  }
}
