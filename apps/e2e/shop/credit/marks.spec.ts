import { eventually } from '../../src/harness';
import { screenshot, see, visitShop } from '../harness/browser';
import {
  breakCall,
  product,
  runJobs,
  setOptions,
  shopper,
  walletOrder,
  woo,
} from '../harness/shop';
import { shopAdmin } from '../harness/wordpress';
import { addCredit, creditProduct, isOnSale, kindMeta, markOf } from './steps';

it("marks a product by the merchant's three fields", async () => {
  const { id, permalink } = await product({ name: 'Gift of credit' });
  const page = await visitShop(`/wp-admin/post.php?post=${id}&action=edit`, await shopAdmin());
  await page.locator('#_wallet_ledger_kind').selectOption('gift');
  await page.getByLabel('Minimum credit').fill('15');
  await page.getByLabel('Maximum credit').fill('150.50');
  await page.locator('#publish').click();
  await see(page, 'Product updated');
  await screenshot(page, 'product-editor');
  expect(await markOf(id)).toMatchObject({
    kind: 'gift',
    min_amount: 15,
    max_amount: 150.5,
    url: permalink,
  });

  await page.locator('#_wallet_ledger_kind').selectOption('');
  await page.locator('#publish').click();
  await eventually(async () => expect(await markOf(id)).toBeNull());
});

it('stops offering a product in the trash, and unmarks it once it is deleted', async () => {
  const { id, permalink } = await creditProduct('topup');
  expect(await markOf(id)).toMatchObject({ kind: 'topup', url: permalink });
  await woo('DELETE', `/products/${id}`);
  expect(await markOf(id)).toMatchObject({ kind: 'topup', url: null });
  await woo('DELETE', `/products/${id}?force=true`);
  expect(await markOf(id)).toBeNull();
});

it('keeps a product off sale until the wallet has its mark, and then credits what staff sold meanwhile', async () => {
  const ann = await shopper();
  await setOptions({ _transient_wallet_ledger_unavailable: 1 });
  const { id } = await creditProduct('topup');
  expect((await addCredit(ann, id, { amount: '20' })).code).toBe(
    'woocommerce_rest_product_not_purchasable',
  );
  const order = await woo('POST', '/orders', {
    customer_id: ann.id,
    line_items: [{ product_id: id }],
    set_paid: true,
  });
  expect((await walletOrder(order.id)).lines).toEqual([]);

  await runJobs();
  expect(await isOnSale(id)).toBe(true);
  await eventually(async () => expect((await ann.wallet()).balance).toBe(25));
});

it('does not sell as goods what the wallet may still take for credit', async () => {
  await breakCall('lose_reply', 'PUT /products');
  const { id } = await creditProduct('topup');
  await woo('PUT', `/products/${id}`, { meta_data: kindMeta('') });
  expect([(await markOf(id)).kind, await isOnSale(id)]).toEqual(['topup', false]);
  await runJobs();
  expect([await markOf(id), await isOnSale(id)]).toEqual([null, true]);
});

it('stays on sale in an outage if only its band has changed', async () => {
  const { id } = await creditProduct('gift');
  await setOptions({ _transient_wallet_ledger_unavailable: 1 });
  await woo('PUT', `/products/${id}`, {
    meta_data: [{ key: '_wallet_ledger_max_amount', value: '50' }],
  });
  expect([(await markOf(id)).max_amount, await isOnSale(id)]).toEqual([200, true]);
  await runJobs();
  expect((await markOf(id)).max_amount).toBe(50);
});

it("sells no credit in another currency than the wallet's", async () => {
  const { id } = await creditProduct('gift');
  await setOptions({ woocommerce_currency: 'EUR' });
  const inEuros = await isOnSale(id).finally(() => setOptions({ woocommerce_currency: 'USD' }));
  expect([inEuros, await isOnSale(id)]).toEqual([false, true]);
});
