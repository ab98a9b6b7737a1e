import { Injectable } from '@nestjs/common';
import { NOTIFICATION_STATUSES, type NotificationStatus } from '@wallet/contracts';
import { Clock, type Counter, Log, Metrics } from '@wallet/platform';
import { messageOf } from '../channels/channel';
import { Mailer } from '../channels/mailer';
import type { Outcome, Outgoing } from '../channels/outgoing';
import { Texter } from '../channels/texter';
import type { Template } from '../mail/template';
import { edited } from '../mail/template-edit.rules';
import { type TemplateId, TEMPLATES } from '../mail/templates';
import { TemplatesService } from '../mail/templates.service';
import {
  type DeliveryResult,
  type Partition,
  PARTITIONS,
  resultOf,
  safeError,
} from './delivery.rules';

const NO_PROVIDER =
  'No mail provider is set up, so mail waits and customers get no codes. ' +
  'Set SMTP_URL or SENDGRID_API_KEY, or choose a provider in the console.';

export interface Delivery extends Outgoing {
  readonly template: TemplateId;
  readonly partition: Partition;
  /** Includes the attempt that is being made. */
  readonly attempts: number;
}

/** Makes one attempt at a mail or SMS, and logs and counts its result. */
@Injectable()
export class MessageSender {
  private readonly attempts: Counter<{ lane: Partition; status: NotificationStatus }>;
  private hadProvider = true;

  constructor(
    private readonly mailer: Mailer,
    private readonly texter: Texter,
    private readonly templates: TemplatesService,
    private readonly clock: Clock,
    private readonly log: Log,
    metrics: Metrics,
  ) {
    this.attempts = metrics.counter(
      'wallet_mail_attempts_total',
      'Attempts to send a mail or SMS',
      {
        lane: Object.keys(PARTITIONS) as Partition[],
        status: NOTIFICATION_STATUSES,
      },
    );
  }

  /** Warns if there is no provider at the start, and whenever it is taken away. */
  async canSendMail(): Promise<boolean> {
    const hasProvider = await this.mailer.hasChannel();
    if (this.hadProvider && !hasProvider) this.log.warn(NO_PROVIDER);
    this.hadProvider = hasProvider;
    return hasProvider;
  }

  async send(delivery: Delivery): Promise<DeliveryResult> {
    const { id, template, partition: lane, attempts } = delivery;
    const outcome = await this.attempt(delivery).catch((fault: unknown): Outcome => ({
      result: 'try_again',
      error: messageOf(fault),
    }));
    const result = resultOf(outcome, lane, attempts);
    const { status, provider } = result;
    const error = result.error && safeError(result.error, delivery.facts);
    const fields = { deliveryId: id, template, lane, attempts, status, provider, error };
    if (status === 'sent' || status === 'skipped') this.log.debug('A message is done', fields);
    else this.log.warn('A message was not sent', fields);
    this.attempts.inc({ lane, status });
    return { ...result, error };
  }

  private async attempt(delivery: Delivery): Promise<Outcome> {
    const { template: id, partition, expiresAt } = delivery;
    if (expiresAt && Date.parse(expiresAt) <= this.clock.now()) return { result: 'expired' };
    const builtIn: Template = TEMPLATES[id];
    if (partition === 'sms') return this.texter.send(builtIn, delivery);
    const template = edited(builtIn, await this.templates.cachedEdit(id));
    if (!template.enabled) return { result: 'skipped', error: 'The template is switched off.' };
    return this.mailer.send(template, delivery);
  }
}
