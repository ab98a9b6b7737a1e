/** Each journey becomes one file of recorded traffic. Record in a new shop, which has no older orders to report. */
import { creditProduct } from '../credit/steps';
import { addToCart, classicCheckout, placeOrder } from '../harness/checkout';
import { refund, setStatus } from '../harness/refunds';
import { declineCards, shopOrder, shopper } from '../harness/shop';
import { Recorder } from './recorder';

function record(name: string, journey: (recorder: Recorder) => Promise<void>) {
  test(name, async () => {
    const recorder = await Recorder.start();
    await journey(recorder);
    recorder.save(name);
  });
}

async function shopperWith(recorder: Recorder, amount: number) {
  const buyer = await shopper();
  await recorder.staff(`/wallets/${buyer.id}/credit`, { amount });
  return buyer;
}

record('whole-payment-refunded', async (recorder) => {
  const order = await placeOrder(await shopperWith(recorder, 150), 'whole');
  await recorder.checkpoint(order, 'processing', 31);
  await refund(order, 'gateway', 50);
  await recorder.checkpoint(order, 'processing', 81);
  await refund(order, 'gateway', 69);
  await recorder.checkpoint(order, 'refunded', 150);
});

record('part-payment-refunded-to-each-source', async (recorder) => {
  const order = await placeOrder(await shopperWith(recorder, 30), 'part');
  await recorder.checkpoint(order, 'processing', 0);
  await refund(order, 'source', 50);
  await recorder.checkpoint(order, 'processing', 30);
  await refund(order, 'source', 69);
  await recorder.checkpoint(order, 'refunded', 30);
});

record('part-payment-refunded-to-the-card-only', async (recorder) => {
  const order = await placeOrder(await shopperWith(recorder, 30), 'part');
  await refund(order, 'gateway', 89);
  await recorder.checkpoint(order, 'processing', 0);
});

record('card-payment-refunded-to-the-wallet', async (recorder) => {
  const order = await placeOrder(await shopper(), 'card');
  await refund(order, 'wallet', 119);
  await recorder.checkpoint(order, 'refunded', 119);
});

record('refund-that-begins-in-the-wallet', async (recorder) => {
  const order = await placeOrder(await shopperWith(recorder, 30), 'part');
  await recorder.checkpoint(order, 'processing', 0);
  await recorder.staff(`/orders/${order.id}/refunds`, { amount: 50 });
  await recorder.checkpoint(order, 'processing', 50);
});

record('failed-card-and-retry', async (recorder) => {
  const buyer = await shopperWith(recorder, 30);
  await addToCart(buyer);
  await declineCards();
  expect((await (await classicCheckout(buyer, true)).submit('test_card')).error).toBeDefined();
  await declineCards(false);
  const { orderId } = await (await classicCheckout(buyer, true)).submit('test_card');
  await recorder.checkpoint(await shopOrder(orderId), 'processing', 0);
});

record('cancelled-order', async (recorder) => {
  const order = await placeOrder(await shopperWith(recorder, 119), 'whole');
  await recorder.checkpoint(order, 'processing', 0);
  await setStatus(order, 'cancelled');
  await recorder.checkpoint(order, 'cancelled', 119);
});

record('top-up-refunded-in-part', async (recorder) => {
  const item = { id: (await creditProduct('topup')).id, wallet_ledger_amount: '40' };
  const order = await placeOrder(await shopper(), 'card', [item]);
  await recorder.checkpoint(order, 'completed', 40);
  await refund(order, 'gateway', 15);
  await recorder.checkpoint(order, 'completed', 25);
});

record('gift', async (recorder) => {
  const recipient = await shopper();
  const item = {
    id: (await creditProduct('gift')).id,
    wallet_ledger_amount: '25',
    wallet_ledger_recipient: recipient.email,
    wallet_ledger_message: 'Happy birthday!',
  };
  const order = await placeOrder(await shopper(), 'card', [item]);
  await recorder.checkpoint(order, 'completed', 25, recipient.id);
});
