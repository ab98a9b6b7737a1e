// Loads an order as one value. Whoever changes any part of it takes the order's lock first.
import type { OrderLine } from '@wallet/contracts';
import type { Session, Transaction } from '@wallet/database';
import { In } from 'typeorm';
import { ChargeEntity } from './charge.entity';
import { OrderRefundEntity } from './order-refund.entity';
import type { Order, ShopState } from './order';
import { OrderLineEntity } from './order-line.entity';
import { OrderEntity } from './order.entity';

export interface StoredOrder extends Order {
  readonly lines: readonly OrderLineEntity[];
  readonly charges: readonly ChargeEntity[];
  readonly refunds: readonly OrderRefundEntity[];
}

const lockKeyOf = (id: number): number => id % 2 ** 31;

/**
 * Works for orders that the shop has not reported yet, which have no row to lock. Everybody takes
 * the locks in the same order, so no two can wait for each other.
 */
export async function lockOrderIds(
  transaction: Transaction,
  ids: readonly number[],
): Promise<void> {
  for (const key of ids.map(lockKeyOf).sort((a, b) => a - b))
    await transaction.query("SELECT pg_advisory_xact_lock(hashtext('payments.orders'), $1)", [key]);
}

function shopStateOf(row: OrderEntity): ShopState {
  const { id, dismissed, flags, processAt, reassessAt, ...state } = row;
  return state;
}

/** Gives a way to make the value of each of these orders, having asked once for all their parts. */
export async function loadOrders(
  { manager }: Session,
  ids: readonly number[],
  rows: readonly OrderEntity[],
): Promise<(id: number) => StoredOrder> {
  const where = { orderId: In(ids) };
  const lines =
    rows.length > 0 ? await manager.find(OrderLineEntity, { where, order: { lineId: 'ASC' } }) : [];
  const charges = await manager.find(ChargeEntity, { where, order: { id: 'ASC' } });
  const refunds = await manager.find(OrderRefundEntity, { where, order: { id: 'ASC' } });
  return (id) => {
    const row = rows.find((one) => one.id === id);
    const isOwn = ({ orderId }: { orderId: number }): boolean => orderId === id;
    return {
      id,
      shop: row ? shopStateOf(row) : null,
      lines: lines.filter(isOwn),
      charges: charges.filter(isOwn),
      refunds: refunds.filter(isOwn),
      dismissed: row?.dismissed ?? {},
    };
  };
}

/** The row is locked too, because an erasure changes it and its lines without the order's lock. */
export async function lockOrder(transaction: Transaction, id: number): Promise<StoredOrder> {
  await lockOrderIds(transaction, [id]);
  const rows = await transaction.manager.find(OrderEntity, {
    where: { id },
    lock: { mode: 'for_no_key_update' },
  });
  return (await loadOrders(transaction, [id], rows))(id);
}

export async function updateLine(
  { manager }: Session,
  { orderId, lineId }: OrderLine,
  changes: Partial<OrderLineEntity>,
): Promise<void> {
  await manager.update(OrderLineEntity, { orderId, lineId }, changes);
}
