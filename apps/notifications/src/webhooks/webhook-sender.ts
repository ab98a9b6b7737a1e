import { setMaxListeners } from 'node:events';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { Jobs } from '@wallet/messaging';
import { Clock, Log, type Loop, Metrics, MINUTE, SECOND } from '@wallet/platform';
import { AddressGuard } from './address-guard';
import { post } from './post';
import { type Claim, WebhookQueue } from './webhook-deliveries.service';
import { verdictOn } from './retry.rules';
import { signatureHeaders } from './signatures';

const TIMEOUT_MS = 15 * SECOND;
/** A new delivery wakes the sender at once. Resting only delays retries. */
const REST_MS = 2 * SECOND;
/** How long a shutdown waits for answers. What it then breaks off is retried. */
const GRACE_MS = 2 * SECOND;

/** Sends what is queued, on every replica. It never waits for one attempt to start another. */
@Injectable()
export class WebhookSender implements OnModuleDestroy {
  private readonly underWay = new Map<Claim, Promise<void>>();
  private readonly shutdown = new AbortController();
  private readonly loop: Loop;

  constructor(
    private readonly queue: WebhookQueue,
    private readonly guard: AddressGuard,
    private readonly clock: Clock,
    private readonly log: Log,
    private readonly metrics: Metrics,
    jobs: Jobs,
  ) {
    setMaxListeners(0, this.shutdown.signal);
    this.loop = jobs.worker('send webhooks', REST_MS, () => this.startDue());
    queue.onQueued(() => this.loop.wake());
    jobs.every('bring webhooks forward', MINUTE, () => queue.bringForward());
  }

  async onModuleDestroy(): Promise<void> {
    const cancel = this.clock.after(GRACE_MS, () => this.shutdown.abort());
    await Promise.all(this.underWay.values());
    cancel();
  }

  private async startDue(): Promise<void> {
    for (const claim of await this.queue.claim([...this.underWay.keys()])) {
      const attempt = this.attempt(claim)
        .catch((err: unknown) =>
          this.log.warn('A webhook attempt was not recorded, and will be repeated', { err }),
        )
        .finally(() => {
          this.underWay.delete(claim);
          this.loop.wake();
        });
      this.underWay.set(claim, attempt);
    }
  }

  private async attempt(claim: Claim): Promise<void> {
    const { id, webhookId, url, message, secrets, attempts } = claim;
    const headers = {
      'Content-Type': 'application/json',
      'User-Agent': 'WalletLedger-Webhooks',
      // Real time, not business time: the receiver compares it with its own clock.
      ...signatureHeaders(message, secrets, Math.floor(Date.now() / SECOND)),
    };
    const outcome = await post(
      { url, headers, body: message.body, timeoutMs: TIMEOUT_MS, signal: this.shutdown.signal },
      this.guard,
    );
    const verdict = verdictOn(outcome, claim, this.clock.now());
    const { status, error } = verdict;
    if (error)
      this.log.warn('A webhook was not delivered', { webhookId, deliveryId: id, attempts, error });
    this.metrics
      .counter('wallet_webhook_attempts_total', 'Attempts to deliver a webhook', ['status'])
      .inc({ status });
    await this.queue.record(claim, outcome, verdict);
  }
}
