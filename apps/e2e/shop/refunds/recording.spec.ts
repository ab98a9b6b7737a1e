import { A, admin, succeeded } from '../../src/harness';
import { chargesOf } from '../harness/books';
import { orderScreenHtml, refund, refundInWallet, setStatus, tryRefund } from '../harness/refunds';
import { breakCall, runJobs, shopOrder, walletOrder } from '../harness/shop';
import { shopAdmin } from '../harness/wordpress';
import { ALL_BACK, approveRequest, FIFTY_BACK, outcome, paidOrder } from './steps';

test('the job records an approved request once, with its share of the tax', async () => {
  const order = await paidOrder('card');
  await approveRequest(order, 50);
  await runJobs();
  expect(await outcome(order)).toEqual({ ...FIFTY_BACK, status: 'completed', wallet: 50 });
  expect((await walletOrder(order.id)).refundable).toBe(69);
});

test('a request that was approved a moment ago stops the same refund to the card', async () => {
  const order = await paidOrder('card');
  await approveRequest(order, 119);
  expect(await tryRefund(order, 'gateway', 119)).toMatch(/had already refunded \$119\.00/);
  expect(await outcome(order)).toEqual({ ...ALL_BACK, wallet: 119 });
});

test('a record passes the total that a part payment has lowered', async () => {
  const order = await paidOrder('part');
  await walletOrder(order.id);
  await refundInWallet(order, 119);
  expect(await outcome(order)).toEqual({ ...ALL_BACK, wallet: 119 });
});

test('PHP killed between the record and its match enters no second one', async () => {
  const order = await paidOrder('part');
  await walletOrder(order.id);
  await refundInWallet(order, 50);
  await breakCall('kill_before', `/match`);
  await expect(runJobs()).rejects.toThrow(/502/);
  expect(await outcome(order)).toEqual({ ...FIFTY_BACK, wallet: 50 });
  expect((await walletOrder(order.id)).refundable).toBe(69);
});

describe('a refund that staff entered by hand', () => {
  test('is taken for the wallet’s when the order has no room for both', async () => {
    const order = await paidOrder('whole');
    await walletOrder(order.id);
    await setStatus(order, 'refunded');
    await walletOrder(order.id);
    const [charge] = await chargesOf(order.id);
    await succeeded(admin.post(`${A}/charges/${charge.id}/refund`, {}));
    expect(await outcome(order)).toMatchObject({ refunds: [119], wallet: 119, flags: [] });
  });

  test('and then paid from the console no longer counts against the card', async () => {
    const order = await paidOrder('part');
    await refund(order, 'manual', 30);
    const shop_refund_id = (await shopOrder(order.id)).refunds[0].id;
    await succeeded(admin.post(`${A}/orders/${order.id}/refunds`, { amount: 30, shop_refund_id }));

    await refund(order, 'gateway', 89);
    expect(await outcome(order)).toEqual({ ...ALL_BACK, refunds: [30, 89], wallet: 30, card: 89 });
  });

  test('otherwise holds up the card until staff say that the wallet’s is another', async () => {
    const order = await paidOrder('card');
    await refund(order, 'manual', 50);
    await refundInWallet(order, 50);
    expect(await outcome(order)).toMatchObject({ refunds: [50], wallet: 50 });
    expect(await tryRefund(order, 'gateway', 69)).toMatch(/not on this order yet/);

    const [, link] = /href="([^"]+)">Record it as a refund/.exec(await orderScreenHtml(order));
    await (await shopAdmin()).http.get(link.replaceAll('&#038;', '&'));

    await refund(order, 'gateway', 19);
    expect(await outcome(order)).toEqual({
      ...ALL_BACK,
      refunds: [50, 50, 19],
      wallet: 50,
      card: 19,
    });
  });
});
