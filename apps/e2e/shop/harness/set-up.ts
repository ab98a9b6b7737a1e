import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { zipSync } from 'fflate';
import { buildPlugin, filesIn } from '../../../../tools/woocommerce-plugin.js';
import { A, admin, succeeded } from '../../src/harness';
import { deliverWebhooks, setOptions, shopOption, woo } from './shop';
import { shopAdmin, type ShopSession } from './wordpress';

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

export const PLUGIN_PAGE = '/wp-admin/admin.php?page=wallet-ledger';

export const pairingCode = async (): Promise<string> =>
  (await succeeded(admin.post(`${A}/woocommerce/pairing_codes`))).code;

/** Submits a form of the plugin's page, and gives the page that follows. */
export async function submit(action: 'pair' | 'disconnect', fields = {}, merchant?: ShopSession) {
  const { http } = merchant ?? (await shopAdmin());
  const page = await (await http.get(PLUGIN_PAGE)).text();
  const [, _wpnonce] = new RegExp(`wallet_ledger_${action}".*?"_wpnonce" value="(\\w+)"`).exec(
    page,
  );
  const form = { action: `wallet_ledger_${action}`, _wpnonce, ...fields };
  return (await http.post('/wp-admin/admin-post.php', { form })).text();
}

/** Pairs as a merchant does, and waits until the shop's existing customers have been sent. */
export async function pair() {
  expect(await submit('pair', { code: await pairingCode() })).toContain('The shop is paired');
  const cursor = () => shopOption('wallet_ledger_customer_cursor');
  for (let sentUpTo = await cursor(); sentUpTo !== null;) {
    await deliverWebhooks();
    const before = sentUpTo;
    sentUpTo = await cursor();
    expect(sentUpTo).not.toBe(before);
  }
}

/** The wallet of an earlier run is gone, and its port may be somebody else's by now. */
export async function forgetEarlierWallet() {
  await setOptions({ wallet_ledger_connection: null, test_fault: null, test_rival_gateway: null });
  for (const { id } of await woo('GET', '/webhooks?per_page=100'))
    await woo('DELETE', `/webhooks/${id}?force=true`);
}
