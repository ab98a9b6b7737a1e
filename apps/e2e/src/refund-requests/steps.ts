import { A, admin, C } from '../harness';
import { buildOrder, line, sendOrder, shopTime } from '../orders/shop';

export async function completedOrder({ id }, lines = [line(1, 100)], fields = {}) {
  const completed = { status: 'completed', date_completed_gmt: shopTime() };
  const order = buildOrder(lines, { customer_id: id, ...completed, ...fields });
  await sendOrder(order);
  return order;
}

export const ask = (who, { id }, amount, fields = {}) =>
  who.post(`${C}/refund_requests`, { order_id: id, amount, reason: 'It came broken.', ...fields });

export const review = ({ id }, action: string, body = {}) =>
  admin.post(`${A}/refund_requests/${id}/${action}`, body);
