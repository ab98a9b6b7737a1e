import { createHmac } from 'node:crypto';
import { everyRoute, reachedBy } from '../conventions/reach';
import {
  A,
  eventually,
  MINUTE,
  privateStore,
  type Store,
  succeeded,
  uniqueEmail,
} from '../harness';
import { newId } from './shop';

const DISCONNECT = 'DELETE /woocommerce/pairing';

let store: Store;

beforeAll(async () => {
  store = await privateStore();
}, 2 * MINUTE);

const newCode = async (by = store.admin): Promise<string> =>
  (await succeeded(by.post(`${A}/woocommerce/pairing_codes`))).code;

/** The store stands in for the shop, so that its search for missed orders reaches nobody else. */
const redeem = (code: string, fields = {}, on = store) =>
  on.anonymous.post(`${A}/woocommerce/pairing`, {
    token: code.split('#')[1],
    currency: 'USD',
    shop_url: on.url,
    key: 'ck_shop',
    key_secret: 'cs_shop',
    paid_statuses: ['processing', 'completed', 'shipped'],
    ...fields,
  });

async function paired(by = store.admin) {
  const given = await succeeded(redeem(await newCode(by)));
  return { ...given, plugin: store.basic(given.consumer_key, given.consumer_secret) };
}

async function deliveryStatus(secret: string, on = store) {
  const body = JSON.stringify({ id: newId(), email: uniqueEmail() });
  const signature = createHmac('sha256', secret).update(body).digest('base64');
  const headers = { 'x-wc-webhook-signature': signature };
  return (await on.anonymous.post(`${A}/woocommerce/webhook`, body, { headers })).status;
}

const paidStatuses = async () =>
  (await succeeded(store.admin.get(`${A}/settings`))).orders.paid_statuses;

it('trades a code for a key and a webhook secret, once, and audits it without a secret', async () => {
  const code = await newCode();
  expect(code).toMatch(/^http:\/\/[^#]+#[\w-]{43}$/);
  const answers = await Promise.all([redeem(code), redeem(code), redeem(code)]);
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 422, 422]);
  const given = answers.find(({ status }) => status === 201).body;
  expect(given).toMatchObject({ currency: 'USD', decimals: 2 });

  await store.outliveCaches();
  expect(await deliveryStatus(given.webhook_secret)).toBe(200);
  expect(await paidStatuses()).toEqual(['processing', 'completed', 'shipped']);
  expect(await succeeded(store.admin.get(`${A}/woocommerce/status`))).toMatchObject({
    fetches_orders: true,
  });
  const log = await eventually(async () => {
    const { items } = await succeeded(store.admin.get(`${A}/audit_log`));
    expect(items.map(({ action }) => action)).toEqual(
      expect.arrayContaining(['shop.pairing_code_created', 'shop.paired', 'api_key.created']),
    );
    return JSON.stringify(items);
  });
  for (const secret of [code.split('#')[1], given.consumer_secret, given.webhook_secret, 'cs_shop'])
    expect(log + store.serverLog()).not.toContain(secret);
});

it('keeps the code when it refuses the shop', async () => {
  const code = await newCode();
  expect((await redeem(code, { currency: 'EUR' })).body).toMatchObject({
    code: 'currency_differs',
    message: expect.stringContaining('The shop sells in EUR, but the wallet holds USD.'),
  });
  expect((await redeem(code, { shop_url: 'my shop' })).status).toBe(400);
  expect((await redeem(code, { key: 'k'.repeat(200) })).status).toBe(400);
  await succeeded(redeem(code));
});

it('refuses a code that is replaced, old, or made by somebody who has since been demoted', async () => {
  const refusalOf = async (code) => (await redeem(code)).body.code;
  const [replaced, old] = [await newCode(), await newCode()];
  expect(await refusalOf(replaced)).toBe('invalid_token');
  await store.clock.advance(16 * MINUTE);
  expect(await refusalOf(old)).toBe('invalid_token');

  const boss = await store.customer({ roles: ['administrator'] });
  const orphaned = await newCode(boss);
  await succeeded(store.admin.patch(`${A}/customers/${boss.id}`, { roles: ['shop_manager'] }));
  expect(await refusalOf(orphaned)).toBe('invalid_token');
});

