import type { Page } from 'playwright-core';
import { screenshot, visitShop } from '../harness/browser';
import { addToCart, blockCheckout, classicCheckout } from '../harness/checkout';
import { orderScreenPath, partOfLine, refund, refundInWallet, setStatus } from '../harness/refunds';
import { runJobs, shopOrder, shopper } from '../harness/shop';
import { shopAdmin } from '../harness/wordpress';
import { ALL_BACK, FIFTY_BACK, outcome, paidOrder } from './steps';

async function openOrder(order) {
  const page = await visitShop(orderScreenPath(order), await shopAdmin());
  page.on('dialog', (dialog) => void dialog.accept());
  return page;
}

async function typeRefund(page: Page, order, amount: number) {
  const { net, taxes } = partOfLine(order.line_items[0], amount);
  await page.locator('button.refund-items').click();
  await page.locator('tr.item input.refund_line_total').fill(net);
  await page.locator('tr.item input.refund_line_tax').fill(Object.values<string>(taxes)[0]);
  await page.locator('#refund_reason').click();
}

const clickAndReload = (page: Page, name: string | RegExp) =>
  Promise.all([page.waitForEvent('load'), page.getByRole('button', { name }).click()]);

const totalsRow = (page: Page, label: string) =>
  page.locator('.wc-order-totals tr', { hasText: label }).innerText();

const WAYS = {
  source: {
    button: 'Refund each part to its source',
    first: ['$30.00 to the wallet and $20.00 to “Card”.', { wallet: 30, card: 20 }],
    rest: ['$69.00 to “Card”.', { wallet: 30, card: 89 }],
  },
  wallet: {
    button: 'Refund all to the wallet',
    first: ['$50.00 to the wallet.', { wallet: 50 }],
    rest: ['$69.00 to the wallet.', { wallet: 119 }],
  },
} as const;

describe.each([
  ['block', blockCheckout],
  ['classic', classicCheckout],
])('an order from the %s checkout', (_name, checkout) => {
  async function buy(balance: number, method: string) {
    const buyer = await shopper({ balance });
    await addToCart(buyer);
    const { orderId } = await (await checkout(buyer, method !== 'wallet')).submit(method);
    return { ...(await shopOrder(orderId)), buyer };
  }

  test.each(['source', 'wallet'] as const)(
    'paid in part is refunded to the %s, in part and then in full',
    async (way) => {
      const { button, first, rest } = WAYS[way];
      const order = await buy(30, 'test_card');
      const page = await openOrder(order);

      await typeRefund(page, order, 50);
      await page.getByText(first[0], { exact: true }).waitFor();
      expect(await totalsRow(page, 'Total available to refund')).toContain('$119.00');
      await screenshot(page, 'refund-form');
      await clickAndReload(page, button);
      expect(await outcome(order)).toEqual({ ...FIFTY_BACK, ...first[1] });

      await typeRefund(page, order, 69);
      await page.getByText(rest[0], { exact: true }).waitFor();
      await clickAndReload(page, button);
      expect(await outcome(order)).toEqual({ ...ALL_BACK, refunds: [50, 69], ...rest[1] });
      expect(await totalsRow(page, 'Net Payment')).toMatch(/\s\$0\.00/);
      await screenshot(page, 'refunded-order');
    },
  );

  test('paid wholly is refunded with WooCommerce’s own button', async () => {
    const order = await buy(119, 'wallet');
    const page = await openOrder(order);

    await typeRefund(page, order, 50);
    await clickAndReload(page, /^Refund \$50\.00 via/);
    expect(await outcome(order)).toEqual({ ...FIFTY_BACK, wallet: 50 });

    await typeRefund(page, order, 69);
    await clickAndReload(page, /^Refund \$69\.00 via/);
    expect(await outcome(order)).toEqual({ ...ALL_BACK, refunds: [50, 69], wallet: 119 });
  });
});

test('staff say whether the wallet’s refund is the one that they entered by hand', async () => {
  const order = await paidOrder('part');
  await refund(order, 'manual', 50);
  await refundInWallet(order, 50);
  await runJobs();

  const page = await openOrder(order);
  await screenshot(page, 'refund-question');
  await page.getByRole('link', { name: /^It is refund #/ }).click();

  await page.getByText('$50.00 went to the wallet.').waitFor();
  expect(await outcome(order)).toEqual({ ...FIFTY_BACK, wallet: 50 });
});

test('an order that is only set to Refunded moves no money, and shows the wallet’s flag', async () => {
  const order = await paidOrder('part');
  await setStatus(order, 'refunded');
  const after = await outcome(order);
  expect(after).toMatchObject({ refunds: [119], wallet: 0, card: 0, flags: [expect.any(String)] });

  const page = await openOrder(order);
  await page.getByRole('link', { name: 'Settle it in the wallet' }).waitFor();
  await screenshot(page, 'order-flag');
});
