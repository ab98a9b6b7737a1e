import type { CreditLine, LineFlag, LineStatus, OrderLine } from '@wallet/contracts';
import type { Session, Transaction } from '@wallet/database';
import type { Minor } from '@wallet/money';
import type { OrderFacts } from './order-facts';

export interface OrderRow extends OrderFacts {
  readonly creditTotal: Minor;
  /** A line that was funded is no longer in the shop's order. */
  readonly hasLostLine: boolean;
  readonly receivedAt: Date;
}

/** A driver gives a bigint as text. The shop's ids all fit a double. */
export const ORDER_COLUMNS = `id::float8 id, number, status, currency, customer_id "customerId",
  buyer_first_name "buyerFirstName", payment_method "paymentMethod", total::text total,
  credit_total::text "creditTotal", shop_refunds::text "shopRefunds", has_lost_line "hasLostLine",
  has_negative_fee "hasNegativeFee", is_paid "isPaid", is_wallet_paid "isWalletPaid",
  is_reversed "isReversed", paid_at "paidAt", completed_at "completedAt",
  modified_at "modifiedAt", received_at "receivedAt"`;

export const LINE_COLUMNS = `order_id::float8 "orderId", line_id::float8 "lineId",
  product_id::float8 "productId", kind, total::text total, credited::text credited, status, flag,
  user_id "userId", recipient_email "recipientEmail", message, delivery_date "deliveryDate"`;

const lockKeyOf = (id: number): number => id % 2 ** 31;

/** Works for an order that the shop has not reported yet, as a charge's often is. */
export async function lockOrderId(transaction: Transaction, id: number): Promise<void> {
  await transaction.query("SELECT pg_advisory_xact_lock(hashtext('payments.orders'), $1)", [
    lockKeyOf(id),
  ]);
}

/** Everybody takes them in the same order, so no two can wait for each other. */
export async function lockOrderIds(
  transaction: Transaction,
  ids: readonly number[],
): Promise<void> {
  for (const id of ids.toSorted((a, b) => lockKeyOf(a) - lockKeyOf(b)))
    await lockOrderId(transaction, id);
}

export const findOrder = (session: Session, id: number): Promise<OrderRow | undefined> =>
  session.first<OrderRow>(`SELECT ${ORDER_COLUMNS} FROM payments.orders WHERE id = $1`, [id]);

export async function lockOrder(transaction: Transaction, id: number): Promise<OrderRow> {
  await lockOrderId(transaction, id);
  const order = await transaction.first<OrderRow>(
    `SELECT ${ORDER_COLUMNS} FROM payments.orders WHERE id = $1 FOR NO KEY UPDATE`,
    [id],
  );
  if (!order) throw new Error(`Order ${id} is not stored`);
  return order;
}

export const linesOf = (session: Session, orderId: number): Promise<CreditLine[]> =>
  session.query<CreditLine>(
    `SELECT ${LINE_COLUMNS} FROM payments.order_lines WHERE order_id = $1 ORDER BY line_id`,
    [orderId],
  );

export async function markLine(
  transaction: Transaction,
  { orderId, lineId }: OrderLine,
  status: LineStatus,
  flag: LineFlag | null = null,
): Promise<void> {
  await transaction.query(
    'UPDATE payments.order_lines SET status = $3, flag = $4 WHERE order_id = $1 AND line_id = $2',
    [orderId, lineId, status, flag],
  );
}
