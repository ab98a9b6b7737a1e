import { A, admin, adminSession, anonymous, basic, C, customer, P, succeeded } from '../harness';

async function apiKey(fields) {
  const key = await succeeded(admin.post(`${A}/api_keys`, { description: 'Access', ...fields }));
  return basic(key.consumer_key, key.consumer_secret);
}

async function script(owner) {
  const { password } = await succeeded(
    owner.post(`${C}/application_passwords`, { name: 'Script' }),
  );
  return basic(owner.email, password);
}

const outcome = ({ status, body }) => [status, body.code];

it('lets each kind of caller reach its own namespaces', async () => {
  const [shopper, manager] = [await customer(), await customer({ roles: ['shop_manager'] })];
  // The 404 is for a transfer that does not exist, so it comes from behind the gate.
  const paths = [
    `${C}/transactions`,
    `${P}/transfers/txn_ffffffff`,
    `${A}/wallets`,
    `${A}/api_keys`,
    '/metrics',
  ];
  const table = [
    ['nobody', anonymous, [401, 401, 401, 401, 401]],
    ['customer', shopper, [200, 404, 403, 403, 403]],
    ["customer's script", await script(shopper), [200, 404, 403, 403, 403]],
    ['shop manager', manager, [200, 404, 200, 403, 200]],
    ["shop manager's script", await script(manager), [200, 404, 403, 403, 403]],
    [
      "shop manager's key",
      await apiKey({ scope: 'read', owner_user_id: manager.id }),
      [403, 404, 200, 403, 200],
    ],
    ['administrator', await adminSession(), [200, 404, 200, 200, 200]],
    ["administrator's key", admin, [403, 404, 200, 200, 200]],
  ];
  for (const [who, client, statuses] of table) {
    const answers = await Promise.all(paths.map((path) => client.get(path)));
    expect([who, answers.map(({ status }) => status)]).toEqual([who, statuses]);
  }
});

it('believes a cookie only with its nonce', async () => {
  const { cookie, nonce } = await (await customer()).signIn();
  const history = (headers, query) => anonymous.get(`${C}/transactions`, { headers, query });
  expect(outcome(await history({ cookie }))).toEqual([401, 'rest_forbidden']);
  expect(outcome(await history({ 'x-wp-nonce': nonce }))).toEqual([401, 'rest_forbidden']);
  expect(outcome(await history({ cookie, 'x-wp-nonce': 'stale' }))).toEqual([
    403,
    'rest_cookie_invalid_nonce',
  ]);
  expect((await history({ cookie }, { _wpnonce: nonce })).status).toBe(200);

  const asPost = (body) => anonymous.post(`${C}/send_otp`, body, { headers: { cookie } });
  expect((await asPost(new URLSearchParams({ _wpnonce: nonce }))).status).toBe(400);
  expect((await asPost({ _wpnonce: nonce })).status).toBe(401);
});

it('holds a key to its scope, by the method in effect', async () => {
  const [reader, writer] = [await apiKey({ scope: 'read' }), await apiKey({ scope: 'write' })];
  const wallet = `${A}/wallets/${(await customer()).id}`;
  const refused = [401, 'invalid_credentials'];
  expect(outcome(await reader.post(`${wallet}/credit`, { amount: 1 }))).toEqual(refused);
  expect(outcome(await writer.get(wallet))).toEqual(refused);
  expect(outcome(await writer.post(`${wallet}?_method=GET`))).toEqual(refused);
  await succeeded(writer.post(`${wallet}/credit`, { amount: 2 }));
  expect((await reader.post(`${wallet}?_method=GET`)).body.balance).toBe(2);
});

it('refuses credentials that are wrong or unreadable', async () => {
  const encoded = ['ck_0:cs_0', 'no colon', ':', 'a\0b:c'].map((text) => `Basic ${btoa(text)}`);
  for (const authorization of [...encoded, 'Basic', 'Basic !!!']) {
    const answer = await anonymous.get(`${A}/wallets`, { headers: { authorization } });
    expect([authorization, ...outcome(answer)]).toEqual([
      authorization,
      401,
      'invalid_credentials',
    ]);
  }
});

it('does not believe X-Forwarded-For from a stranger', async () => {
  const key = await apiKey({ scope: 'read', ip_whitelist: ['203.0.113.7'] });
  const answer = await key.get(`${A}/wallets`, { headers: { 'x-forwarded-for': '203.0.113.7' } });
  expect(outcome(answer)).toEqual([403, 'forbidden_caller_ip']);
});
