import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { Jobs } from '@wallet/messaging';
import { Clock, Log, Metrics, MINUTE, newContext, runInContext, SECOND } from '@wallet/platform';
import { messageOf } from '../channels/channel';
import { Mailer } from '../channels/mailer';
import { Texter } from '../channels/texter';
import { edited } from '../mail/template-edit.rules';
import { StoredEdits } from '../mail/templates.service';
import type { Template } from '../mail/template';
import { TEMPLATES } from '../mail/templates';
import { Deliveries, type Delivery } from './deliveries.service';
import { LaneWorker } from './lane-worker';
import { type Outcome, withoutSecrets } from '../channels/outgoing';
import { type Lane, LANES, type Verdict, verdictOn } from './delivery.rules';

/** New mail wakes its lane at once. Resting only delays retries and a dead replica's leftovers. */
const REST_MS = 2 * SECOND;

const NO_PROVIDER =
  'No mail provider is set up, so mail waits and customers get no codes. ' +
  'Set SMTP_URL or SENDGRID_API_KEY, or choose a provider in the console.';

/** Sends what is queued, on every replica. */
@Injectable()
export class Dispatcher implements OnModuleDestroy {
  private readonly workers: LaneWorker[];
  private isMailWaiting = false;

  constructor(
    private readonly mailer: Mailer,
    private readonly texter: Texter,
    private readonly edits: StoredEdits,
    private readonly clock: Clock,
    private readonly log: Log,
    private readonly metrics: Metrics,
    deliveries: Deliveries,
    jobs: Jobs,
  ) {
    this.workers = (Object.keys(LANES) as Lane[]).map((lane) => {
      const worker = new LaneWorker(
        lane,
        deliveries,
        (delivery) => this.deliver(delivery, lane),
        () => this.canSend(lane),
      );
      const wake = (): void => loop.wake();
      const loop = jobs.worker(`send the ${lane} lane`, REST_MS, () => worker.step(wake));
      deliveries.onQueued(lane, wake);
      jobs.every(`bring the ${lane} lane forward`, MINUTE, () => deliveries.bringForward(lane));
      return worker;
    });
    jobs.every('expire mail that waits for a provider', MINUTE, async () => {
      if (this.isMailWaiting) await deliveries.expireWaiting();
    });
  }

  /** A clean stop sends nothing twice. If it cannot record, the leases run out as after a crash. */
  async onModuleDestroy(): Promise<void> {
    await Promise.allSettled(this.workers.map((worker) => worker.drain()));
  }

  /** Warns at the start, and whenever the provider is taken away. */
  private async canSend(lane: Lane): Promise<boolean> {
    if (lane === 'sms') return true;
    const hasChannel = await this.mailer.hasChannel();
    if (!hasChannel && !this.isMailWaiting) this.log.warn(NO_PROVIDER);
    this.isMailWaiting = !hasChannel;
    return hasChannel;
  }

  private deliver(delivery: Delivery, lane: Lane): Promise<Verdict> {
    const { id, template, attempts, correlationId } = delivery;
    return runInContext(correlationId ? { correlationId } : newContext(), async () => {
      const outcome = await this.attempt(delivery, lane).catch((fault: unknown): Outcome => ({
        result: 'try_again',
        error: messageOf(fault),
      }));
      const verdict = verdictOn(outcome, lane, attempts);
      const { status, provider } = verdict;
      const error = verdict.error && withoutSecrets(verdict.error, delivery.facts);
      const fields = { deliveryId: id, template, lane, attempts, status, provider, error };
      if (status === 'sent' || status === 'skipped') this.log.debug('A message is done', fields);
      else this.log.warn('A message was not sent', fields);
      this.metrics
        .counter('wallet_mail_attempts_total', 'Attempts to send a mail or SMS', ['lane', 'status'])
        .inc({ lane, status });
      return { ...verdict, error };
    });
  }

  private async attempt(delivery: Delivery, lane: Lane): Promise<Outcome> {
    const { template: id, expiresAt } = delivery;
    if (expiresAt && Date.parse(expiresAt) <= this.clock.now()) return { result: 'expired' };
    const builtIn: Template = TEMPLATES[id];
    if (lane === 'sms') return this.texter.send(builtIn, delivery);
    const template = edited(builtIn, await this.edits.inForce(id));
    if (!template.enabled) return { result: 'skipped', error: 'The template is switched off.' };
    return this.mailer.send(template, delivery);
  }
}
