// A hold that is voided or lapses has paid for nothing, though the shop may go on saying "paid".
import type { Migration, Transaction } from '@wallet/database';
import type { Minor } from '@wallet/money';
import { WALLET_METHODS } from '../shop/woocommerce-json';

const RELEASED = "status IN ('voided', 'lapsed')";

export const addUncollected: Migration = {
  name: 'what paid orders have not collected',
  sql: `
    ALTER TABLE payments.orders ADD uncollected bigint NOT NULL DEFAULT 0;
    UPDATE payments.orders SET uncollected = greatest(missing, 0) FROM (
      SELECT order_id, sum(CASE WHEN status IN ('voided', 'lapsed') THEN amount ELSE -amount END) missing
      FROM payments.charges GROUP BY order_id
    ) AS charged WHERE id = order_id AND is_wallet_paid AND missing > 0;`,
};

/**
 * SQL for the part of an order's total that no payment stands behind. If its payment method is
 * the wallet, only its captured charges count, however early the hold ended.
 */
export const UNCOLLECTED = `CASE
  WHEN lower(payment_method) IN (${WALLET_METHODS.map((method) => `'${method}'`).join(', ')})
    AND EXISTS (SELECT FROM payments.charges WHERE order_id = orders.id AND ${RELEASED})
  THEN total ELSE uncollected END`;

/** Until the order is paid, the shop can still take the money in another way. */
export async function noteRelease(
  transaction: Transaction,
  { orderId, amount }: { orderId: number; amount: Minor },
): Promise<void> {
  await transaction.query(
    'UPDATE payments.orders SET uncollected = uncollected + $2 WHERE id = $1 AND is_paid',
    [orderId, amount],
  );
}

/** A new charge takes the place of a released one. */
export async function noteCharge(
  transaction: Transaction,
  { orderId, amount }: { orderId: number; amount: Minor },
): Promise<void> {
  await transaction.query(
    `UPDATE payments.orders SET uncollected = greatest(uncollected - $2, 0)
     WHERE id = $1 AND uncollected > 0`,
    [orderId, amount],
  );
}
