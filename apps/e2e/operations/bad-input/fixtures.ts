import { A, C, eventually, P, succeeded, uniqueEmail } from '../../src/harness';
import { buyGift } from '../../src/gifts/steps';
import { submitted } from '../../src/kyc/steps';
import {
  buildOrder,
  giftLine,
  line,
  markProduct,
  newId,
  sendOrder,
  shopTime,
  WEBHOOK_SECRET,
} from '../../src/orders/shop';

export const FEATURES = {
  transfers: { enabled: true, step_up: false },
  qr_pay: { enabled: true, otp_threshold: 1000 },
  money_requests: { max_pending: 1_000_000 },
  withdrawals: { enabled: true },
  refund_requests: { enabled: true },
  bnpl: { enabled: true },
  woocommerce: { webhook_secret: WEBHOOK_SECRET },
};

/** A store with every feature on, and ways to make a new record of each kind in it. */
export async function createFixtures(store, receiverUrl: string) {
  const { admin } = store;
  await store.settings(FEATURES);
  const [ann, bob] = [
    await store.customer({ balance: 1e6 }),
    await store.customer({ balance: 1e6 }),
  ];
  const [gift, topUp] = [
    await markProduct('gift', {}, admin),
    await markProduct('topup', {}, admin),
  ];
  const post = (path, body?, caller = admin) => succeeded(caller.post(path, body));
  const someone = async (fields?) => (await store.customers(1, fields))[0];
  const charge = ({ id }, fields) =>
    post(`${A}/charges`, { user_id: id, amount: 10, order_id: newId(), ...fields });

  async function orderLine(status, fields?) {
    const order = buildOrder([line(topUp, 30)], { customer_id: bob.id, ...fields });
    await sendOrder(order, admin);
    await eventually(async () =>
      expect((await admin.get(`${A}/orders/${order.id}`)).body.lines[0].status).toBe(status),
    );
    return { order_id: order.id, line_id: order.line_items[0].id };
  }

  /** Makes room first, since a long run would make more webhooks than a store may have. */
  async function newWebhook() {
    const { items, total } = await succeeded(admin.get(`${A}/webhooks?per_page=10`));
    if (total > 50) for (const { id } of items) await admin.delete(`${A}/webhooks/${id}`);
    return { url: receiverUrl, events: ['kyc.*'] };
  }

  async function completedOrder() {
    const completed = { customer_id: ann.id, status: 'completed', date_completed_gmt: shopTime() };
    return (await sendOrder(buildOrder([line(1, 100)], completed), admin)).order_id;
  }

  return {
    ...{ store, ann, bob, post, someone, charge, orderLine, completedOrder, topUp },
    order: () =>
      buildOrder([giftLine(gift, 25, bob.email, { message: 'Enjoy' })], {
        customer_id: ann.id,
        refunds: [{ id: newId(), total: '-1.00' }],
        fee_lines: [{ total: '1.00' }],
        date_completed_gmt: shopTime(),
      }),
    newWebhook,
    webhook: async () => post(`${A}/webhooks`, await newWebhook()),
    kyc: async () => submitted(await store.customer()),
    withdrawal: () => post(`${C}/withdrawals`, { amount: 5, method: 'paypal', details: 'a' }, ann),
    moneyRequest: (from, { email }) =>
      post(`${P}/money-requests`, { recipient_email: email, amount: 2 }, from),

    async heldGift() {
      const email = uniqueEmail();
      const { id } = await (await buyGift(email, { staff: admin })).reaches({ status: 'held' });
      return { id, email };
    },

    async shortfall() {
      const { id, email } = await someone();
      const bought = await buyGift(email, { staff: admin });
      await bought.reaches({ status: 'delivered' });
      await post(`${A}/wallets/${id}/debit`, { amount: 20 });
      await bought.refund();
      await bought.reaches({ shortfall: 20 });
      return { user_id: id };
    },
  };
}
