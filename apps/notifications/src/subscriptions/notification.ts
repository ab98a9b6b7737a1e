import type {
  EventRules,
  UserId,
  WebhookBody,
  WebhookEvent,
  WebhookRequested,
} from '@wallet/contracts';
import type { MailRequest } from '../mail/templates';

export type Notification = MailRequest | WebhookRequested;

/** The mails and webhooks that follow from each of a feature's events. */
export type NotificationRules = EventRules<readonly Notification[]>;

type Without<Union, Key extends PropertyKey> = Union extends unknown ? Omit<Union, Key> : never;

export const mail = (request: Without<MailRequest, 'type'>): Notification => ({
  type: 'mail.requested',
  ...request,
});

/** `userId` is the customer concerned, by whom the delivery log is searched and erased. */
export const webhook = <Event extends WebhookEvent>(
  event: Event,
  body: WebhookBody<Event>,
  userId?: UserId,
): Notification => ({ type: 'webhook.requested', event, body, userId });
