import { A, admin, eventually, nextMail, succeeded } from '../harness';
import { buildOrder, giftLine, later, markProduct, sendOrder } from '../orders/shop';

/** A paid order for one gift of 25. */
export async function buyGift(email: string, { buyer = { id: 0 }, staff = admin, ...fields } = {}) {
  const line = giftLine(await markProduct('gift', {}, staff), 25, email, fields);
  const order = buildOrder([line], { customer_id: buyer.id });
  await sendOrder(order, staff);
  return {
    refund: () => sendOrder(later(order, 'refunded'), staff),
    /** Waits until the gift has these fields, and gives it. */
    reaches: (expected: object) =>
      eventually(async () => {
        const query = { order_id: order.id };
        const { items } = await succeeded(staff.get(`${A}/gifts`, { query }));
        expect(items).toMatchObject([expected]);
        return items[0];
      }),
  };
}

export const nextGiftCode = async (email: string) =>
  /^\w{5}(-\w{5}){3}$/m.exec((await nextMail(email, 'gift_held')).text)[0];
