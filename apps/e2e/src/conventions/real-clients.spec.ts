import { exec } from 'node:child_process';
import { Agent } from 'node:https';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import apiFetch from '@wordpress/api-fetch';
import { A, admin, customer, customers, settings, store, succeeded } from '../harness';
import { markProduct } from '../orders/shop';
import { httpsFront } from './https-front';

const WooCommerce = createRequire(import.meta.url)('@woocommerce/woocommerce-rest-api').default;

let front, key;

beforeAll(async () => {
  front = await httpsFront(store.url);
  key = await succeeded(admin.post(`${A}/api_keys`, { description: 'Shop', scope: 'read_write' }));
});

afterAll(() => front.close());

describe('curl', () => {
  const BASE = 'https://yourstore.com/wp-json/wkwp-wallet/v1';

  async function run(line: string) {
    const command = line
      .replace('yourstore.com', front.host)
      .replace('ck_xxxx:cs_xxxx', `${key.consumer_key}:${key.consumer_secret}`);
    const env = { PATH: process.env.PATH, CURL_CA_BUNDLE: front.certificateFile };
    return JSON.parse((await promisify(exec)(command, { env })).stdout);
  }

  it('credits a wallet, lists wallets and pulls the analytics', async () => {
    const [shopper] = await customers(1, { user_id: 42 });
    const summary = () => run(`curl -u ck_xxxx:cs_xxxx "${BASE}/analytics/summary?window=30"`);
    const before = await summary();

    const credit = await run(
      `curl -u ck_xxxx:cs_xxxx -X POST -H "Content-Type: application/json" ` +
        `-d '{"amount":100,"note":"API test"}' "${BASE}/wallets/42/credit"`,
    );
    expect(credit).toEqual({ balance_after: 100, ledger_id: expect.any(Number) });
    expect(await shopper.balance()).toBe(100);
    expect((await summary()).total_credited).toBeGreaterThan(before.total_credited);

    for (const size of [20, 5]) {
      const list = await run(`curl -u ck_xxxx:cs_xxxx "${BASE}/wallets?per_page=${size}"`);
      expect(list).toMatchObject({ page: 1, per_page: size });
      expect(list.items).toHaveLength(Math.min(size, list.total));
    }
  });
});

describe('@wordpress/api-fetch', () => {
  const browser = { root: '', cookie: '' };
  const realFetch = globalThis.fetch;
  const path = (tail: string) => `/wkwc_wallet/v1${tail}`;
  let shopper;

  // A page of the store sets up the same, and its browser adds the cookie.
  beforeAll(() => {
    globalThis.fetch = (url, init) =>
      realFetch(url, { ...init, headers: { ...init?.headers, cookie: browser.cookie } });
    apiFetch.use((options, next) => apiFetch.createRootURLMiddleware(browser.root)(options, next));
    apiFetch.use((apiFetch.nonceMiddleware = apiFetch.createNonceMiddleware('')));
    apiFetch.nonceEndpoint = `${store.url}/wp-admin/admin-ajax.php?action=rest-nonce`;
  });

  afterAll(() => {
    globalThis.fetch = realFetch;
  });

  beforeEach(async () => {
    shopper = await customer({ balance: 30 });
    const { cookie, nonce } = await shopper.signIn();
    Object.assign(browser, { cookie, root: `${store.url}/wp-json/` });
    apiFetch.nonceMiddleware.nonce = nonce;
  });

  it.each(['/wp-json/', '/index.php?rest_route=/'])('reads and writes under %s', async (root) => {
    browser.root = store.url + root;
    await apiFetch({ path: path('/me'), method: 'PATCH', data: { first_name: 'Zoë' } });
    expect(await apiFetch({ path: path('/me?_fields=first_name,balance') })).toEqual({
      first_name: 'Zoë',
      balance: 30,
    });

    const passwords = path('/application_passwords');
    const { id } = await apiFetch({ path: passwords, method: 'POST', data: { name: 'Script' } });
    const revoke = () => apiFetch({ path: `${passwords}/${id}`, method: 'DELETE' });
    await revoke();
    await expect(revoke()).rejects.toMatchObject({ code: 'not_found', data: { status: 404 } });
  });

  it('renews a stale nonce by itself, and gives up once the login has ended', async () => {
    apiFetch.nonceMiddleware.nonce = 'stale';
    expect(await apiFetch({ path: path('/me') })).toMatchObject({ email: shopper.email });

    await apiFetch({ path: path('/logout'), method: 'POST' });
    await store.outliveCaches();
    await expect(apiFetch({ path: path('/me') })).rejects.toMatchObject({
      code: expect.stringMatching(/^rest_(forbidden|cookie_invalid_nonce)$/),
    });
  });

  it('pages by the Link header, and takes per_page=-1 for the largest page', async () => {
    for (const amount of [1, 2])
      await succeeded(admin.post(`${A}/wallets/${shopper.id}/credit`, { amount }));
    const amounts = [];
    let next: object = { path: path('/transactions?per_page=2') };
    while (next) {
      const response = await apiFetch({ ...next, parse: false });
      amounts.push((await response.json()).items.map(({ amount }) => amount));
      const url = /<([^>]+)>; rel="next"/.exec(response.headers.get('link'))?.[1];
      next = url && { url };
    }
    expect(amounts).toEqual([[2, 1], [30]]);
    expect(await apiFetch({ path: path('/transactions?per_page=-1') })).toMatchObject({
      per_page: 100,
      total: 3,
    });
  });
});

