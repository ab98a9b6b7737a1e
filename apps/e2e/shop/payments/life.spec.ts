import { setTimeout } from 'node:timers/promises';
import { A, admin, DAY, succeeded } from '../../src/harness';
import { chargesOf, expectBooks, walletNotes } from '../harness/books';
import { blockCheckout, orderPay, placeOrder } from '../harness/checkout';
import { breakCall, completePayment, runJobs, shopOrder, shopper, woo } from '../harness/shop';
import { available, CARD, PART, readyToPay, setStatus, spendElsewhere, WHOLE } from './steps';

/** An order of which the wallet holds 30.00, with the rest left to that gateway. */
async function partPaidBy(method: string) {
  const buyer = await readyToPay(30);
  // WooCommerce's own gateways are off in the other specs.
  const offer = async (enabled: boolean) =>
    method.startsWith('test_') || woo('PUT', `/payment_gateways/${method}`, { enabled });
  await offer(true);
  const { orderId } = await (await blockCheckout(buyer, true)).submit(method);
  await offer(false);
  return { buyer, orderId };
}

const BY_BANK = { ...PART, card: 0 };

describe('with the rest by bank transfer', () => {
  it('holds the part for 30 days, keeps it through a recalculation, and takes it when paid', async () => {
    const { orderId } = await partPaidBy('bacs');
    const [{ created_at, lapses_at }] = await chargesOf(orderId);
    expect(Math.round((Date.parse(lapses_at) - Date.parse(created_at)) / DAY)).toBe(30);
    const { billing } = await shopOrder(orderId);
    // The REST API recalculates an order whose address it saves.
    await woo('PUT', `/orders/${orderId}`, { billing });
    await expectBooks(orderId, { status: 'on-hold', total: 89, vat: 19, held: 30 });
    await setStatus(orderId, 'processing');
    await expectBooks(orderId, BY_BANK);
  });

  it('takes no more than an order is worth after staff have made it cheaper', async () => {
    const { buyer, orderId } = await partPaidBy('bacs');
    const [{ id }] = (await shopOrder(orderId)).line_items;
    await woo('PUT', `/orders/${orderId}`, { line_items: [{ id, subtotal: '10', total: '10' }] });
    await setStatus(orderId, 'processing');
    await expectBooks(orderId, { status: 'processing', total: 0, vat: 1.9, wallet: 11.9 });
    expect(await available(buyer)).toBe(18.1);
  });

  it('charges again when the hold was released in the wallet meanwhile', async () => {
    const { orderId } = await partPaidBy('bacs');
    const [{ id }] = await chargesOf(orderId);
    await succeeded(admin.post(`${A}/charges/${id}/void`));
    await setStatus(orderId, 'processing');
    await expectBooks(orderId, BY_BANK);
  });
});

it('takes the part at once with cash on delivery, since the goods leave', async () => {
  await expectBooks((await partPaidBy('cod')).orderId, BY_BANK);
});

describe('releases the hold', () => {
  it.each(['failed', 'cancelled'])('of an order that has %s', async (status) => {
    const { buyer, orderId } = await partPaidBy('test_redirect');
    await setStatus(orderId, status);
    expect(await available(buyer)).toBe(30);
    await expectBooks(orderId, { status, total: 89 });
    expect((await walletNotes(orderId)).at(-1)).toMatch(/released the \$30.00/);
  });

  it.each([
    ['trashed', ''],
    ['deleted', '?force=true'],
  ])('of a %s order, also when the first try fails', async (_, query) => {
    const quick = await partPaidBy('bacs');
    await woo('DELETE', `/orders/${quick.orderId}${query}`);
    expect(await available(quick.buyer)).toBe(30);

    const { buyer, orderId } = await partPaidBy('bacs');
    await breakCall('lose_reply', 'GET /charges');
    await woo('DELETE', `/orders/${orderId}${query}`);
    expect(await available(buyer)).toBe(0);
    await runJobs();
    expect(await available(buyer)).toBe(30);
  });

  it('of an order that has been pending for an hour', async () => {
    const { orderId } = await partPaidBy('test_redirect');
    const { meta_data } = await expectBooks(orderId, { status: 'pending', total: 89, held: 30 });
    // PHP's clock cannot be moved, so the order's own times move back.
    const stored = (name) => meta_data.find(({ key }) => key === `_wallet_ledger_${name}`);
    const [attempt, due] = [stored('attempt'), stored('due')];
    attempt.value.startedAt -= 3600;
    due.value = String(due.value - 3600);
    await woo('PUT', `/orders/${orderId}`, { meta_data: [attempt, due] });
    await expectBooks(orderId, { status: 'pending', total: 89 });
  });
});

describe('when the rest of a cancelled order is paid late', () => {
  async function cancelledOrder() {
    const placed = await partPaidBy('test_redirect');
    await setStatus(placed.orderId, 'cancelled');
    await expectBooks(placed.orderId, { status: 'cancelled', total: 89 });
    return placed;
  }

  it('takes the part again', async () => {
    const { orderId } = await cancelledOrder();
    await completePayment(orderId);
    await expectBooks(orderId, BY_BANK);
  });

  it('keeps the order on hold until the wallet answers', async () => {
    const { orderId } = await cancelledOrder();
    await breakCall('lose_reply', 'POST /charges$');
    await completePayment(orderId);
    expect((await shopOrder(orderId)).status).toBe('on-hold');
    await expectBooks(orderId, BY_BANK);
  });

  it('keeps the order on hold if the money is spent, until staff let it go on', async () => {
    const { buyer, orderId } = await cancelledOrder();
    await spendElsewhere(buyer, 30);
    for (const delivery of ['first', 'repeated']) {
      await completePayment(orderId);
      await runJobs();
      expect([delivery, (await shopOrder(orderId)).status]).toEqual([delivery, 'on-hold']);
    }
    expect((await walletNotes(orderId)).at(-1)).toMatch(/\$30.00 from the wallet is missing/);

    expect((await setStatus(orderId, 'processing')).status).toBe('processing');
    await succeeded(admin.post(`${A}/wallets/${buyer.id}/credit`, { amount: 30 }));
    expect((await setStatus(orderId, 'completed')).status).toBe('completed');
    expect(await available(buyer)).toBe(30);
  });
});

describe('a paid order', () => {
  // The shop's dates are whole seconds, and within one a cancellation counts as the later report.
  const nextSecond = () => setTimeout(1000);

  it('gives the money back when cancelled, and takes it again when revived', async () => {
    const { id } = await placeOrder(await shopper({ balance: 119 }), 'whole');
    await setStatus(id, 'cancelled');
    await expectBooks(id, { status: 'cancelled', total: 119 });
    await nextSecond();
    await setStatus(id, 'processing');
    await expectBooks(id, WHOLE);
  });

  it('is not paid twice after staff set it back to pending', async () => {
    const buyer = await shopper({ balance: 300 });
    const order = await placeOrder(buyer, 'whole');
    await setStatus(order.id, 'pending');
    const page = await orderPay(buyer, order);
    expect((await page.submit('test_card')).error).toMatch(/has already paid/);
    await expectBooks((await page.submit('wallet')).orderId, WHOLE);
  });

  it('can be paid by card once its cancellation has given the money back', async () => {
    const buyer = await shopper({ balance: 119 });
    const order = await placeOrder(buyer, 'whole');
    await setStatus(order.id, 'cancelled');
    await expectBooks(order.id, { status: 'cancelled', total: 119 });
    await nextSecond();
    await setStatus(order.id, 'pending');
    await expectBooks((await (await orderPay(buyer, order)).submit('test_card')).orderId, CARD);
  });
});
