import { readFileSync } from 'node:fs';
import { inspect, visit } from '../browser/visitor';
import {
  A,
  admin,
  basic,
  eventually,
  MINUTE,
  PASSWORD,
  privateStore,
  succeeded,
  uniqueEmail,
} from '../src/harness';
import { screenshot, see, visitShop } from './harness/browser';
import { installPlugins, pair, pairingCode, PLUGIN_PAGE, submit } from './harness/set-up';
import {
  breakCall,
  deliverWebhooks,
  runJobs,
  setOptions,
  shopOption,
  traffic,
  walletOrder,
  woo,
} from './harness/shop';
import { shopAdmin, ShopSession } from './harness/wordpress';

const pageAt = async (path: string) => (await (await shopAdmin()).http.get(path)).text();
const webhooks = () => woo('GET', '/webhooks?per_page=100');
const pairing = () => succeeded(admin.get(`${A}/woocommerce/pairing`));
const isKnown = (id: number) => eventually(() => succeeded(admin.get(`${A}/customers/${id}`)));
const newCustomer = () => woo('POST', '/customers', { email: uniqueEmail(), password: PASSWORD });

async function readKeyCount() {
  const page = await pageAt('/wp-admin/admin.php?page=wc-settings&tab=advanced&section=keys');
  return page.split('Wallet Ledger: fetches missed orders').length - 1;
}

/** The subjects on the plugin's page that are marked as a problem. */
const problems = async () =>
  [...(await pageAt(PLUGIN_PAGE)).matchAll(/aria-label="Problem"><\/span> ([^<]+)/g)].map(
    ([, subject]) => subject,
  );

afterEach(async () => {
  await setOptions({
    woocommerce_currency: 'USD',
    test_rival_gateway: null,
    test_paid_status: null,
  });
  if (!(await pairing()).paired_at) await pair();
});

it('leads from the console to a healthy plugin', async () => {
  await submit('disconnect');
  const earlier = await newCustomer();

  const wallet = await visit('/admin', { as: 'admin' });
  await wallet.getByRole('link', { name: 'Connect your shop' }).click();
  const download = wallet.waitForEvent('download');
  await wallet.getByRole('link', { name: 'Download the plugin' }).click();
  await (await shopAdmin()).install('wallet-ledger', readFileSync(await (await download).path()));
  await wallet.getByRole('button', { name: 'Make a pairing code' }).click();
  const code = await wallet.locator('.copyable code').innerText();
  await inspect(wallet, 'pairing-code');

  const shop = await visitShop('/wp-admin/plugins.php', await shopAdmin());
  await shop.getByRole('link', { name: 'Pair with your wallet' }).click();
  await shop.getByLabel('Pairing code').fill(code);
  await screenshot(shop, 'plugin-unpaired');
  await shop.getByRole('button', { name: 'Pair', exact: true }).click();
  await see(shop, 'The shop is paired with your wallet.');

  await eventually(async () => {
    await runJobs();
    expect(await shopOption('wallet_ledger_customer_cursor')).toBeNull();
  });
  await isKnown(earlier.id);
  await shop.reload();
  expect(await shop.getByRole('img', { name: 'Good' }).count()).toBe(9);
  await screenshot(shop, 'plugin-health');
  await see(wallet, 'Your shop is paired');
  await inspect(wallet, 'paired');
});

it('says what is wrong with a code or the currency, and changes nothing', async () => {
  const [before, code] = [await shopOption('wallet_ledger_connection'), await pairingCode()];
  expect(await submit('pair', { code: '<b>hello' })).toContain('That is not a pairing code.');
  expect(await submit('pair', { code: `${code}x` })).toContain('has expired or has been used');
  await setOptions({ woocommerce_currency: 'EUR' });
  expect(await submit('pair', { code })).toContain(
    'The shop sells in EUR, but the wallet holds USD. They must',
  );
  expect(await problems()).toEqual(['Currency']);
  expect([await shopOption('wallet_ledger_connection'), await readKeyCount()]).toEqual([before, 1]);

  await setOptions({ woocommerce_currency: 'USD' });
  expect(await submit('pair', { code })).toContain('The shop is paired');
});

it('takes the form only with its nonce, and not from a customer', async () => {
  const form = { action: 'wallet_ledger_disconnect', _wpnonce: 'stale' };
  const customer = await ShopSession.signIn((await newCustomer()).email, PASSWORD);
  for (const { http } of [await shopAdmin(), customer])
    expect((await http.post('/wp-admin/admin-post.php', { form })).status()).toBe(403);
  expect((await pairing()).paired_at).not.toBeNull();
});

it('pairs again without a second key or webhook, and revokes the earlier key', async () => {
  const [{ key, key_secret }, before] = [
    await shopOption('wallet_ledger_connection'),
    await webhooks(),
  ];
  await pair();
  const ids = (all) => all.map(({ id }) => id).sort();
  expect([before.length, ids(await webhooks()), await readKeyCount()]).toEqual([6, ids(before), 1]);
  expect((await basic(key, key_secret).get(`${A}/wallets`)).status).toBe(401);
  expect(await problems()).toEqual([]);
});

it('resumes sending customers after a lost reply', async () => {
  await submit('disconnect');
  const last = await newCustomer();
  await submit('pair', { code: await pairingCode() });
  await breakCall('lose_reply', 'woocommerce/webhook', 1);
  await deliverWebhooks();
  expect((await admin.get(`${A}/customers/${last.id}`)).status).toBe(404);
  expect(await pageAt(PLUGIN_PAGE)).toMatch(/>1 of [\d,]+ sent to the wallet/);
  await eventually(async () => {
    await runJobs();
    expect(await shopOption('wallet_ledger_customer_cursor')).toBeNull();
  });
  await isKnown(last.id);
});

