// Loads an order as one value. Whoever changes any part of it takes the order's lock first.
import type { OrderLine } from '@wallet/contracts';
import type { Session, Transaction } from '@wallet/database';
import { In } from 'typeorm';
import { ChargeEntity } from './charge.entity';
import type { Order } from './order';
import { OrderLineEntity } from './order-line.entity';
import { OrderRefundEntity } from './order-refund.entity';
import { OrderEntity } from './order.entity';

const lockKeyOf = (id: number): number => id % 2 ** 31;

/**
 * Works for orders that the shop has not reported yet, which have no row to lock. The locks are
 * taken in ascending order, which prevents deadlocks.
 */
export async function lockOrderIds(
  transaction: Transaction,
  ids: readonly number[],
): Promise<void> {
  for (const key of ids.map(lockKeyOf).sort((a, b) => a - b))
    await transaction.query("SELECT pg_advisory_xact_lock(hashtext('payments.orders'), $1)", [key]);
}

function splitRow(row: OrderEntity): Pick<Order, 'shop' | 'dismissed' | 'lastAssessment'> {
  const { id, dismissed, flags, needsPolicy, reassessAt, ...shop } = row;
  return { shop, dismissed, lastAssessment: { flags, needsPolicy, reassessAt } };
}

/** Loads each kind of part in one query, and returns a lookup. `ids` may include unreported orders. */
export async function loadOrders(
  { manager }: Session,
  rows: readonly OrderEntity[],
  ids = rows.map(({ id }) => id),
): Promise<(id: number) => Order> {
  const where = { orderId: In(ids) };
  const lines =
    rows.length > 0 ? await manager.find(OrderLineEntity, { where, order: { lineId: 'ASC' } }) : [];
  const charges = await manager.find(ChargeEntity, { where, order: { id: 'ASC' } });
  const isKnown = rows.length + charges.length > 0;
  const refunds = isKnown
    ? await manager.find(OrderRefundEntity, { where, order: { id: 'ASC' } })
    : [];
  return (id) => {
    const row = rows.find((one) => one.id === id);
    const isOwn = ({ orderId }: { orderId: number }): boolean => orderId === id;
    return {
      id,
      ...(row ? splitRow(row) : { shop: null, dismissed: {} }),
      lines: lines.filter(isOwn),
      charges: charges.filter(isOwn),
      refunds: refunds.filter(isOwn),
    };
  };
}

/** The row is locked too, because an erasure changes it and its lines without the order's lock. */
export async function lockOrder(transaction: Transaction, id: number): Promise<Order> {
  await lockOrderIds(transaction, [id]);
  const rows = await transaction.manager.find(OrderEntity, {
    where: { id },
    lock: { mode: 'for_no_key_update' },
  });
  return (await loadOrders(transaction, rows, [id]))(id);
}

export async function updateLine(
  { manager }: Session,
  { orderId, lineId }: OrderLine,
  changes: Partial<OrderLineEntity>,
): Promise<void> {
  await manager.update(OrderLineEntity, { orderId, lineId }, changes);
}

/** The shop goes on sending an erased customer's orders, so this also runs after each report. */
export async function forgetErasedBuyer(
  session: Session,
  column: 'id' | 'customer_id',
  value: number,
): Promise<void> {
  await session.query(
    `WITH theirs AS (
       UPDATE payments.orders SET buyer_first_name = NULL WHERE ${column} = $1 AND EXISTS (
         SELECT FROM payments.shop_customers WHERE id = customer_id AND is_erased
       ) RETURNING id
     )
     UPDATE payments.order_lines SET message = NULL, unreadable_date = NULL
     WHERE order_id IN (SELECT id FROM theirs)`,
    [value],
  );
}
