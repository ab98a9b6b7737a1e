import type { RequestContext, Actor, Timestamp, UserId } from '../common/actor';
import type { Call, NoArguments } from '../common/call';
import type { Page, Period, Slice } from '../common/lists';
import type { Result } from '../common/results';

export const NOTIFICATION_CHANNELS = ['email', 'sms'] as const;
export type NotificationChannel = (typeof NOTIFICATION_CHANNELS)[number];

export const MAIL_PROVIDERS = ['sendgrid', 'smtp', 'mailbox'] as const;
export type MailProvider = (typeof MAIL_PROVIDERS)[number];
export type NotificationProvider = MailProvider | 'twilio';

/** Every status but `pending` is final, except that an administrator can resend a `failed` mail. */
export const NOTIFICATION_STATUSES = ['pending', 'sent', 'failed', 'expired', 'skipped'] as const;
export type NotificationStatus = (typeof NOTIFICATION_STATUSES)[number];

/** What became of one mail or SMS. It holds nothing of the message itself. */
export interface LoggedDelivery {
  readonly id: number;
  readonly template: string;
  readonly channel: NotificationChannel;
  readonly userId: UserId | null;
  readonly address: string | null;
  readonly status: NotificationStatus;
  readonly attempts: number;
  readonly provider: NotificationProvider | null;
  readonly providerId: string | null;
  readonly error: string | null;
  readonly queuedAt: Timestamp;
  readonly finishedAt: Timestamp | null;
}

export interface DeliveryFilter extends Period {
  readonly userId?: UserId;
  readonly template?: string;
  readonly channel?: NotificationChannel;
  readonly status?: NotificationStatus;
}

export interface DeliveryHealth {
  /** With `none`, mail waits for a provider. */
  readonly mailProvider: MailProvider | 'none';
  readonly smsIsSetUp: boolean;
  readonly pending: number;
  /** Failed mails whose contents are still kept. */
  readonly resendable: number;
  /** Those that failed or expired in the last 24 hours, and those that wait after an error. */
  readonly failures: Page<LoggedDelivery>;
  readonly retentionDays: number;
}

export interface DeliveriesCalls {
  'notifications.deliveries': Call<
    DeliveryFilter & { readonly reader: Actor; readonly slice: Slice },
    Page<LoggedDelivery>
  >;
  'notifications.delivery_health': Call<{ readonly reader: Actor }, DeliveryHealth>;
  /** Tries once, without the queue. Without `to`, it goes to the caller. */
  'notifications.send_test': Call<
    RequestContext & { readonly channel: NotificationChannel; readonly to?: string },
    Result<LoggedDelivery>
  >;
  /** Queues a failed mail again, or without `id` every one whose contents are still kept. */
  'notifications.resend': Call<
    RequestContext & { readonly id?: number },
    Result<{ readonly resent: number }>
  >;
  'notifications.templates': Call<NoArguments, readonly MailTemplate[]>;
  'notifications.template': Call<{ readonly id: string }, Result<PreviewedTemplate>>;
  'notifications.change_template': Call<RequestContext & TemplateChange, Result<PreviewedTemplate>>;
}

export interface MailTemplate {
  readonly id: string;
  readonly title: string;
  readonly subject: string;
  readonly body: string;
  readonly enabled: boolean;
  readonly essential: boolean;
  readonly customized: boolean;
  readonly variables: readonly string[];
  readonly requiredVariables: readonly string[];
}

export interface PreviewedTemplate extends MailTemplate {
  readonly preview: { readonly subject: string; readonly text: string; readonly html: string };
}

/** What a merchant has changed in a template. Null follows the built-in wording, also in upgrades. */
export interface TemplateEdit {
  readonly subject: string | null;
  readonly body: string | null;
  readonly enabled: boolean;
}

export interface TemplateChange {
  readonly id: string;
  readonly subject?: string;
  readonly body?: string;
  readonly enabled?: boolean;
  /** Starts from the built-in wording, switched on. */
  readonly reset?: boolean;
  /** Answers as if the change had been made, and saves nothing. */
  readonly previewOnly?: boolean;
}
