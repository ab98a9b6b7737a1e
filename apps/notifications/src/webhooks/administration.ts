import { Injectable } from '@nestjs/common';
import {
  type RequestContext,
  type Audited,
  notFound,
  refuse,
  type Result,
  type Webhook,
} from '@wallet/contracts';
import type { Session, Transaction } from '@wallet/database';
import { Outbox, IdempotencyStore } from '@wallet/messaging';

export const WEBHOOK_COLUMNS = `id, url, events, description, enabled, status,
  disabled_reason AS "disabledReason", failing_since AS "failingSince", last_error AS "lastError",
  created_at AS "createdAt"`;

export type WebhookRow = Omit<Webhook, 'failingSince' | 'createdAt'> & {
  failingSince: Date | null;
  createdAt: Date;
};

export const toWebhook = (row: WebhookRow): Webhook => ({
  ...row,
  failingSince: row.failingSince?.toISOString() ?? null,
  createdAt: row.createdAt.toISOString(),
});

export async function findWebhook(
  session: Session,
  id: number,
  lock: '' | 'FOR NO KEY UPDATE' = '',
): Promise<Webhook | null> {
  const row = await session.first<WebhookRow>(
    `SELECT ${WEBHOOK_COLUMNS} FROM notifications.webhooks WHERE id = $1 ${lock}`,
    [id],
  );
  return row ? toWebhook(row) : null;
}

/** What an action leaves in the audit log. */
export type Audit = (
  action: string,
  id: number,
  change?: Pick<Audited, 'before' | 'after'>,
) => void;

/** What all actions on webhooks share: they are for administrators, happen once, and are audited. */
@Injectable()
export class Administration {
  constructor(
    private readonly idempotencyStore: IdempotencyStore,
    private readonly outbox: Outbox,
  ) {}

  async act<Value>(
    acting: RequestContext,
    work: (transaction: Transaction, audit: Audit) => Promise<Result<Value>>,
    options?: { holdsSecret: boolean },
  ): Promise<Result<Value>> {
    const { actor } = acting;
    if (actor.staff !== 'administrator')
      return refuse('rest_forbidden', 'Only an administrator may manage webhooks.');
    const audited = (transaction: Transaction): Promise<Result<Value>> =>
      work(transaction, (action, id, change) =>
        this.outbox.audit(transaction, { actor, action, subject: `webhook:${id}`, ...change }),
      );
    return this.idempotencyStore.once(acting, audited, options);
  }

  /** The same, with the webhook that the request names locked. */
  actOn<Value>(
    request: RequestContext & { readonly id: number },
    work: (webhook: Webhook, transaction: Transaction, audit: Audit) => Promise<Result<Value>>,
    options?: { holdsSecret: boolean },
  ): Promise<Result<Value>> {
    return this.act<Value>(
      request,
      async (transaction, audit) => {
        const webhook = await findWebhook(transaction, request.id, 'FOR NO KEY UPDATE');
        return webhook ? work(webhook, transaction, audit) : notFound('webhook');
      },
      options,
    );
  }
}