it("lets the plugin's key reach these routes and no other", async () => {
  const { plugin } = await paired();
  // Disconnecting ends the key, so it comes last.
  const routes = (await everyRoute()).sort(
    (a, b) => Number(a.label === DISCONNECT) - Number(b.label === DISCONNECT),
  );
  expect((await reachedBy(plugin, routes)).sort()).toEqual([
    'DELETE /customers/{id}/link_logins',
    'DELETE /products/{product_id}',
    'DELETE /woocommerce/move_in',
    'DELETE /woocommerce/pairing',
    'GET /bnpl',
    'GET /charges',
    'GET /charges/{id}',
    'GET /customers',
    'GET /customers/{id}',
    'GET /customers/{id}/contact_change',
    'GET /order_refunds',
    'GET /orders',
    'GET /orders/{order_id}',
    'GET /products',
    'GET /products/{product_id}',
    'GET /products/{product_id}/price',
    'GET /transactions',
    'GET /transactions/{id}',
    'GET /waiting_links',
    'GET /wallets',
    'GET /wallets/{user_id}',
    'GET /wallets/{user_id}/bnpl',
    'GET /wallets/{user_id}/earlier_transactions',
    'GET /wallets/{user_id}/standing',
    'GET /wallets/{user_id}/statement',
    'GET /woocommerce/move_in',
    'GET /woocommerce/pairing',
    'GET /woocommerce/status',
    'POST /charges',
    'POST /charges/{id}/capture',
    'POST /charges/{id}/refund',
    'POST /charges/{id}/void',
    'POST /customers/{id}/login_link',
    'POST /order_refunds/{id}/match',
    'POST /orders/{order_id}/lines/{line_id}/take_back',
    'POST /orders/{order_id}/refunds',
    'POST /waiting_links/{shop_user_id}/confirm',
    'POST /waiting_links/{shop_user_id}/mail',
    'POST /woocommerce/move_in/customers',
    'PUT /products/{product_id}',
    'PUT /woocommerce/paid_statuses',
  ]);
});

it('keeps the key working, at the pace of a checkout, after its administrator has left', async () => {
  const boss = await store.customer({ roles: ['administrator'] });
  const { plugin } = await paired(boss);
  await succeeded(
    store.admin.patch(`${A}/customers/${boss.id}`, { roles: ['customer'], status: 'suspended' }),
  );
  await store.outliveCaches();
  const { id } = await store.customer({ balance: 10 });
  await succeeded(plugin.post(`${A}/charges`, { user_id: id, amount: 4, order_id: newId() }));
  const { items } = await succeeded(store.admin.get(`${A}/api_keys`));
  expect(items.filter(({ scope }) => scope === 'shop')).toMatchObject([
    { owner_user_id: 0, rate_limit: 6000, burst: 600 },
  ]);
});

it('ends the earlier credentials on pairing again, and still knows a repeated charge', async () => {
  const { id } = await store.customer({ balance: 10 });
  const charge = { user_id: id, amount: 4, order_id: newId() };
  const pay = ({ plugin }) =>
    plugin.post(`${A}/charges`, charge, { idempotencyKey: `order-${charge.order_id}` });
  const first = await paired();
  const taken = await succeeded(pay(first));
  const second = await paired();
  await store.outliveCaches();
  expect([(await pay(first)).status, await deliveryStatus(first.webhook_secret)]).toEqual([
    401, 401,
  ]);
  expect((await succeeded(pay(second))).id).toBe(taken.id);
  expect((await succeeded(store.admin.get(`${A}/wallets/${id}`))).balance).toBe(6);
});

it('lets the plugin report paid statuses and disconnect, and no shop manager', async () => {
  const { plugin, webhook_secret } = await paired();
  const manager = await store.customer({ roles: ['shop_manager'] });
  const report = (by) => by.put(`${A}/woocommerce/paid_statuses`, { paid_statuses: ['completed'] });
  expect([(await report(manager)).status, (await report(plugin)).status]).toEqual([403, 204]);
  expect(await paidStatuses()).toEqual(['completed']);

  await succeeded(plugin.delete(`${A}/woocommerce/pairing`));
  await store.outliveCaches();
  expect([(await report(plugin)).status, await deliveryStatus(webhook_secret)]).toEqual([401, 401]);
  expect(await succeeded(manager.get(`${A}/woocommerce/pairing`))).toMatchObject({
    paired_at: null,
    shop_url: null,
  });
});

it(
  'names a variable that overrides pairing, and gives the plugin the secret in force',
  async () => {
    const own = await privateStore({ WOOCOMMERCE_WEBHOOK_SECRET: 'from-the-environment' });
    const given = await succeeded(redeem(await newCode(own.admin), {}, own));
    expect(await deliveryStatus(given.webhook_secret, own)).toBe(200);
    expect((await succeeded(own.admin.get(`${A}/woocommerce/pairing`))).overridden_by).toEqual([
      'WOOCOMMERCE_WEBHOOK_SECRET',
    ]);
  },
  2 * MINUTE,
);
