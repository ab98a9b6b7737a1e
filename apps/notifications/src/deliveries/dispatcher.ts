import { Controller, type OnModuleDestroy } from '@nestjs/common';
import type { ReplyOf } from '@wallet/contracts';
import { Handles, Jobs } from '@wallet/messaging';
import { Clock, Log, Metrics, newContext, runInContext, SECOND } from '@wallet/platform';
import { messageOf } from '../channels/channel';
import { Mailer } from '../channels/mailer';
import type { Lane } from '../mail/template';
import { Deliveries, type Delivery } from './deliveries';
import { LaneWorker } from './lane-worker';
import { type Verdict, verdictOn } from './schedule';

const LANES: readonly Lane[] = ['urgent', 'bulk'];

/** New mail wakes its lane at once. Resting only delays retries and a dead replica's leftovers. */
const REST_MS = 2 * SECOND;

/** Sends what is queued, on every replica. */
@Controller()
export class Dispatcher implements OnModuleDestroy {
  private readonly workers: LaneWorker[];

  constructor(
    private readonly mailer: Mailer,
    private readonly clock: Clock,
    private readonly log: Log,
    private readonly metrics: Metrics,
    deliveries: Deliveries,
    jobs: Jobs,
  ) {
    this.workers = LANES.map((lane) => {
      const worker = new LaneWorker(lane, deliveries, (delivery) => this.deliver(delivery, lane));
      const wake = (): void => loop.wake();
      const loop = jobs.worker(`send ${lane} mail`, REST_MS, () => worker.step(wake));
      deliveries.onQueued(lane, wake);
      return worker;
    });
  }

  @Handles('notifications.channels')
  async channels(): Promise<ReplyOf<'notifications.channels'>> {
    return { mail: (await this.mailer.channel()).name };
  }

  /** A clean stop sends nothing twice. If it cannot record, the leases run out as after a crash. */
  async onModuleDestroy(): Promise<void> {
    await Promise.allSettled(this.workers.map((worker) => worker.drain()));
  }

  private deliver(delivery: Delivery, lane: Lane): Promise<Verdict> {
    const { id, template, attempts, correlationId } = delivery;
    return runInContext(correlationId ? { correlationId } : newContext(), async () => {
      const verdict = await this.attempt(delivery, lane);
      const { status, channel, error } = verdict;
      const fields = { deliveryId: id, template, attempts, status, channel, error };
      if (status === 'sent') this.log.debug('A mail was sent', fields);
      else this.log.warn('A mail was not sent', fields);
      this.metrics
        .counter('wallet_mail_attempts_total', 'Attempts to send a mail', ['lane', 'status'])
        .inc({ lane, status });
      return verdict;
    });
  }

  private async attempt(delivery: Delivery, lane: Lane): Promise<Verdict> {
    const { expiresAt, attempts } = delivery;
    if (expiresAt && Date.parse(expiresAt) <= this.clock.now()) return { status: 'expired' };
    try {
      const channel = await this.mailer.channel();
      const attempt = await channel.send(await this.mailer.compose(delivery));
      return { ...verdictOn(attempt, lane, attempts), channel: channel.name };
    } catch (error) {
      return verdictOn({ result: 'try_again', error: messageOf(error) }, lane, attempts);
    }
  }
}
