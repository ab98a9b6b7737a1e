import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { A, anonymous, basic, store, succeeded } from '../src/harness';
import { inspect, see, visit } from './visitor';

it('offers the plugin and a code, shows the paired shop and its key, and disconnects', async () => {
  const page = await visit('/admin/woocommerce', { as: 'admin' });
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download the plugin' }).click();
  const zip = unzipSync(readFileSync(await (await download).path()));
  expect(Object.keys(zip)).toContain('wallet-ledger/wallet-ledger.php');

  await page.getByRole('button', { name: 'Make a pairing code' }).click();
  const [url, token] = (await page.locator('.copyable code').innerText()).split('#');
  expect(url).toBe(store.url);
  // The store stands in for the shop, so that its search for missed orders reaches nobody else.
  const shop = { shop_url: url, currency: 'USD', key: 'ck_shop', key_secret: 'cs_shop' };
  const paid_statuses = ['processing', 'completed'];
  const key = await succeeded(
    anonymous.post(`${A}/woocommerce/pairing`, { ...shop, token, paid_statuses }),
  );
  const plugin = basic(key.consumer_key, key.consumer_secret);
  await succeeded(plugin.get(`${A}/wallets`));
  await see(page, 'Your shop is paired');
  expect(await page.getByText(token).count()).toBe(0);
  await inspect(page, 'paired');

  await page.getByRole('link', { name: 'API keys' }).click();
  await page.locator('summary', { hasText: 'WooCommerce plugin' }).click();
  await see(page, 'charges:write');
  await inspect(page, 'key-permissions');

  await page.getByRole('link', { name: 'WooCommerce' }).click();
  await page.getByRole('button', { name: 'Disconnect' }).click();
  await page.getByRole('button', { name: 'Disconnect shop' }).click();
  await see(page, '1. Install the plugin');
  expect((await plugin.get(`${A}/wallets`)).status).toBe(401);
});
