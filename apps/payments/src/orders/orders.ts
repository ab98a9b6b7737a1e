import { Controller } from '@nestjs/common';
import {
  type CreditLine,
  mapPage,
  type Order,
  type OrderDetails,
  type OrderFlag,
  type OrderSearch,
  type Page,
  type RequestOf,
} from '@wallet/contracts';
import { Conditions, Database, pageOfRows, type Session } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { LINE_COLUMNS, ORDER_COLUMNS, type OrderRow } from './order-rows';

type Row = OrderRow & { readonly flags: OrderFlag[] };

const COLUMNS = `${ORDER_COLUMNS}, ARRAY(
  SELECT DISTINCT flag FROM payments.order_flags WHERE order_id = orders.id ORDER BY flag) flags`;
const FLAGGED = 'SELECT order_id FROM payments.order_flags';

function orderOf(row: Row): Order {
  const { id, number, status, currency, customerId, paymentMethod, flags } = row;
  const { total, creditTotal, shopRefunds } = row;
  return {
    ...{ id, number, status, currency, customerId, paymentMethod, flags },
    ...{ total, creditTotal, shopRefunds },
    paidAt: row.paidAt?.toISOString() ?? null,
    completedAt: row.completedAt?.toISOString() ?? null,
    modifiedAt: row.modifiedAt.toISOString(),
    receivedAt: row.receivedAt.toISOString(),
  };
}

/** In one statement, so that the flags and the lines agree. */
export async function detailsOf(session: Session, id: number): Promise<OrderDetails | null> {
  const row = await session.first<Row & { lines: CreditLine[] | null }>(
    `SELECT ${COLUMNS}, (
       SELECT json_agg(line ORDER BY "lineId")
       FROM (SELECT ${LINE_COLUMNS} FROM payments.order_lines WHERE order_id = $1) line
     ) lines FROM payments.orders WHERE id = $1`,
    [id],
  );
  return row ? { ...orderOf(row), lines: row.lines ?? [] } : null;
}

/** Orders as staff see them. */
@Controller()
export class Orders {
  constructor(private readonly database: Database) {}

  @Handles('payments.order')
  one({ orderId }: RequestOf<'payments.order'>): Promise<OrderDetails | null> {
    return detailsOf(this.database, orderId);
  }

  @Handles('payments.orders')
  async list(search: OrderSearch): Promise<Page<Order>> {
    const where = new Conditions()
      .and(`(id IN (${FLAGGED})) = ?`, search.flagged)
      .and(`id IN (${FLAGGED} WHERE flag = ?)`, search.flag)
      .and('status = ?', search.status)
      .and('customer_id = ?', search.customerId)
      .within('received_at', search);
    // By the column, which is indexed, and not by the number that is selected under its name.
    const orderBy = 'orders.id DESC';
    const list = { select: COLUMNS, from: 'payments.orders', where, key: 'id', orderBy } as const;
    return mapPage(await pageOfRows<Row>(this.database, list, search.slice), orderOf);
  }
}
