import { randomInt, randomUUID } from 'node:crypto';
import {
  A,
  admin,
  adminSession,
  anonymous,
  basic,
  C,
  customer,
  eventually,
  nextToken,
  outliveCaches,
  PASSWORD,
  signIn,
  succeeded,
  uniqueEmail,
} from '../harness';

const CUSTOMERS = `${A}/customers`;

describe('customers', () => {
  it("keeps the shop's ids, and refuses what another account has", async () => {
    const user_id = randomInt(1_000_000, 999_999_999);
    const ann = await customer({ user_id, username: `Ann ${user_id}` });
    expect(ann.id).toBe(user_id);
    for (const clash of [{ user_id }, { email: ann.email }, { username: `ANN ${user_id}` }])
      expect((await admin.post(CUSTOMERS, { email: uniqueEmail(), ...clash })).status).toBe(409);
    const bob = await customer();
    const change = { email: ann.email, transfers_locked: true };
    expect((await admin.patch(`${CUSTOMERS}/${bob.id}`, change)).status).toBe(409);
    expect((await admin.get(`${CUSTOMERS}/${bob.id}`)).body.transfers_locked).toBe(false);
  });

  it.each([
    ['user_id', 1_000_000_000],
    ['username', 'somebody@example.com'],
    ['username', 'CK_looks_like_a_key'],
    ['first_name', 'Two\nlines'],
    ['phone', '020 7946 0123'],
    ['password', 'short'],
    ['roles', ['two words']],
  ])('refuses %s %j', async (field, value) => {
    const { status, body } = await admin.post(CUSTOMERS, { email: uniqueEmail(), [field]: value });
    expect([status, Object.keys(body.data.params)]).toEqual([400, [field]]);
  });

  it('creates one account for one Idempotency-Key', async () => {
    const [body, options] = [{ email: uniqueEmail() }, { idempotencyKey: randomUUID() }];
    const [first, second] = await Promise.all(
      [1, 2].map(() => admin.post(CUSTOMERS, body, options)),
    );
    expect([first.status, second.status, second.body]).toEqual([201, 201, first.body]);
    const other = await admin.post(CUSTOMERS, { email: uniqueEmail() }, options);
    expect(other.body.code).toBe('idempotency_key_reused');
  });

  it('searches text as text, newest first, also as CSV', async () => {
    const last_name = `=${randomUUID()}`;
    const older = await customer({ last_name });
    const newer = await customer({ last_name, user_id: randomInt(1_000_000, 999_999_999) });
    const search = (search, more) =>
      succeeded(admin.get(CUSTOMERS, { query: { search, ...more } }));
    const { items } = await search(last_name.toUpperCase());
    expect(items.map(({ user_id }) => user_id)).toEqual([newer.id, older.id]);
    expect((await search(`${last_name.slice(0, 9)}%`)).total).toBe(0);
    const csv = await search(last_name, { format: 'csv' });
    expect(csv.split(`"'${last_name}"`)).toHaveLength(3);
  });

  it('stops a suspended customer from signing in, but not staff from adjusting', async () => {
    const ann = await customer();
    const session = await ann.signIn();
    const logIn = () => anonymous.post(`${C}/login`, { login: ann.email, password: PASSWORD });
    await succeeded(admin.patch(`${CUSTOMERS}/${ann.id}`, { status: 'suspended' }));
    await outliveCaches();
    expect([(await session.get(`${C}/me`)).status, (await logIn()).status]).toEqual([401, 401]);
    await succeeded(admin.post(`${A}/wallets/${ann.id}/credit`, { amount: 1 }));
    await succeeded(admin.patch(`${CUSTOMERS}/${ann.id}`, { status: 'active' }));
    expect([(await session.get(`${C}/me`)).status, (await logIn()).status]).toEqual([401, 200]);
  });

  it('keeps a shop manager away from staff, keys and settings', async () => {
    const manager = await customer({ roles: ['shop_manager'] });
    const [ann, boss] = [await customer(), await adminSession()];
    await succeeded(manager.patch(`${CUSTOMERS}/${ann.id}`, { roles: ['vip'] }));
    const refused = await Promise.all([
      manager.post(CUSTOMERS, { email: uniqueEmail(), roles: ['shop_manager'] }),
      manager.patch(`${CUSTOMERS}/${ann.id}`, { roles: ['vip', ' Administrator'] }),
      manager.patch(`${CUSTOMERS}/${boss.userId}`, { password: 'chosen by the manager' }),
      manager.patch(`${CUSTOMERS}/${boss.userId}`, { transfers_locked: true }),
      manager.get(`${CUSTOMERS}/${boss.userId}`),
      manager.get(`${A}/settings`),
      manager.post(`${A}/api_keys`, { description: 'Mine', scope: 'read' }),
      ann.get(CUSTOMERS),
    ]);
    expect(refused.map(({ status }) => status)).toEqual(Array(8).fill(403));
    for (const list of [
      `${CUSTOMERS}?role=administrator`,
      `${A}/audit_log?action=api_key`,
      `${A}/audit_log?user_id=${manager.id}`,
    ]) {
      expect((await admin.get(list)).body.total).toBeGreaterThan(0);
      expect((await manager.get(list)).body.total).toBe(0);
    }
  });
});

