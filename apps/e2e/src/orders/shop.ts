/**
 * Steps that play the shop.
 *
 *     const gift = await markProduct('gift');
 *     const order = buildOrder([giftLine(gift, 25, 'bob@example.com')], { customer_id: ann.id });
 *     await sendOrder(order);
 *     await sendOrder(later(order, 'refunded'));
 */
import { createHmac, randomInt } from 'node:crypto';
import { A, admin, anonymous, clock, eventually, succeeded } from '../harness';

export const WEBHOOK_SECRET = 'sharedWithTheShop42';

export const newId = () => randomInt(1_000_000, 999_999_999);

/** As WooCommerce writes it: whole seconds and no zone. */
export const shopTime = (ms = clock.now()) => new Date(ms).toISOString().slice(0, 19);

/** Gives the new product's id. */
export async function markProduct(kind: 'gift' | 'topup', fields = {}, staff = admin) {
  const id = newId();
  await succeeded(staff.put(`${A}/products/${id}`, { kind, ...fields }));
  return id;
}

export const line = (product_id: number, total: number | string, meta = {}) => ({
  id: newId(),
  product_id,
  variation_id: 0,
  quantity: 1,
  total: typeof total === 'number' ? total.toFixed(2) : total,
  meta_data: Object.entries(meta).map(([key, value]) => ({ id: newId(), key, value })),
});

export const giftLine = (
  product: number,
  total: number | string,
  recipient: string,
  { message = '', date = '' } = {},
) =>
  line(product, total, {
    _wallet_gift_recipient_email: recipient,
    _wallet_gift_message: message,
    _wallet_gift_delivery_date: date,
  });

/** A guest's order, paid just now, unless `fields` say otherwise. */
export function buildOrder(line_items: ReturnType<typeof line>[], fields = {}) {
  const id = newId();
  return {
    id,
    number: String(id),
    status: 'processing',
    currency: 'USD',
    customer_id: 0,
    total: line_items.reduce((sum, item) => sum + Number(item.total), 0).toFixed(2),
    payment_method: 'stripe',
    billing: { first_name: 'Noor', email: 'noor@example.com', address_1: '7 Quay Road' },
    date_modified_gmt: shopTime(),
    date_paid_gmt: shopTime(),
    date_completed_gmt: null,
    refunds: [],
    line_items,
    ...fields,
  };
}

export type ShopOrder = ReturnType<typeof buildOrder>;

/** The same order a second later, in another status. */
export const later = (order: ShopOrder, status: string, fields = {}) => ({
  ...order,
  status,
  date_modified_gmt: shopTime(Date.parse(`${order.date_modified_gmt}Z`) + 1000),
  ...fields,
});

export const sendOrder = (order: object, staff = admin) =>
  succeeded(staff.post(`${A}/orders`, order));

/** The store needs `woocommerce.webhook_secret` for it. */
export function sendWebhook(body: object | string, secret = WEBHOOK_SECRET, topic?: string) {
  const raw = typeof body === 'string' ? body : JSON.stringify(body);
  const signature = createHmac('sha256', secret).update(raw).digest('base64');
  const headers = {
    'x-wc-webhook-signature': signature,
    ...(topic && { 'x-wc-webhook-topic': topic }),
  };
  return anonymous.post(`${A}/woocommerce/webhook`, raw, { headers });
}

export const orderOf = ({ id }) => succeeded(admin.get(`${A}/orders/${id}`));

/** Waits until the order's gift and top-up lines have these statuses, and gives the order. */
export const linesReach = ({ id }: ShopOrder, ...statuses: string[]) =>
  eventually(async () => {
    const order = await orderOf({ id });
    expect(order.lines.map(({ status }) => status)).toEqual(statuses);
    return order;
  });
