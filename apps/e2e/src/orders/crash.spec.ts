import { clock, customers, eventually, kill, restart, SECOND } from '../harness';
import { buildOrder, later, line, linesReach, markProduct, sendOrder } from './shop';

it('pays and takes back each top-up once after kill -9, without being told again @slow', async () => {
  const product = await markProduct('topup');
  const [ann] = await customers(1, { balance: 100 });
  const orderOf = (length) =>
    buildOrder(
      Array.from({ length }, () => line(product, 1)),
      { customer_id: ann.id },
    );
  const allReach = (order, status) => linesReach(order, ...order.line_items.map(() => status));
  const [refunded, paid] = [orderOf(10), orderOf(60)];
  await sendOrder(refunded);
  await allReach(refunded, 'funded');

  await Promise.all([sendOrder(paid), sendOrder(later(refunded, 'refunded'))]);
  await eventually(async () => expect(await ann.balance()).not.toBe(110));
  await kill('payments');
  await restart('payments');
  await clock.advance(5 * SECOND);

  await allReach(paid, 'funded');
  await allReach(refunded, 'reversed');
  expect(await ann.balance()).toBe(160);
});