describe('a promotion', () => {
  const CHOSEN = 'chosen by the manager';
  const logIn = async (login, password) =>
    (await anonymous.post(`${C}/login`, { login, password })).status;
  const promote = ({ id }, more = {}) =>
    admin.patch(`${CUSTOMERS}/${id}`, { roles: ['administrator'], ...more });
  let manager;

  beforeAll(async () => {
    manager = await customer({ roles: ['shop_manager'] });
  });

  it('ends a password that a manager set, and all that came of it', async () => {
    const ann = await customer();
    await succeeded(manager.patch(`${CUSTOMERS}/${ann.id}`, { password: CHOSEN }));
    const session = await signIn(ann.email, CHOSEN);
    const script = await succeeded(session.post(`${C}/application_passwords`, { name: 'Mine' }));
    const changed = { password: 'changed as if by Ann', current_password: CHOSEN };
    await succeeded(session.patch(`${C}/me`, changed));

    await succeeded(promote(ann));
    await outliveCaches();
    expect([
      await logIn(ann.email, changed.password),
      (await session.get(`${C}/me`)).status,
      (await basic(ann.email, script.password).get(`${C}/me`)).status,
    ]).toEqual([401, 401, 401]);
    const reset = { token: await nextToken(ann.email), password: PASSWORD };
    await succeeded(anonymous.post(`${C}/password_reset/confirm`, reset));
    expect(await logIn(ann.email, PASSWORD)).toBe(200);
  });

  it('waits for an address that a manager set to be confirmed', async () => {
    const [ann, email] = [await customer(), uniqueEmail()];
    await succeeded(manager.patch(`${CUSTOMERS}/${ann.id}`, { email }));
    expect((await promote(ann)).body).toMatchObject({ code: 'invalid_state' });
    await succeeded(promote(ann, { email: ann.email, password: CHOSEN }));
    expect(await logIn(ann.email, CHOSEN)).toBe(200);
  });

  it('ends the password of an account that a manager made, and keeps one that no manager touched', async () => {
    const [ann, email] = [await customer(), uniqueEmail()];
    const made = await succeeded(manager.post(CUSTOMERS, { email, password: CHOSEN }));
    await succeeded(manager.patch(`${CUSTOMERS}/${ann.id}`, { email: ann.email, last_name: 'Li' }));
    for (const id of [ann.id, made.user_id]) await succeeded(promote({ id }));
    expect([await logIn(ann.email, PASSWORD), await logIn(email, CHOSEN)]).toEqual([200, 401]);
  });
});

describe('an API key', () => {
  const create = (terms) =>
    admin.post(`${A}/api_keys`, { description: 'A partner', scope: 'read', ...terms });
  const read = async (key) =>
    (await basic(key.consumer_key, key.consumer_secret).get(CUSTOMERS)).body.code ?? 'ok';

  it('works within its scope until it is revoked, and its secret is never shown again', async () => {
    const key = await succeeded(create({}));
    expect(await read(key)).toBe('ok');
    expect(await read({ ...key, consumer_secret: 'cs_wrong' })).toBe('invalid_credentials');
    const partner = basic(key.consumer_key, key.consumer_secret);
    expect((await partner.post(CUSTOMERS, { email: uniqueEmail() })).status).toBe(401);
    for (const list of [`${A}/api_keys`, `${A}/audit_log?subject=api_key:${key.id}`]) {
      const shown = JSON.stringify(await succeeded(admin.get(list)));
      expect([shown.includes('A partner'), /c[ks]_[0-9a-f]{40}/.test(shown)]).toEqual([
        true,
        false,
      ]);
    }
    await succeeded(admin.delete(`${A}/api_keys/${key.id}`));
    await outliveCaches();
    expect(await read(key)).toBe('invalid_credentials');
  });

  it.each([
    ['192.0.2.1, 127.0.0.0/8', 'ok'],
    [['::ffff:127.0.0.1'], 'ok'],
    [['192.0.2.0/24', '2001:db8::/32'], 'forbidden_caller_ip'],
  ])('with the IP list %j answers %s', async (ip_whitelist, answer) => {
    expect(await read(await succeeded(create({ ip_whitelist })))).toBe(answer);
  });

  it('needs a readable IP list and an owner who exists', async () => {
    for (const terms of [{ ip_whitelist: '127.1' }, { owner_user_id: 2 ** 31 - 1 }])
      expect((await create(terms)).status).toBe(400);
  });

  it("follows its owner's current role and status", async () => {
    const owner = await customer({ roles: ['shop_manager'] });
    const key = await succeeded(create({ owner_user_id: owner.id }));
    for (const [change, answer] of [
      [{}, 'ok'],
      [{ roles: ['customer'] }, 'rest_forbidden'],
      [{ roles: ['shop_manager'], status: 'suspended' }, 'invalid_credentials'],
    ]) {
      await succeeded(admin.patch(`${CUSTOMERS}/${owner.id}`, change));
      await outliveCaches();
      expect(await read(key)).toBe(answer);
    }
  });
});

it('audits what staff do, with before and after but without passwords or notes', async () => {
  const manager = await customer({ roles: ['shop_manager'] });
  const ann = await customer({ first_name: 'Ann', balance: 5 });
  await succeeded(
    manager.patch(`${CUSTOMERS}/${ann.id}`, { first_name: 'Anna', password: PASSWORD }),
  );
  await succeeded(manager.post(`${A}/wallets/${ann.id}/debit`, { amount: 2, note: 'Private' }));
  await succeeded(ann.patch(`${C}/me`, { last_name: 'Lee' }));

  const log = (query) => succeeded(admin.get(`${A}/audit_log`, { query }));
  const by = { via: 'session', actor_role: 'shop_manager', user_id: ann.id };
  await eventually(async () =>
    expect((await log({ actor_id: manager.id })).items).toMatchObject([
      { ...by, action: 'wallet.debit', before: { balance: 5 }, after: { balance: 3, amount: -2 } },
      {
        ...by,
        action: 'customer.updated',
        before: { first_name: 'Ann', password: '(set)' },
        after: { first_name: 'Anna', password: '(changed)' },
      },
    ]),
  );
  expect(await log({ user_id: ann.id, format: 'csv' })).not.toMatch(/Private|argon2|horse|Lee/);
});