describe('@woocommerce/woocommerce-rest-api', () => {
  const client = (url: string, axiosConfig = {}) =>
    new WooCommerce({
      url,
      consumerKey: key.consumer_key,
      consumerSecret: key.consumer_secret,
      version: 'wkwp-wallet/v1',
      axiosConfig: { proxy: false, ...axiosConfig },
    });

  it('reads, writes and deletes over HTTPS', async () => {
    const httpsAgent = new Agent({ ca: front.certificate });
    const api = client(`https://${front.host}`, { httpsAgent });
    const [{ id }] = await customers(1);
    const credit = await api.post(`wallets/${id}/credit`, { amount: '12.50', note: 'Café' });
    expect(credit.data.balance_after).toBe(12.5);
    const { data, headers } = await api.get('transactions', { user_id: id });
    expect([headers['x-wp-total'], data.items]).toMatchObject(['1', [{ note: 'Café' }]]);
    await expect(api.post(`wallets/${id}/debit`, { amount: 13 })).rejects.toMatchObject({
      response: { status: 422, data: { code: 'insufficient_balance' } },
    });

    const product = `products/${await markProduct('gift')}`;
    expect((await api.put(product, { kind: 'topup' })).data.kind).toBe('topup');
    await api.delete(product, { force: true });
    expect((await admin.get(`${A}/${product}`)).status).toBe(404);
  });

  it('needs Basic over plain HTTP, as a hashed secret cannot check an OAuth signature', async () => {
    await expect(client(store.url).get('wallets')).rejects.toMatchObject({
      response: { status: 401 },
    });
    const auth = { username: key.consumer_key, password: key.consumer_secret };
    const { data } = await client(store.url, { auth }).get('wallets', { per_page: 1 });
    expect(data.per_page).toBe(1);
  });
});

it('shows a page of a listed origin the paging headers, and refusals too', async () => {
  const origin = 'https://app.example.com';
  const list = (query) => admin.get(`${A}/wallets`, { query, headers: { origin } });
  expect((await list({})).headers).not.toHaveProperty('access-control-allow-origin');

  await settings({ cors: { origins: [origin] } });
  for (const { headers } of [await list({}), await list({ page: 0 })]) {
    expect(headers['access-control-allow-origin']).toBe(origin);
    expect(headers['access-control-expose-headers'].split(', ')).toEqual(
      expect.arrayContaining(['X-WP-Total', 'X-WP-TotalPages', 'Link', 'Retry-After']),
    );
  }
});
