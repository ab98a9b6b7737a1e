import { SECOND } from '@wallet/platform';
import { STAFF } from './test-process';

const [GIFT, TOP_UP] = [1, 2];

/** Marks the two products that `reportOrder` buys. */
export async function sellCredit(app) {
  const plain = { minAmount: null, maxAmount: null, url: null };
  const keys = { recipientKey: 'to', messageKey: 'message', deliveryDateKey: 'on' };
  for (const product of [
    { id: GIFT, kind: 'gift', ...plain, ...keys },
    { id: TOP_UP, kind: 'topup', ...plain, ...keys },
  ])
    expect(await app.bus.call('payments.put_product', { ...STAFF, product })).toMatchObject({
      ok: true,
    });
}

/** Reports an order of 50: a gift if it is `to` an address, and otherwise a top-up. */
export async function reportOrder(app, order) {
  const { id, buyerId = 0, name = 'Buyer', status = 'completed', ...gift } = order;
  const now = app.clock.date(SECOND);
  const meta_data = Object.entries(gift).map(([key, value]) => ({ key, value }));
  const json = {
    ...{ id, status, customer_id: buyerId, billing: { first_name: name } },
    ...{ currency: 'USD', total: '50.00', date_paid_gmt: now, date_modified_gmt: now },
    line_items: [{ id: 1, product_id: gift.to ? GIFT : TOP_UP, total: '50.00', meta_data }],
  };
  const body = Buffer.from(JSON.stringify(json)).toString('base64');
  expect(await app.bus.call('payments.receive_order', { ...STAFF, body })).toMatchObject({
    ok: true,
  });
}
