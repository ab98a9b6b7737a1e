import { Injectable } from '@nestjs/common';
import { WEBHOOK_DELIVERY_STATUSES } from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { Outbox, type Reschedule } from '@wallet/messaging';
import { Clock, type Counter, Keyring, Log, Metrics, SECOND } from '@wallet/platform';
import { IsNull, Not } from 'typeorm';
import { AddressGuard } from './address-guard';
import { type Outcome, post } from './post';
import { afterFailure, type Attempt, type AttemptResult, LEASE_MS, resultOf } from './retry.rules';
import { signatureHeaders } from './signatures';
import { WebhookDeliveryEntity } from './webhook-delivery.entity';
import { WebhookEntity } from './webhook.entity';

const TIMEOUT_MS = 15 * SECOND;

/** A delivery with its endpoint. The body and the secrets are sealed. */
interface Delivery extends Attempt, Pick<WebhookEntity, 'url' | 'secret' | 'oldSecret'> {
  readonly webhookId: number;
  readonly messageId: string;
  readonly body: string;
}

/** Makes one attempt at a delivery, and records it on the delivery and on its endpoint. */
@Injectable()
export class WebhookSender {
  private readonly attempts: Counter<Pick<AttemptResult, 'status'>>;

  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly guard: AddressGuard,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
    private readonly log: Log,
    metrics: Metrics,
  ) {
    this.attempts = metrics.counter(
      'wallet_webhook_attempts_total',
      'Attempts to deliver a webhook',
      {
        status: WEBHOOK_DELIVERY_STATUSES,
      },
    );
  }

  async send(id: string, signal: AbortSignal): Promise<Reschedule | void> {
    const delivery = await this.begin(id);
    if (!delivery) return;
    const { webhookId, attempts } = delivery;
    const outcome = await this.post(delivery, signal);
    const result = resultOf(outcome, delivery, this.clock.now());
    const { status, error, isHeld } = result;
    if (error)
      this.log.warn('A webhook was not delivered', { webhookId, deliveryId: id, attempts, error });
    this.attempts.inc({ status });

    const nextAttemptAt = status === 'pending' ? this.clock.date(result.backoffMs) : null;
    // The endpoint is locked before the delivery, as in a deletion, so that the two cannot deadlock.
    await this.database.transaction(async (transaction) => {
      await this.updateEndpoint(transaction, delivery, result);
      await transaction.manager.update(
        WebhookDeliveryEntity,
        // If another worker has taken the delivery over, only a success counts.
        { id, status: 'pending', ...(status !== 'delivered' && { attempts }) },
        {
          status,
          error: error ?? null,
          responseStatus: outcome.status ?? null,
          responseBody: outcome.status === undefined ? null : outcome.body,
          lastAttemptAt: this.clock.date(),
          nextAttemptAt,
          ...(isHeld && { attempts: attempts - 1 }),
        },
      );
    });
    if (nextAttemptAt) return isHeld ? { deferUntil: nextAttemptAt } : { retryAt: nextAttemptAt };
  }

  /** Counts the attempt before it is made, so that the log also shows one that a crash cuts off. */
  private begin(id: string): Promise<Delivery | undefined> {
    return this.database.first<Delivery>(
      `UPDATE notifications.webhook_deliveries AS delivery SET attempts = attempts + 1, due_at = $3
       FROM notifications.webhooks AS webhook
       WHERE delivery.id = $1 AND delivery.status = 'pending' AND webhook.id = webhook_id
       RETURNING webhook_id AS "webhookId", message_id AS "messageId", body, manual, attempts, url,
         secret, CASE WHEN old_secret_until > $2 THEN old_secret END AS "oldSecret"`,
      [id, this.clock.date(), this.clock.date(LEASE_MS)],
    );
  }

  private post(delivery: Delivery, signal: AbortSignal): Promise<Outcome> {
    const { url, messageId: id, secret, oldSecret } = delivery;
    const open = (sealed: string): string => this.keyring.open<string>(sealed);
    const body = open(delivery.body);
    const secrets = [open(secret), ...(oldSecret ? [open(oldSecret)] : [])] as const;
    const headers = {
      'Content-Type': 'application/json',
      'User-Agent': 'WalletLedger-Webhooks',
      // The real time, and not the injected clock's: the receiver compares it with its own.
      ...signatureHeaders({ id, body }, secrets, Math.floor(Date.now() / SECOND)),
    };
    return post({ url, headers, body, timeoutMs: TIMEOUT_MS, signal }, this.guard);
  }

  /** An answer from a URL that has since been replaced says nothing about the endpoint. */
  private async updateEndpoint(
    transaction: Transaction,
    { webhookId: id, url }: Delivery,
    result: AttemptResult,
  ): Promise<void> {
    const webhooks = transaction.manager.getRepository(WebhookEntity);
    const { error } = result;
    if (error === undefined) {
      const wasFailing = { id, url, failingSince: Not(IsNull()) };
      await webhooks.update(wasFailing, { failingSince: null, lastError: null });
      return;
    }
    const webhook = await webhooks.findOne({
      where: { id, url },
      lock: { mode: 'for_no_key_update' },
    });
    if (!webhook) return;
    const change = afterFailure(webhook, result, this.clock.now());
    await webhooks.update(id, change);
    const [{ heldUrl, disabledReason: reason }, { host }] = [change, new URL(url)];
    if (heldUrl) this.outbox.add(transaction, { type: 'webhook.held', id, host });
    if (reason) this.outbox.add(transaction, { type: 'webhook.disabled', id, host, reason, error });
  }
}
