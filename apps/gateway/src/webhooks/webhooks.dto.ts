import { Type } from '@sinclair/typebox';
import {
  type UserId,
  type Webhook,
  WEBHOOK_DELIVERY_STATUSES,
  WEBHOOK_STATUSES,
  type WebhookDelivery,
} from '@wallet/contracts';
import { DAY, SECOND } from '@wallet/platform';
import { Shape } from '@wallet/reports';
import { IsIn, IsOptional } from 'class-validator';
import {
  IsFlag,
  IsId,
  IsInteger,
  IsList,
  IsOptionalSecret,
  IsOptionalText,
  IsText,
} from '../input/validators';
import { PageQuery, PeriodPageQuery } from '../lists/list.dto';

const LONGEST_URL = 2000;
const EVENTS = 'Event names, groups such as kyc.*, or * for all.';

export class DeliveryParams {
  @IsId() id!: number;
  @IsInteger() delivery_id!: number;
}

export class CreateWebhookDto {
  @IsText({ max: LONGEST_URL }) url!: string;
  @IsText({ each: true }) @IsList({ description: EVENTS }) events!: string[];
  @IsOptionalText() description = '';
  @IsOptionalSecret({ max: 200, description: 'Generated, if left out.' }) secret?: string;
}

export class ChangeWebhookDto {
  @IsOptionalText({ max: LONGEST_URL }) url?: string;
  @IsOptional() @IsText({ each: true }) @IsList({ description: EVENTS }) events?: string[];
  @IsOptionalText() description?: string;
  @IsFlag() enabled?: boolean;
}

export class RotateWebhookSecretDto {
  @IsOptionalSecret({ max: 200, description: 'Generated, if left out.' }) secret?: string;
  @IsOptional()
  @IsInteger({
    min: 0,
    max: (7 * DAY) / SECOND,
    description: 'For how long the old secret also signs webhook-signature.',
  })
  overlap_seconds = DAY / SECOND;
}

export class WebhooksQuery extends PageQuery {
  @IsOptional() @IsIn(WEBHOOK_STATUSES) status?: Webhook['status'];
}

export const Endpoint = Type.Object({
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

export const EndpointWithSecret = Type.Object({ ...Endpoint.properties, secret: Type.String() });

export const Events = Type.Array(Type.Object({ name: Type.String(), description: Type.String() }));

export class WebhookDeliveriesQuery extends PeriodPageQuery {
  @IsOptional() @IsIn(WEBHOOK_DELIVERY_STATUSES) status?: WebhookDelivery['status'];
  @IsOptionalText() event?: string;
  @IsOptional() @IsId({ description: 'A customer whom the event concerns.' }) user_id?: UserId;
}

export const Delivery = Type.Object({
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

export const DeliveryWithBody = Type.Object({
  ...Delivery.properties,
  body: Type.String({ description: 'Exactly as it is sent.' }),
});
