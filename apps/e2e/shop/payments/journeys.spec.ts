import type { Page } from 'playwright-core';
import { expectBooks } from '../harness/books';
import { screenshot, see, visitShop } from '../harness/browser';
import { blockCheckout } from '../harness/checkout';
import { declineCards, shopOrder, shopper } from '../harness/shop';
import { shopAdmin } from '../harness/wordpress';
import {
  available,
  CARD,
  invoice,
  lastOrderOf,
  PART,
  readyToPay,
  REFUSED,
  spendElsewhere,
  WHOLE,
} from './steps';

const PATHS = { block: '/checkout/', classic: '/classic-checkout/' };

const choose = (page: Page, method: string) =>
  page.getByText(method, { exact: true }).first().click();

const pressButton = (page: Page) =>
  page.getByRole('button', { name: /Place order|Pay for order/i }).click();

async function pay(page: Page) {
  await pressButton(page);
  await page.waitForURL(/order-received/);
  return Number(/order-received\/(\d+)/.exec(page.url())[1]);
}

/** The classic checkout reloads its totals as it opens, and undoes a click that comes before that. */
async function openCheckout(name: string, buyer) {
  const page = await visitShop('/robots.txt', buyer.session);
  const loaded = name === 'classic' && page.waitForResponse(/update_order_review/);
  await page.goto(PATHS[name]);
  await loaded;
  await page.locator('.blockOverlay').first().waitFor({ state: 'detached' });
  return page;
}

async function useBalance(page: Page) {
  await page.getByLabel('Use my balance ($30.00)').filter({ visible: true }).check();
  await see(page, '$89.00');
}

const row = (page: Page, label: string) =>
  page.locator('tr', { hasText: label }).last().innerText();

describe.each(['block', 'classic'])('in the %s checkout, a shopper', (name) => {
  it('pays wholly', async () => {
    const page = await openCheckout(name, await readyToPay(150));
    await choose(page, 'Wallet');
    await see(page, 'Your balance is $150.00.');
    await screenshot(page, `pay-${name}-whole`);
    await expectBooks(await pay(page), WHOLE);
  });

  it('pays 30.00 of 119.00, after the card has failed once', async () => {
    const buyer = await readyToPay(30);
    const page = await openCheckout(name, buyer);
    await useBalance(page);
    await choose(page, 'Card');
    await screenshot(page, `pay-${name}-part`);
    await declineCards();
    await pressButton(page);
    await see(page, 'The card was declined.');
    const failed = await lastOrderOf(buyer);
    await expectBooks(failed.id, { status: 'failed', total: 89 });

    await declineCards(false);
    expect(await pay(page)).toBe(failed.id);
    expect(await row(page, 'Wallet payment:')).toMatch(/[-–]\$30\.00/);
    await screenshot(page, 'pay-thank-you');
    await expectBooks(failed.id, PART);
  });

  it('is told when the balance has gone, and sees the whole total again', async () => {
    const buyer = await readyToPay(30);
    const page = await openCheckout(name, buyer);
    await useBalance(page);
    await choose(page, 'Card');
    await spendElsewhere(buyer, 30);
    await pressButton(page);
    await see(page, REFUSED);
    await page.getByText('$89.00').first().waitFor({ state: 'detached' });
    await expectBooks(await pay(page), CARD);
  });

  it('cancels an order that waits for the rest', async () => {
    const buyer = await readyToPay(30);
    const page = await openCheckout(name, buyer);
    await useBalance(page);
    await choose(page, 'Online banking');
    const orderId = await pay(page);
    await expectBooks(orderId, { status: 'pending', total: 89, held: 30 });
    await page.goto('/my-account/orders/');
    page.on('dialog', (dialog) => dialog.accept());
    await page.getByRole('link', { name: /Cancel order/ }).click();
    await see(page, 'Your order was cancelled.');
    await expectBooks(orderId, { status: 'cancelled', total: 89 });
    expect(await available(buyer)).toBe(30);
  });
});

describe('behind a payment link, a customer', () => {
  it('pays wholly', async () => {
    const buyer = await shopper({ balance: 150 });
    const page = await visitShop((await invoice(buyer)).payment_url, buyer.session);
    await choose(page, 'Wallet');
    await see(page, 'Your balance is $150.00.');
    await expectBooks(await pay(page), WHOLE);
  });

  it('pays 30.00 of 119.00', async () => {
    const buyer = await shopper({ balance: 30 });
    const page = await visitShop((await invoice(buyer)).payment_url, buyer.session);
    await page.getByRole('button', { name: 'Use my balance ($30.00)' }).click();
    await see(page, '$89.00');
    await screenshot(page, 'pay-order-pay');
    await choose(page, 'Card');
    await expectBooks(await pay(page), PART);
  });
});

it("shows staff the wallet's part as a payment, also after a recalculation", async () => {
  const buyer = await readyToPay(30);
  const { orderId } = await (await blockCheckout(buyer, true)).submit('test_redirect');
  await screenshot(await visitShop('/classic-cart/', buyer.session), 'pay-classic-cart');
  const path = `/wp-admin/admin.php?page=wc-orders&action=edit&id=${orderId}`;
  const page = await visitShop(path, await shopAdmin());
  page.on('dialog', (dialog) => dialog.accept());
  const recalculated = page.waitForResponse((answer) =>
    answer.request().postData()?.includes('woocommerce_calc_line_taxes'),
  );
  await page.getByRole('button', { name: 'Recalculate' }).click();
  await recalculated;
  expect(await row(page, 'Wallet payment:')).toMatch(/[-–]\$30\.00/);
  expect(await shopOrder(orderId)).toMatchObject({
    total: '89.00',
    total_tax: '19.00',
    discount_total: '0.00',
  });
  await screenshot(page, 'pay-admin-order');
});