it('enables a webhook that WooCommerce has disabled, and sends the customers that it missed', async () => {
  for (const { id } of await webhooks())
    await woo('PUT', `/webhooks/${id}`, { status: 'disabled' });
  const missed = await newCustomer();
  expect(await problems()).toEqual(['Webhooks']);
  await eventually(async () => {
    await runJobs();
    await succeeded(admin.get(`${A}/customers/${missed.id}`));
  });
  expect(await problems()).toEqual([]);
});

it('keeps the paid statuses current', async () => {
  const paidStatuses = async () =>
    (await succeeded(admin.get(`${A}/settings`))).orders.paid_statuses;
  for (const added of ['shipped', null]) {
    await setOptions({ test_paid_status: added });
    await runJobs();
    expect(await paidStatuses()).toEqual(['processing', 'completed', ...(added ? [added] : [])]);
  }
});

it('tells the wallet of an order in the trash', async () => {
  const { id } = await woo('POST', '/orders', { status: 'on-hold' });
  await deliverWebhooks();
  await woo('DELETE', `/orders/${id}`);
  await traffic();
  await deliverWebhooks();
  expect(await traffic()).toContainEqual(
    expect.objectContaining({
      body: expect.objectContaining({ id, status: 'trash' }),
      answer: { stored: true },
    }),
  );
  expect((await walletOrder(id)).status).toBe('trash');
});

it('keeps a copy at another address away from the wallet', async () => {
  const connection = await shopOption('wallet_ledger_connection');
  const queued = await woo('POST', '/orders', { status: 'on-hold' });
  await setOptions({ wallet_ledger_connection: { ...connection, site_digest: 'the live shop' } });
  try {
    const later = await woo('POST', '/orders', { status: 'on-hold' });
    await runJobs();
    for (const { id } of [queued, later])
      expect((await admin.get(`${A}/orders/${id}`)).status).toBe(404);
    expect((await woo('GET', '/payment_gateways')).map(({ id }) => id)).not.toContain('wallet');
    expect(await pageAt(PLUGIN_PAGE)).toContain('not the one that was paired');

    await submit('disconnect');
    expect(await webhooks()).toEqual([]);
    await succeeded(basic(connection.key, connection.key_secret).get(`${A}/wallets`));
  } finally {
    await pair();
  }
  expect(await problems()).toEqual([]);
});

it('lets the wallet fetch an order whose webhook got lost', async () => {
  // The shop refuses a signature from the future, so the shared store's clock must stay put.
  const own = await privateStore();
  const { code } = await succeeded(own.admin.post(`${A}/woocommerce/pairing_codes`));
  try {
    await submit('pair', { code });
    const { id } = await woo('POST', '/orders', { status: 'on-hold' });
    await own.clock.advance(5 * MINUTE);
    await eventually(() => succeeded(own.admin.get(`${A}/orders/${id}`)));
  } finally {
    await submit('disconnect');
    await pair();
  }
});

it('outlasts the WordPress user who paired', async () => {
  const [merchant, email] = [await shopAdmin(), uniqueEmail()];
  const user = { email, username: email, password: PASSWORD, roles: ['shop_manager'] };
  const { id } = await merchant.rest('POST', '/wp/v2/users', user);
  await submit('pair', { code: await pairingCode() }, await ShopSession.signIn(email, PASSWORD));
  await merchant.rest('DELETE', `/wp/v2/users/${id}?force=true&reassign=false`);
  const order = await woo('POST', '/orders', { status: 'on-hold' });
  await eventually(() => walletOrder(order.id));
  expect([await readKeyCount(), await problems()]).toEqual([1, []]);
});

it('shows a key that the wallet has revoked', async () => {
  await succeeded(admin.delete(`${A}/woocommerce/pairing`));
  expect(await problems()).toEqual(['Key']);
});

it('stands aside for another gateway called wallet', async () => {
  const titles = async () =>
    (await woo('GET', '/payment_gateways'))
      .filter(({ id }) => id === 'wallet')
      .map(({ method_title }) => method_title);
  await setOptions({ test_rival_gateway: true });
  expect(await titles()).toEqual(['Another wallet']);
  expect(await pageAt('/wp-admin/plugins.php')).toContain(
    'the payment gateway “Another wallet” also has the id',
  );
  await setOptions({ wallet_ledger_job_ran_at: null });
  await runJobs();
  expect(await shopOption('wallet_ledger_job_ran_at')).toBeNull();

  await setOptions({ test_rival_gateway: null });
  expect(await pageAt('/wp-admin/plugins.php')).not.toContain('also has the id');
  expect(await problems()).toEqual([]);
});

it('leaves nothing behind when it is deleted', async () => {
  const [merchant, plugin] = [await shopAdmin(), '/wp/v2/plugins/wallet-ledger/wallet-ledger'];
  await merchant.rest('PUT', plugin, { status: 'inactive' });
  await merchant.rest('DELETE', plugin);
  try {
    expect([await webhooks(), await readKeyCount(), (await pairing()).paired_at]).toEqual([
      [],
      0,
      null,
    ]);
    for (const name of [
      'wallet_ledger_connection',
      'wallet_ledger_paid_statuses',
      'woocommerce_wallet_settings',
    ])
      expect([name, await shopOption(name)]).toEqual([name, null]);
  } finally {
    await installPlugins();
  }
});
