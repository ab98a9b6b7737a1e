import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import {
  mapPage,
  type Page,
  type UserId,
  WEBHOOK_DELIVERY_STATUSES,
  type WebhookDelivery,
} from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import {
  accepted,
  ApiCall,
  Field,
  found,
  type ListCall,
  ListRoute,
  PeriodPaging,
  Route,
  Shape,
  type Wire,
} from '../kit';
import { WebhookId } from './webhook-routes';

class DeliveryFilter extends PeriodPaging {
  @Field.id() id!: number;
  @Field.choice(WEBHOOK_DELIVERY_STATUSES, { optional: true }) status?: WebhookDelivery['status'];
  @Field.text({ optional: true }) event?: string;
  @Field.id({ optional: true, about: 'A customer whom the event concerns.' }) user_id?: UserId;
}

class DeliveryId extends WebhookId {
  @Field.integer() delivery_id!: number;
}

const Delivery = Type.Object({
  id: Type.Integer(),
  webhook_id: Type.Integer(),
  message_id: Type.String({ description: 'The webhook-id header.' }),
  event: Type.String(),
  status: Shape.choice(WEBHOOK_DELIVERY_STATUSES),
  attempts: Type.Integer(),
  response_status: Shape.nullable(Type.Integer()),
  response_body: Shape.nullable(Type.String({ description: 'Its first kilobyte.' })),
  error: Shape.nullable(Type.String()),
  created_at: Shape.time,
  last_attempt_at: Shape.nullable(Shape.time),
  next_attempt_at: Shape.nullable(Shape.time),
});

const DeliveryWithBody = Type.Object({
  ...Delivery.properties,
  body: Type.String({ description: 'Exactly as it is sent.' }),
});

const deliveryOf = (delivery: WebhookDelivery): Wire<typeof Delivery> => ({
  id: delivery.id,
  webhook_id: delivery.webhookId,
  message_id: delivery.messageId,
  event: delivery.event,
  status: delivery.status,
  attempts: delivery.attempts,
  response_status: delivery.responseStatus,
  response_body: delivery.responseBody,
  error: delivery.error,
  created_at: delivery.createdAt,
  last_attempt_at: delivery.lastAttemptAt,
  next_attempt_at: delivery.nextAttemptAt,
});

@Controller()
export class WebhookDeliveryRoutes {
  constructor(private readonly bus: Bus) {}

  @Route({
    name: 'ping_webhook',
    at: 'POST A /webhooks/{id}/ping',
    access: 'administrator',
    unknownParameters: 'tolerated',
    summary: 'Queue a signed test message',
    input: WebhookId,
    status: 202,
    answer: Delivery,
  })
  async ping({ input, acting }: ApiCall<WebhookId>): Promise<Wire<typeof Delivery>> {
    const request = { ...acting, id: input.id };
    return deliveryOf(accepted(await this.bus.call('notifications.ping_webhook', request)));
  }

  @ListRoute({
    name: 'list_webhook_deliveries',
    at: 'GET A /webhooks/{id}/deliveries',
    access: 'administrator',
    summary: "List a webhook's deliveries of the last 30 days",
    input: DeliveryFilter,
    item: Delivery,
  })
  async list(call: ListCall<DeliveryFilter>): Promise<Page<Wire<typeof Delivery>>> {
    const { input, calendar, slice } = call;
    const page = await this.bus.call('notifications.webhook_deliveries', {
      ...calendar.period(input),
      id: input.id,
      status: input.status,
      event: input.event || undefined,
      userId: input.user_id,
      slice,
    });
    return mapPage(accepted(page), deliveryOf);
  }

  @Route({
    name: 'get_webhook_delivery',
    at: 'GET A /webhooks/{id}/deliveries/{delivery_id}',
    access: 'administrator',
    summary: 'Show a delivery with its body',
    input: DeliveryId,
    answer: DeliveryWithBody,
  })
  async show({ input }: ApiCall<DeliveryId>): Promise<Wire<typeof DeliveryWithBody>> {
    const query = { id: input.id, deliveryId: input.delivery_id };
    const delivery = found(
      await this.bus.call('notifications.webhook_delivery', query),
      'delivery',
    );
    return { ...deliveryOf(delivery), body: delivery.body };
  }

  @Route({
    name: 'redeliver_webhook',
    at: 'POST A /webhooks/{id}/deliveries/{delivery_id}/redeliver',
    access: 'administrator',
    unknownParameters: 'tolerated',
    summary: 'Queue a delivery again, with the same body and webhook-id',
    input: DeliveryId,
    status: 202,
    answer: Delivery,
  })
  async redeliver({ input, acting }: ApiCall<DeliveryId>): Promise<Wire<typeof Delivery>> {
    const request = { ...acting, id: input.id, deliveryId: input.delivery_id };
    return deliveryOf(accepted(await this.bus.call('notifications.redeliver_webhook', request)));
  }
}
