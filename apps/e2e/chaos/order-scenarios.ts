// An order is answered before it takes effect, so a refund can overtake it. Then either both of its
// moves happen or neither does, and the order's record says which.
import { setTimeout as sleep } from 'node:timers/promises';
import { A, type Customer, succeeded } from '../src/harness';
import { buildOrder, giftLine, later, line, type ShopOrder } from '../src/orders/shop';
import type { Kind, ScenarioContext } from './scenario-context';

/** Reports the order, and perhaps its refund. Gives the statuses in which its line may end. */
async function report(context: ScenarioContext, kind: Kind, order: ShopOrder, isRefunded: boolean) {
  const { random, admin, post } = context;
  if (!(await post(kind, admin, `${A}/orders`, order))) return undefined;
  if (!isRefunded) return ['funded'];
  await sleep(random.between(0, 300));
  const refunded = await post('order: refund', admin, `${A}/orders`, later(order, 'refunded'));
  return refunded ? ['reversed', 'cancelled'] : ['funded'];
}

async function statusOfLine({ admin }: ScenarioContext, { id }: ShopOrder, allowed: string[]) {
  const [{ status }] = (await succeeded(admin.get(`${A}/orders/${id}`))).lines;
  if (!allowed.includes(status)) throw new Error(`The line of order ${id} is ${status}`);
  return status;
}

const payeeAndAmount = (
  { random, saver, traders }: ScenarioContext,
  isRefunded: boolean,
): [Customer, number] => [isRefunded ? saver : random.pick(traders), random.between(200, 3500)];

export const topUp = (isRefunded: boolean) => async (context: ScenarioContext) => {
  const { model, products } = context;
  const [buyer, amount] = payeeAndAmount(context, isRefunded);
  const order = buildOrder([line(products.topup, amount / 100)], { customer_id: buyer.id });
  const allowed = await report(context, 'order: top-up', order, isRefunded);
  if (!allowed) return;
  model.endings.push(async () => {
    const status = await statusOfLine(context, order, allowed);
    if (status !== 'cancelled') model.enter(buyer, 'topup', amount, order.id);
    if (status === 'reversed') model.enter(buyer, 'topup_reversal', -amount, order.id);
  });
};

export const boughtGift = (isRefunded: boolean) => async (context: ScenarioContext) => {
  const { model, products, admin } = context;
  const [recipient, amount] = payeeAndAmount(context, isRefunded);
  const order = buildOrder([giftLine(products.gift, amount / 100, recipient.email)]);
  const allowed = await report(context, 'order: gift', order, isRefunded);
  if (!allowed) return;
  model.endings.push(async () => {
    const lineStatus = await statusOfLine(context, order, allowed);
    if (lineStatus === 'cancelled') return;
    const query = { order_id: order.id };
    const [{ id, status } = {}] = (await succeeded(admin.get(`${A}/gifts`, { query }))).items;
    if (!(lineStatus === 'funded' ? ['delivered'] : ['reversed', 'voided']).includes(status))
      throw new Error(`The line of order ${order.id} is ${lineStatus}, and its gift ${status}`);

    model.record('gifts', id, { status, amount: amount / 100, shortfall: 0 });
    if (status === 'voided') return;
    model.enter(recipient, 'gift', amount, order.id);
    model.expectWebhook('gift.delivered', id);
    if (status === 'delivered') return;
    model.enter(recipient, 'gift_reversal', -amount, order.id);
    model.expectWebhook('gift.reversed', id);
  });
};
