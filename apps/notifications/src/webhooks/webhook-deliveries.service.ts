import { Injectable } from '@nestjs/common';
import { SYSTEM, type UserId } from '@wallet/contracts';
import { Database, type Session, type Transaction } from '@wallet/database';
import { mentionsIn, Outbox } from '@wallet/messaging';
import { Clock, Keyring, MINUTE, randomToken } from '@wallet/platform';
import type { Outcome } from './post';
import { LONGEST_PAUSE_MS, LONGEST_REST_MS, PATIENCE_MS, type Verdict } from './retry.rules';
import type { Message } from './signatures';

/** After this long, a claimed delivery is taken to have died with its process. */
const LEASE_MS = MINUTE;
/** Attempts under way to one endpoint from one process. */
const SLOTS = 8;

export interface NewDelivery {
  readonly webhookId: number;
  readonly event: string;
  readonly body: object;
  readonly userIds: readonly UserId[];
  /** Given for a redelivery. */
  readonly messageId?: string;
  /** A ping or a redelivery: tried once and first, even if the endpoint is disabled or resting. */
  readonly manual?: true;
}

/** A delivery that this process has leased. */
export interface Claim {
  readonly id: string;
  readonly webhookId: number;
  readonly url: string;
  readonly secrets: readonly [string, ...string[]];
  readonly message: Message;
  readonly manual: boolean;
  /** Includes this one. It also tells this claim from a later one. */
  readonly attempts: number;
}

type ClaimedRow = Omit<Claim, 'secrets' | 'message'> & {
  secret: string;
  oldSecret: string | null;
  messageId: string;
  body: string;
};

const dueAtEndpoint = (condition: string): string => `
  SELECT id FROM notifications.webhook_deliveries
  WHERE webhook_id = webhook.id AND status = 'pending' AND due_at <= $1
    AND id <> ALL ($2::bigint[]) AND ${condition}
  ORDER BY due_at, id LIMIT ${SLOTS} FOR UPDATE SKIP LOCKED`;

const CLAIM = `
  WITH due AS MATERIALIZED (
    SELECT next.id FROM notifications.webhooks AS webhook, LATERAL (
      SELECT id FROM (${dueAtEndpoint('manual')}) AS by_hand
      UNION ALL
      SELECT id FROM (${dueAtEndpoint('NOT manual AND webhook.enabled AND (webhook.resting_until > $1) IS NOT TRUE')}) AS scheduled
      LIMIT ${SLOTS} - cardinality(array_positions($3::integer[], webhook.id))
    ) AS next
  )
  UPDATE notifications.webhook_deliveries AS delivery SET due_at = $4, attempts = attempts + 1
  FROM notifications.webhooks AS webhook
  WHERE delivery.id = ANY (ARRAY(SELECT id FROM due)) AND webhook.id = delivery.webhook_id
  RETURNING delivery.id, webhook_id AS "webhookId", message_id AS "messageId", body, manual,
    attempts, url, secret, CASE WHEN old_secret_until > $1 THEN old_secret END AS "oldSecret"`;

