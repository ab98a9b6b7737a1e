import type { Page } from 'playwright-core';
import { A, admin, eventually, nextMail, succeeded, uniqueEmail } from '../../src/harness';
import { expectBooks } from '../harness/books';
import { screenshot, see, visitShop } from '../harness/browser';
import { product, setOptions, shopOrder, shopper } from '../harness/shop';
import { creditProduct, watchSales } from './steps';

const MESSAGE = 'Happy birthday, <b>Bea</b> & all!';
const NO_SALE = { total: 0, net: 0, tax: 0 };

async function addToCart(page: Page) {
  await page.locator('form.cart').getByRole('button', { name: 'Add to cart' }).click();
  await see(page, 'has been added to your cart');
}

describe.each([
  { name: 'block', cart: '/cart/', checkout: '/checkout/' },
  { name: 'classic', cart: '/classic-cart/', checkout: '/classic-checkout/' },
])('in the $name checkout', ({ name, cart, checkout }) => {
  async function pay(page: Page, method: 'test_card' | 'wallet') {
    const choice = page.locator(`input[type=radio][value=${method}]`);
    await choice.waitFor({ state: 'attached' });
    if (!(await choice.isChecked())) await choice.check();
    await page.getByRole('button', { name: /place order/i }).click();
    await page.waitForURL(/order-received/);
    return shopOrder(Number(/order-received\/(\d+)/.exec(page.url())[1]));
  }

  it('tops up by card, and shows the money at once', async () => {
    const [ann, grown] = [await shopper({ balance: 500 }), await watchSales()];
    await creditProduct('topup');
    const page = await visitShop('/my-account/wallet/', ann.session);
    await page.getByRole('link', { name: 'Add funds' }).click();
    await page.getByLabel('Amount').fill('60');
    await screenshot(page, 'top-up-product');
    await addToCart(page);
    await page.goto(checkout);
    await page.locator('input[value=test_card]').waitFor({ state: 'attached' });
    expect(await page.locator('input[type=radio][value=wallet]').count()).toBe(0);
    const order = await pay(page, 'test_card');

    await eventually(async () => expect((await ann.wallet()).balance).toBe(560));
    await page.goto('/my-account/wallet/');
    await see(page, '$560.00');
    await see(page, `Order #${order.id}`);
    await screenshot(page, 'wallet-tab-after-top-up');
    await expectBooks(order.id, { status: 'completed', total: 60, card: 60 });
    expect(await grown()).toEqual(NO_SALE);
  });

  it('gives to a stranger, who registers, proves their mailbox and spends it', async () => {
    await setOptions({
      woocommerce_enable_myaccount_registration: 'yes',
      woocommerce_registration_generate_password: 'yes',
    });
    const [ann, email, grown] = [await shopper(), uniqueEmail(), await watchSales()];
    const page = await visitShop((await creditProduct('gift')).permalink, ann.session);
    await page.getByLabel('Amount').fill('150');
    await page.getByLabel('Recipient’s email').fill(email);
    await page.getByLabel('Message').fill(MESSAGE);
    await screenshot(page, 'gift-product');
    await addToCart(page);
    await page.goto(cart);
    await see(page, email);
    await see(page, MESSAGE);
    await screenshot(page, `gift-in-${name}-cart`);
    await page.goto(checkout);
    const bought = await pay(page, 'test_card');
    await see(page, MESSAGE);
    await screenshot(page, 'gift-order');
    const gift = async () =>
      (await succeeded(admin.get(`${A}/gifts?order_id=${bought.id}`))).items[0];
    await eventually(async () =>
      expect(await gift()).toMatchObject({ status: 'held', amount: 150 }),
    );
    await expectBooks(bought.id, { status: 'completed', total: 150, card: 150 });
    expect(await grown()).toEqual(NO_SALE);

    const bea = await visitShop('/my-account/');
    await bea.locator('#reg_email').fill(email);
    await bea.getByRole('button', { name: 'Register' }).click();
    await bea.getByRole('link', { name: 'Wallet', exact: true }).click();
    await see(bea, '$0.00');
    await bea.goto((await nextMail(email, 'gift_needs_proof')).link);
    await bea.getByRole('button', { name: 'Yes, it is my account' }).click();
    await eventually(async () => expect((await gift()).status).toBe('delivered'));

    await bea.goto((await product()).permalink);
    await addToCart(bea);
    await bea.goto(checkout);
    for (const field of ['first_name', 'last_name', 'address_1', 'postcode', 'city'])
      await bea.locator(`#billing-${field}, #billing_${field}`).fill(ann.billing[field]);
    const spent = await pay(bea, 'wallet');
    await expectBooks(spent.id, { status: 'processing', total: 119, vat: 19, wallet: 119 });
    expect(await succeeded(admin.get(`${A}/wallets/${spent.customer_id}`))).toMatchObject({
      balance: 31,
      held: 0,
    });
    expect(await grown()).toEqual({ total: 119, net: 100, tax: 19 });
  });
});
