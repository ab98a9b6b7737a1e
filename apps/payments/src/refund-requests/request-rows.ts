import type { RefundRequest, WebhookRequested } from '@wallet/contracts';
import type { Session } from '@wallet/database';
import type { Currency } from '@wallet/money';

export interface RequestRow extends Omit<RefundRequest, 'createdAt' | 'reviewedAt'> {
  readonly createdAt: Date;
  readonly reviewedAt: Date | null;
}

export const REQUEST_COLUMNS = `id, user_id "userId", order_id::float8 "orderId", status,
  requested::text amount, approved::text approved, reason, note, created_at "createdAt",
  reviewed_at "reviewedAt"`;

export const requestOf = (row: RequestRow): RefundRequest => ({
  ...row,
  createdAt: row.createdAt.toISOString(),
  reviewedAt: row.reviewedAt?.toISOString() ?? null,
});

export async function findRequest(session: Session, id: number): Promise<RefundRequest | null> {
  const row = await session.first<RequestRow>(
    `SELECT ${REQUEST_COLUMNS} FROM payments.refund_requests WHERE id = $1`,
    [id],
  );
  return row ? requestOf(row) : null;
}

/** Tells of the state that a request has just reached. */
export const webhookOf = (request: RefundRequest, currency: Currency): WebhookRequested => ({
  type: 'webhook.requested',
  event: `refund_request.${request.status === 'pending' ? 'created' : request.status}`,
  userId: request.userId,
  body: {
    id: request.id,
    user_id: request.userId,
    order_id: request.orderId,
    status: request.status,
    amount: currency.format(request.amount),
    approved_amount: request.approved && currency.format(request.approved),
    currency: currency.code,
    created_at: request.createdAt,
    reviewed_at: request.reviewedAt,
  },
});