/** The durable queue of deliveries. Its rows stay on as the delivery log. */
@Injectable()
export class WebhookQueue {
  private readonly listeners: (() => void)[] = [];

  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
  ) {}

  onQueued(wake: () => void): void {
    this.listeners.push(wake);
  }

  /** Gives the ids of the new rows. */
  async add(transaction: Transaction, deliveries: readonly NewDelivery[]): Promise<number[]> {
    const rows = deliveries.map(({ webhookId, event, body, userIds, messageId, manual }) => ({
      webhook_id: webhookId,
      message_id: messageId ?? `msg_${randomToken(18)}`,
      event,
      user_ids: userIds,
      mentions: mentionsIn(this.keyring, [{ userIds }, body]),
      body: this.keyring.seal(JSON.stringify({ event, ...body })),
      manual: manual ?? false,
    }));
    const added = await transaction.query<{ id: string }>(
      `INSERT INTO notifications.webhook_deliveries
         (webhook_id, message_id, event, user_ids, mentions, body, manual, created_at, due_at)
       SELECT webhook_id, message_id, event, user_ids, mentions, body, manual, $2, $2
       FROM json_populate_recordset(NULL::notifications.webhook_deliveries, $1) RETURNING id`,
      [JSON.stringify(rows), this.clock.date()],
    );
    transaction.afterCommit.push(...this.listeners);
    return added.map(({ id }) => Number(id));
  }

  /**
   * Fills each endpoint's free slots, so that none waits for another. A lease moves the due time,
   * and a claim that is never recorded therefore comes due again.
   */
  async claim(underWay: readonly Claim[]): Promise<Claim[]> {
    const rows = await this.database.query<ClaimedRow>(CLAIM, [
      this.clock.date(),
      underWay.map(({ id }) => id),
      underWay.map(({ webhookId }) => webhookId),
      this.clock.date(LEASE_MS),
    ]);
    const open = (sealed: string): string => this.keyring.open<string>(sealed);
    return rows.map(({ secret, oldSecret, messageId, body, ...row }) => ({
      ...row,
      secrets: oldSecret ? [open(secret), open(oldSecret)] : [open(secret)],
      message: { id: messageId, body: open(body) },
    }));
  }

  /** No rest or pause is this long, so such a time dates from before the clock was set back. */
  async bringForward(): Promise<void> {
    await this.database.query(
      'UPDATE notifications.webhooks SET resting_until = NULL WHERE resting_until > $1',
      [this.clock.date(LONGEST_REST_MS + LEASE_MS)],
    );
    await this.database.query(
      `UPDATE notifications.webhook_deliveries SET due_at = $1
       WHERE status = 'pending' AND due_at > $2`,
      [this.clock.date(), this.clock.date(LONGEST_PAUSE_MS + LEASE_MS)],
    );
  }

  /** Notes an attempt on the endpoint and on the delivery, in the order that a deletion locks them. */
  async record(claim: Claim, outcome: Outcome, verdict: Verdict): Promise<void> {
    await this.database.transaction(async (transaction) => {
      if (verdict.isHeld) await this.announceHold(transaction, claim);
      if (verdict.status === 'delivered') await this.noteSuccess(transaction, claim);
      else await this.noteFailure(transaction, claim, verdict);
      // From a claim that has been overtaken, only a success counts.
      await transaction.query(
        `UPDATE notifications.webhook_deliveries
         SET status = $3, due_at = $4, attempted_at = $5, response_status = $6, response_body = $7,
           error = $8, attempts = attempts - $9
         WHERE id = $1 AND status = 'pending' AND (attempts = $2 OR $3 = 'delivered')`,
        [
          claim.id,
          claim.attempts,
          verdict.status,
          verdict.status === 'pending' ? this.clock.date(verdict.pauseMs) : null,
          this.clock.date(),
          outcome.status,
          outcome.status === undefined ? null : outcome.body,
          verdict.error,
          verdict.isHeld ? 1 : 0,
        ],
      );
    });
  }

  private async noteSuccess(session: Session, { webhookId, url }: Claim): Promise<void> {
    await session.query(
      `UPDATE notifications.webhooks SET failing_since = NULL, last_error = NULL
       WHERE id = $1 AND url = $2 AND failing_since IS NOT NULL`,
      [webhookId, url],
    );
  }

  /** Tells the store once for each URL, since a held endpoint is never disabled. */
  private async announceHold(transaction: Transaction, { webhookId, url }: Claim): Promise<void> {
    const isNews = await transaction.first(
      `UPDATE notifications.webhooks SET held_url = url
       WHERE id = $1 AND url = $2 AND held_url IS DISTINCT FROM url RETURNING 1`,
      [webhookId, url],
    );
    if (!isNews) return;
    this.outbox.add(transaction, {
      type: 'mail.requested',
      template: 'webhook_needs_tls',
      to: 'store',
      facts: { webhookId: String(webhookId), host: new URL(url).host },
    });
  }

  /** An answer from an address that has since been replaced says nothing about the endpoint. */
  private async noteFailure(
    transaction: Transaction,
    { webhookId, url }: Claim,
    { error = '', restMs, ground }: Verdict,
  ): Promise<void> {
    await transaction.query(
      `UPDATE notifications.webhooks
       SET failing_since = coalesce(failing_since, $3), last_error = $4,
         resting_until = greatest(resting_until, $5)
       WHERE id = $1 AND url = $2`,
      [webhookId, url, this.clock.date(), error, restMs ? this.clock.date(restMs) : null],
    );
    if (!ground) return;
    const isDisabled = await transaction.first(
      `UPDATE notifications.webhooks SET enabled = false, disabled_reason = $3
       WHERE id = $1 AND url = $2 AND enabled AND ($3 = 'gone' OR failing_since <= $4) RETURNING 1`,
      [webhookId, url, ground, this.clock.date(-PATIENCE_MS)],
    );
    if (!isDisabled) return;
    this.outbox.audit(transaction, {
      actor: SYSTEM,
      action: 'webhook.disabled',
      subject: `webhook:${webhookId}`,
      after: { disabled_reason: ground, last_error: error },
    });
    this.outbox.add(transaction, {
      type: 'mail.requested',
      template: 'webhook_disabled',
      to: 'store',
      facts: { webhookId: String(webhookId), host: new URL(url).host, error },
    });
  }
}
