import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import {
  mapPage,
  type Page,
  type Webhook,
  WEBHOOK_EVENTS,
  WEBHOOK_STATUSES,
} from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { DAY, SECOND } from '@wallet/platform';
import {
  accepted,
  ApiCall,
  Field,
  found,
  type ListCall,
  ListRoute,
  Paging,
  Route,
  Shape,
  type Wire,
} from '../kit';

const LONGEST_URL = 2000;
const EVENTS = 'Event names, groups such as kyc.*, or * for all.';
const SECRET = { optional: true, max: 200, about: 'Generated, if left out.' };

class NewWebhook {
  @Field.text({ max: LONGEST_URL }) url!: string;
  @Field.list(Field.text(), { about: EVENTS }) events!: string[];
  @Field.text({ optional: true }) description = '';
  @Field.secret(SECRET) secret?: string;
}

export class WebhookId {
  @Field.id() id!: number;
}

class WebhookChange extends WebhookId {
  @Field.text({ optional: true, max: LONGEST_URL }) url?: string;
  @Field.list(Field.text(), { optional: true, about: EVENTS }) events?: string[];
  @Field.text({ optional: true }) description?: string;
  @Field.flag({ optional: true }) enabled?: boolean;
}

class Rotation extends WebhookId {
  @Field.secret(SECRET) secret?: string;
  @Field.integer({
    optional: true,
    min: 0,
    max: (7 * DAY) / SECOND,
    about: 'For how long the old secret also signs webhook-signature.',
  })
  overlap_seconds = DAY / SECOND;
}

class WebhookFilter extends Paging {
  @Field.choice(WEBHOOK_STATUSES, { optional: true }) status?: Webhook['status'];
}

const Endpoint = Type.Object({
  id: Type.Integer(),
  url: Type.String(),
  events: Type.Array(Type.String()),
  description: Type.String(),
  enabled: Type.Boolean(),
  status: Shape.choice(WEBHOOK_STATUSES),
  disabled_reason: Shape.nullable(Shape.choice(['gone', 'kept_failing'])),
  failing_since: Shape.nullable(Shape.time),
  last_error: Shape.nullable(Type.String()),
  created_at: Shape.time,
});

const EndpointWithSecret = Type.Object({ ...Endpoint.properties, secret: Type.String() });

const Events = Type.Array(Type.Object({ name: Type.String(), description: Type.String() }));

const endpointOf = (webhook: Webhook): Wire<typeof Endpoint> => ({
  id: webhook.id,
  url: webhook.url,
  events: [...webhook.events],
  description: webhook.description,
  enabled: webhook.enabled,
  status: webhook.status,
  disabled_reason: webhook.disabledReason,
  failing_since: webhook.failingSince,
  last_error: webhook.lastError,
  created_at: webhook.createdAt,
});

@Controller()
export class WebhookRoutes {
  constructor(private readonly bus: Bus) {}

  @Route({
    name: 'create_webhook',
    at: 'POST A /webhooks',
    access: 'administrator',
    unknownParameters: 'tolerated',
    summary: 'Subscribe an endpoint to events. Its secret is shown only here',
    input: NewWebhook,
    status: 201,
    answer: EndpointWithSecret,
  })
  async create({ input, acting }: ApiCall<NewWebhook>): Promise<Wire<typeof EndpointWithSecret>> {
    const request = { ...input, ...acting, secret: input.secret || undefined };
    const webhook = accepted(await this.bus.call('notifications.create_webhook', request));
    return { ...endpointOf(webhook), secret: webhook.secret };
  }

  @ListRoute({
    name: 'list_webhooks',
    at: 'GET A /webhooks',
    access: 'administrator',
    summary: 'List the webhooks',
    input: WebhookFilter,
    item: Endpoint,
  })
  async list({ input, slice }: ListCall<WebhookFilter>): Promise<Page<Wire<typeof Endpoint>>> {
    const page = await this.bus.call('notifications.webhooks', { status: input.status, slice });
    return mapPage(page, endpointOf);
  }

  @Route({
    name: 'list_webhook_events',
    at: 'GET A /webhook_events',
    access: 'administrator',
    unknownParameters: 'refused',
    summary: 'List the events that a webhook can subscribe to',
    answer: Events,
  })
  events(): Wire<typeof Events> {
    return Object.entries(WEBHOOK_EVENTS).map(([name, description]) => ({ name, description }));
  }

  @Route({
    name: 'get_webhook',
    at: 'GET A /webhooks/{id}',
    access: 'administrator',
    summary: 'Show a webhook',
    input: WebhookId,
    answer: Endpoint,
  })
  async show({ input: { id } }: ApiCall<WebhookId>): Promise<Wire<typeof Endpoint>> {
    return endpointOf(found(await this.bus.call('notifications.webhook', { id }), 'webhook'));
  }

  @Route({
    name: 'change_webhook',
    at: 'PATCH A /webhooks/{id}',
    access: 'administrator',
    unknownParameters: 'tolerated',
    summary: 'Change, disable or enable a webhook',
    input: WebhookChange,
    answer: Endpoint,
  })
  async change({ input, acting }: ApiCall<WebhookChange>): Promise<Wire<typeof Endpoint>> {
    const request = { ...input, ...acting };
    return endpointOf(accepted(await this.bus.call('notifications.change_webhook', request)));
  }

  @Route({
    name: 'delete_webhook',
    at: 'DELETE A /webhooks/{id}',
    access: 'administrator',
    unknownParameters: 'tolerated',
    summary: 'Delete a webhook, with its log and whatever it has not been sent yet',
    input: WebhookId,
    answer: Endpoint,
  })
  async delete({ input, acting }: ApiCall<WebhookId>): Promise<Wire<typeof Endpoint>> {
    const request = { ...acting, id: input.id };
    return endpointOf(accepted(await this.bus.call('notifications.delete_webhook', request)));
  }

  @Route({
    name: 'rotate_webhook_secret',
    at: 'POST A /webhooks/{id}/rotate',
    access: 'administrator',
    unknownParameters: 'tolerated',
    summary: 'Give a webhook a new secret, which is shown only here',
    input: Rotation,
    answer: EndpointWithSecret,
  })
  async rotate({ input, acting }: ApiCall<Rotation>): Promise<Wire<typeof EndpointWithSecret>> {
    const webhook = accepted(
      await this.bus.call('notifications.rotate_webhook_secret', {
        ...acting,
        id: input.id,
        secret: input.secret || undefined,
        overlapSeconds: input.overlap_seconds,
      }),
    );
    return { ...endpointOf(webhook), secret: webhook.secret };
  }
}
