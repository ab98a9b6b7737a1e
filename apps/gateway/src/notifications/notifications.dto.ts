import { Type } from '@sinclair/typebox';
import {
  MAIL_PROVIDERS,
  NOTIFICATION_CHANNELS,
  NOTIFICATION_STATUSES,
  type NotificationChannel,
  type NotificationStatus,
  type UserId,
} from '@wallet/contracts';
import { Shape } from '@wallet/reports';
import { IsIn, IsOptional, Matches } from 'class-validator';
import { IsId, IsOptionalText, NeverBlank } from '../input/validators';
import { PeriodPageQuery } from '../lists/list.dto';

export class NotificationsQuery extends PeriodPageQuery {
  @IsOptional() @IsId() user_id?: UserId;
  @Matches(/^\w*$/) @IsOptionalText({ description: "A template's id, or `test`." }) type?: string;
  @IsOptional() @IsIn(NOTIFICATION_CHANNELS) channel?: NotificationChannel;
  @IsOptional() @IsIn(NOTIFICATION_STATUSES) status?: NotificationStatus;
}

export class SendTestNotificationDto {
  @IsOptional() @IsIn(NOTIFICATION_CHANNELS) channel: NotificationChannel = 'email';
  @IsOptionalText({ description: "An address or a phone number. By default, the caller's." })
  to?: string;
}

export class ResendNotificationsDto {
  @IsOptional() @NeverBlank() @IsId() id?: number;
}

export const Resent = Type.Object({ resent: Type.Integer() });

export const Notification = Type.Object({
  id: Type.Integer(),
  created_at: Shape.from('queuedAt', Shape.time),
  type: Shape.from('template', Type.String({ examples: ['transfer_code'] })),
  channel: Shape.choice(NOTIFICATION_CHANNELS),
  user_id: Shape.nullable(Type.Integer()),
  to: Shape.from('address', Shape.nullable(Type.String())),
  status: Shape.choice(NOTIFICATION_STATUSES),
  attempts: Type.Integer(),
  provider: Shape.nullable(Shape.choice([...MAIL_PROVIDERS, 'twilio'])),
  provider_id: Shape.nullable(Type.String()),
  error: Shape.nullable(Type.String()),
  finished_at: Shape.nullable(Shape.time),
});

export const DeliveryStatus = Type.Object({
  mail_provider: Shape.choice([...MAIL_PROVIDERS, 'none']),
  sms_configured: Shape.from('smsIsSetUp', Type.Boolean()),
  pending: Type.Integer(),
  resendable: Type.Integer({ description: 'Failed mails that can be sent again.' }),
  failures: Type.Integer({
    description: 'Failed or expired in the last 24 hours, or waiting after an error.',
  }),
  recent_failures: Type.Array(Notification),
  retention_days: Type.Integer(),
});
