import { A, C, privateStore, succeeded } from '../harness';

const METRICS_TOKEN = 'a token for the scraper';
let store;

beforeAll(async () => {
  store = await privateStore({
    WALLET_TRUSTED_PROXIES: '127.0.0.0/8, ::1',
    WALLET_PUBLIC_URL: 'https://wallet.example.com',
    WALLET_METRICS_TOKEN: METRICS_TOKEN,
  });
});

beforeEach(() => store.reset());

const from = (address) => ({ headers: { 'x-forwarded-for': address } });

async function apiKey(fields) {
  const key = await succeeded(
    store.admin.post(`${A}/api_keys`, { description: 'Limits', scope: 'read', ...fields }),
  );
  return store.basic(key.consumer_key, key.consumer_secret);
}

/** How many calls get through before the first 429. */
async function allowance(call) {
  for (let count = 0; count < 20; count++) if ((await call(count)).status === 429) return count;
  return Infinity;
}

it('lets no one IPv6 network lock an owner out by guessing', async () => {
  const { email: login, password } = await store.customer();
  const logIn = (password, address) =>
    store.anonymous.post(`${C}/login`, { login, password }, from(address));
  expect(await allowance((n) => logIn('wrong', `2001:db8:9:9::${n}`))).toBe(10);
  expect((await logIn(password, '2001:db8:9:8::1')).status).toBe(200);
});

describe('rate limits', () => {
  const limit = () => store.settings({ rate_limits: { per_ip: 3, per_key: 5 } });

  it('count anonymous and failed calls against their address, or its /64', async () => {
    await limit();
    const { anonymous } = store;
    const wrongKey = store.basic('ck_0', 'cs_0');
    expect(await allowance(() => anonymous.get(C, from('203.0.113.1')))).toBe(3);
    expect(await allowance(() => wrongKey.get(`${A}/wallets`, from('203.0.113.2')))).toBe(3);
    expect(await allowance(() => anonymous.get(`${C}/nothing`, from('203.0.113.3')))).toBe(3);
    expect(await allowance((n) => anonymous.get(C, from(`198.51.100.${n}, 203.0.113.4`)))).toBe(3);
    expect(await allowance((n) => anonymous.get(C, from(`2001:db8:0:1::${n}`)))).toBe(3);
    expect(await allowance((n) => anonymous.get(C, from(`2001:db8:1:${n}::1`)))).toBe(Infinity);

    const { body, headers } = await anonymous.get(C, from('::ffff:203.0.113.1'));
    expect(body).toMatchObject({ code: 'too_many_requests', data: { status: 429 } });
    expect(headers['retry-after']).toMatch(/^[1-9]\d?$/);
    expect((await anonymous.get('/healthz', from('203.0.113.1'))).status).toBe(200);
  });

  it('give customers, staff and keys an allowance each, whatever their address has used', async () => {
    const [shopper, manager] = [
      await store.customer(),
      await store.customer({ roles: ['shop_manager'] }),
    ];
    await Promise.all([shopper.signIn(), manager.signIn()]);
    const keys = [await apiKey({}), await apiKey({ rate_limit: 8 }), await apiKey({ burst: 2 })];
    await limit();
    const allowances = [];
    for (const client of [store.anonymous, shopper, manager, ...keys]) {
      allowances.push(await allowance(() => client.get(C, from('203.0.113.5'))));
    }
    expect(allowances).toEqual([3, 3, 5, 5, 8, 2]);
  });
});

it("holds a key's address list against the forwarded address", async () => {
  const key = await apiKey({ ip_whitelist: ['203.0.113.0/24'] });
  const addresses = [
    '203.0.113.9',
    '203.0.113.9:4711',
    '198.51.100.9',
    '203.0.113.9, 198.51.100.9',
    'unknown',
  ];
  const answers = await Promise.all(
    addresses.map((address) => key.get(`${A}/wallets`, from(address))),
  );
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 403, 403, 403]);
});

it('keeps the session cookie from scripts, other sites and plain HTTP', async () => {
  const { email: login, password } = await store.customer();
  const { headers } = await store.anonymous.post(`${C}/login`, { login, password });
  expect(headers['set-cookie'][0].split('; ')).toEqual(
    expect.arrayContaining(['HttpOnly', 'SameSite=Lax', 'Secure']),
  );
  expect(headers).toHaveProperty('strict-transport-security');
});

it('shows metrics to the holder of the token, and nothing else', async () => {
  const status = async (path, token) =>
    (await store.anonymous.get(path, { headers: { authorization: `Bearer ${token}` } })).status;
  expect(await status('/metrics', METRICS_TOKEN)).toBe(200);
  expect(await status('/metrics', 'a guess')).toBe(401);
  expect(await status(`${A}/wallets`, METRICS_TOKEN)).toBe(401);
});
