import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { zipSync } from 'fflate';
import { buildPlugin, filesIn } from '../../../../tools/woocommerce-plugin.js';
import { A, admin, settings, store, succeeded } from '../../src/harness';
import { setOptions, woo } from './shop';
import { shopAdmin } from './wordpress';

/** The block checkout is at /checkout/. These two pages hold the classic cart and checkout. */
const CLASSIC_PAGES = {
  'classic-cart': '[woocommerce_cart]',
  'classic-checkout': '[woocommerce_checkout]',
};

export async function installPlugins() {
  const merchant = await shopAdmin();
  await merchant.install('test-aids', zipSync({ 'test-aids': filesIn('apps/e2e/shop/test-aids') }));
  const zip = await buildPlugin(dirname(globalThis.walletTestRun.entry));
  await merchant.install('wallet-ledger', readFileSync(zip));
}

export async function configureShop() {
  const merchant = await shopAdmin();
  await setOptions({ woocommerce_currency: 'USD', woocommerce_calc_taxes: 'yes' });
  if ((await woo('GET', '/taxes')).length === 0)
    await woo('POST', '/taxes', { country: 'DE', rate: '19', name: 'VAT' });
  for (const [slug, content] of Object.entries(CLASSIC_PAGES))
    if ((await merchant.rest('GET', `/wp/v2/pages?slug=${slug}`)).length === 0)
      await merchant.rest('POST', '/wp/v2/pages', {
        slug,
        title: slug,
        content,
        status: 'publish',
      });
}

export async function pair() {
  const webhook_secret = 'secretofthetestshop';
  const fields = { description: 'Shop', scope: 'read_write', rate_limit: 6000, burst: 600 };
  const key = await succeeded(admin.post(`${A}/api_keys`, fields));
  await settings({ woocommerce: { webhook_secret } });
  await setOptions({
    wallet_ledger_connection: {
      url: store.url,
      key: key.consumer_key,
      key_secret: key.consumer_secret,
      webhook_secret,
      currency: 'USD',
      decimals: 2,
    },
  });
  for (const { id } of await woo('GET', '/webhooks'))
    await woo('DELETE', `/webhooks/${id}?force=true`);
  const delivery_url = `${store.url}${A}/woocommerce/webhook`;
  for (const topic of ['order.created', 'order.updated', 'customer.created', 'customer.updated'])
    await woo('POST', '/webhooks', { topic, delivery_url, secret: webhook_secret });
}
