import type {
  EventRules,
  UserId,
  WebhookBody,
  WebhookEvent,
  WebhookRequested,
} from '@wallet/contracts';
import type { MailFacts, MailRequest, TemplateId } from '../mail/templates';

export type Notification = MailRequest | WebhookRequested;

/** The mails and webhooks that follow from each of a feature's events. */
export type NotificationRules = EventRules<readonly Notification[]>;

export type Addressee = MailRequest['to'];

/** The cast is needed because the compiler cannot pair a generic template with its facts. */
export const mail = <Id extends TemplateId>(
  template: Id,
  to: Addressee,
  facts: MailFacts[Id],
  options?: Pick<MailRequest, 'about' | 'expiresAt'>,
): Notification => ({ type: 'mail.requested', template, to, facts, ...options }) as MailRequest;

/** `userId` is the customer concerned, by whom the delivery log is searched and erased. */
export const webhook = <Event extends WebhookEvent>(
  event: Event,
  body: WebhookBody<Event>,
  userId?: UserId,
): Notification => ({ type: 'webhook.requested', event, body, userId });
