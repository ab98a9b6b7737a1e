import { eventually } from '../../src/harness';
import { creditProduct } from '../credit/steps';
import { partOfLine, refund, screenAction, tryRefund } from '../harness/refunds';
import { product, runJobs, shopOrder, woo } from '../harness/shop';
import { ALL_BACK, FIFTY_BACK, outcome, paidOrder, UNTOUCHED } from './steps';

function refundByRest({ id, line_items: [line] }, amount: number) {
  const { net, taxes } = partOfLine(line, amount);
  const refund_tax = Object.entries(taxes).map(([rate, tax]) => ({
    id: Number(rate),
    refund_total: Number(tax),
  }));
  return woo('POST', `/orders/${id}/refunds`, {
    amount: amount.toFixed(2),
    line_items: [{ id: line.id, refund_total: Number(net), refund_tax }],
  });
}

describe('an order of 119.00 with 30.00 from the wallet', () => {
  test('gives back 119.00 at once, and not a cent more', async () => {
    const order = await paidOrder('part');
    expect(await tryRefund(order, 'source', 119.01)).toMatch(/Invalid refund amount/);
    await refund(order, 'source', 119);
    expect(await outcome(order)).toEqual({ ...ALL_BACK, wallet: 30, card: 89 });
    expect((await shopOrder(order.id)).total).toBe('89.00');
  });

  test('keeps the wallet’s part, and stays open, when only the card is refunded', async () => {
    const order = await paidOrder('part');
    expect(await tryRefund(order, 'gateway', 89.01)).toMatch(/more than the payment method paid/);
    await refund(order, 'gateway', 89);
    expect(await outcome(order)).toEqual({ ...UNTOUCHED, refunds: [89], vat: 4.79, card: 89 });

    await refund(order, 'source', 30);
    expect(await outcome(order)).toEqual({ ...ALL_BACK, refunds: [89, 30], wallet: 30, card: 89 });
  });

  test('lets the REST API give the card all that it paid, and no more', async () => {
    const order = await paidOrder('part');
    await expect(refundByRest(order, 119)).rejects.toThrow(/more than the payment method paid/);
    await refund(order, 'source', 30);
    await refundByRest(order, 89);
    expect(await outcome(order)).toEqual({ ...ALL_BACK, refunds: [30, 89], wallet: 30, card: 89 });
  });
});

test('the REST API refunds a whole payment to the wallet, and that refund cannot be deleted', async () => {
  const order = await paidOrder('whole');
  const { id } = await refundByRest(order, 50);

  const byRest = woo('DELETE', `/orders/${order.id}/refunds/${id}?force=true`);
  await expect(byRest).rejects.toThrow(/cannot be deleted/);
  await screenAction(order, 'woocommerce_delete_refund', { refund_id: id });
  expect(await outcome(order)).toEqual({ ...FIFTY_BACK, wallet: 50 });
});

test('an order paid by card goes to the wallet, and then the card gets only the rest', async () => {
  const order = await paidOrder('card');
  await refund(order, 'wallet', 50);
  expect(await tryRefund(order, 'gateway', 119)).toMatch(/Invalid refund amount/);
  await refund(order, 'gateway', 69);
  expect(await outcome(order)).toEqual({ ...ALL_BACK, refunds: [50, 69], wallet: 50, card: 69 });
});

test('a refund that names a top-up takes back that much, and never goes to the wallet', async () => {
  const topUp = { id: (await creditProduct('topup')).id, wallet_ledger_amount: '40' };
  const order = await paidOrder('card', [topUp, { id: (await product()).id }]);
  await runJobs();
  await eventually(async () => expect((await order.buyer.wallet()).balance).toBe(40));

  expect(await tryRefund(order, 'wallet', 15)).toMatch(/cannot be refunded into a wallet/);
  await refund(order, 'gateway', 15);

  const expected = { ...UNTOUCHED, refunds: [15], wallet: 25, card: 15 };
  await eventually(async () => expect(await outcome(order)).toEqual(expected));
});
