import {
  A,
  admin,
  adminSession,
  anonymous,
  C,
  clock,
  customer,
  DAY,
  HOUR,
  mailsTo,
  MINUTE,
  nextMail,
  nextToken,
  outliveCaches,
  PASSWORD,
  privateStore,
  settings,
  signIn,
  succeeded,
  uniqueEmail,
} from '../harness';

const logIn = (login, password) => anonymous.post(`${C}/login`, { login, password });
const register = (body) => anonymous.post(`${C}/register`, { password: PASSWORD, ...body });
const verify = (token, password) => anonymous.post(`${C}/verify_email`, { token, password });
const uniqueName = () => uniqueEmail('Name').split('@')[0];

describe('registration', () => {
  it('gives the address to whoever has both its mail and their own password', async () => {
    const email = uniqueEmail();
    await register({ email, password: 'chosen by a stranger' });
    const strangers = await nextToken(email);
    const username = uniqueName();
    await register({ email: ` ${email.toUpperCase()} `, username, roles: ['administrator'] });
    const owners = await nextToken(email);
    expect((await logIn(email, PASSWORD)).status).toBe(401);

    expect((await verify(strangers, PASSWORD)).status).toBe(401);
    expect((await verify(owners, undefined)).body.code).toBe('password_required');
    const { user_id } = await succeeded(verify(owners, PASSWORD));
    expect(user_id).toBeGreaterThanOrEqual(1_000_000_000);
    expect((await verify(owners, PASSWORD)).body.code).toBe('invalid_token');
    expect((await verify(strangers, 'chosen by a stranger')).body.code).toBe('invalid_token');

    const session = await signIn(username.toUpperCase(), PASSWORD);
    const me = await succeeded(session.get(`${C}/me`));
    expect(me).toMatchObject({ user_id, email, username, roles: ['customer'], balance: 0 });
  });

  it('answers alike for a taken address or username', async () => {
    const username = uniqueName();
    const ann = await customer({ username });
    const email = uniqueEmail();
    const [taken, free] = [
      await register({ email: ann.email }),
      await register({ email, username }),
    ];
    expect([taken.status, taken.body]).toEqual([202, free.body]);
    expect((await nextMail(ann)).template).toBe('already_registered');

    const { user_id } = await succeeded(verify(await nextToken(email), PASSWORD));
    expect((await admin.get(`${A}/customers/${user_id}`)).body.username).toBeNull();
  });

  it('can be closed, which signed-out clients can see', async () => {
    const store = { registration: false, login_url: 'https://shop.example/login' };
    await settings({ store });
    expect((await register({ email: uniqueEmail() })).body.code).toBe('feature_disabled');
    expect((await anonymous.get(`${C}/store`)).body).toMatchObject(store);
  });
});

describe('a login', () => {
  it('needs its own nonce, and ends at logout or after two weeks', async () => {
    const ann = await customer();
    const [first, second] = [await ann.signIn(), await ann.signIn()];
    const withNonce = (nonce) => first.get(`${C}/me`, { headers: { 'x-wp-nonce': nonce } });
    expect((await withNonce(undefined)).status).toBe(401);
    expect((await withNonce(second.nonce)).body.code).toBe('rest_cookie_invalid_nonce');
    const renewed = await anonymous.get('/wp-admin/admin-ajax.php?action=rest-nonce', {
      headers: { cookie: first.cookie },
    });
    expect((await withNonce(renewed.body)).status).toBe(200);

    await succeeded(first.post(`${C}/logout`));
    await outliveCaches();
    expect((await first.get(`${C}/me`)).status).toBe(401);
    expect((await second.get(`${C}/me`)).status).toBe(200);
    await clock.advance(14 * DAY);
    expect((await second.get(`${C}/me`)).status).toBe(401);
  });

  it('allows ten simultaneous guesses, for known and unknown names alike', async () => {
    const ann = await customer();
    for (const login of [ann.email, uniqueEmail()]) {
      const answers = await Promise.all(Array.from({ length: 12 }, () => logIn(login, 'wrong')));
      expect(answers.map(({ status }) => status).sort()).toEqual([
        ...Array(10).fill(401),
        429,
        429,
      ]);
    }
    expect((await logIn(ann.email, PASSWORD)).status).toBe(429);
    await clock.advance(15 * MINUTE);
    expect((await logIn(ann.email, PASSWORD)).status).toBe(200);
  });
});

describe('a password reset', () => {
  const ask = (login) => anonymous.post(`${C}/password_reset`, { login });
  const confirm = (token, password = 'a brand new password') =>
    anonymous.post(`${C}/password_reset/confirm`, { token, password });

  it('works once, and ends every login', async () => {
    const ann = await customer();
    const session = await ann.signIn();
    const [known, unknown] = [await ask(ann.email), await ask(uniqueEmail())];
    expect([known.status, known.body]).toEqual([202, unknown.body]);
    const token = await nextToken(ann);

    expect((await confirm(token, 'short')).status).toBe(400);
    const answers = await Promise.all([confirm(token), confirm(token)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 422]);
    await outliveCaches();
    expect((await session.get(`${C}/me`)).status).toBe(401);
    expect((await logIn(ann.email, PASSWORD)).status).toBe(401);
    expect((await logIn(ann.email, 'a brand new password')).status).toBe(200);
  });

  it('is mailed five times an hour at most, and lasts an hour', async () => {
    const ann = await customer();
    for (let times = 0; times < 7; times++) await ask(ann.email);
    // Mails leave in order, so this one shows that no more resets are on their way.
    await register({ email: ann.email });
    await nextMail(ann, 'already_registered');
    for (let times = 0; times < 4; times++) await nextToken(ann);
    const token = await nextToken(ann);
    expect(await mailsTo(ann, 'password_reset')).toHaveLength(5);
    await clock.advance(HOUR);
    expect((await confirm(token)).body.code).toBe('invalid_token');
  });
});

describe('a login link', () => {
  const create = (id, body = {}) => admin.post(`${A}/customers/${id}/login_link`, body);
  const pathOf = ({ url }) => url.slice(new URL(url).origin.length);
  const visit = (path, headers = {}) =>
    anonymous.get(path, { headers: { 'sec-fetch-dest': 'document', ...headers } });

  it('survives scanners and prefetchers, and signs a browser in once', async () => {
    const ann = await customer();
    const path = pathOf(await succeeded(create(ann.id, { redirect_to: '/somewhere?tab=1' })));
    for (const look of [
      await anonymous.get(path),
      await visit(path, { 'sec-purpose': 'prefetch' }),
    ])
      expect([look.status, look.headers['set-cookie']]).toEqual([200, undefined]);

    const { status, headers } = await visit(path);
    expect([status, headers.location]).toEqual([303, '/somewhere?tab=1']);
    expect(headers['set-cookie'][0]).toMatch(/HttpOnly/);
    const cookie = headers['set-cookie'][0].split(';')[0];
    const nonce = await anonymous.get('/wp-admin/admin-ajax.php?action=rest-nonce', {
      headers: { cookie },
    });
    const me = await anonymous.get(`${C}/me`, { headers: { cookie, 'x-wp-nonce': nonce.body } });
    expect(me.body.user_id).toBe(ann.id);
    expect((await anonymous.post(path)).status).toBe(410);
  });

  it('works by its button, for five minutes, and never for staff', async () => {
    const [ann, bob] = [await customer(), await customer()];
    const [pressed, late, promoted] = await Promise.all(
      [ann, ann, bob].map(({ id }) => succeeded(create(id)).then(pathOf)),
    );
    expect((await anonymous.post(pressed)).status).toBe(303);
    await succeeded(admin.patch(`${A}/customers/${bob.id}`, { roles: ['shop_manager'] }));
    expect((await visit(promoted)).status).toBe(410);
    expect((await create((await adminSession()).userId)).status).toBe(403);
    await clock.advance(5 * MINUTE);
    expect((await visit(late)).status).toBe(410);
  });

  async function signInByLink(id, body = {}) {
    const { headers } = await visit(pathOf(await succeeded(create(id, body))));
    const cookie = headers['set-cookie'][0].split(';')[0];
    const nonce = await anonymous.get('/wp-admin/admin-ajax.php?action=rest-nonce', {
      headers: { cookie },
    });
    return { headers: { cookie, 'x-wp-nonce': nonce.body } };
  }

  it("ends with the shop's login, unlike a login by password or another customer's", async () => {
    const [ann, bob] = [await customer(), await customer()];
    const byPassword = await signIn(ann.email, PASSWORD);
    const byLink = [
      await signInByLink(ann.id),
      await signInByLink(ann.id),
      await signInByLink(bob.id),
    ];
    const statuses = () =>
      Promise.all(byLink.map(async (login) => (await anonymous.get(`${C}/me`, login)).status));
    expect(await statuses()).toEqual([200, 200, 200]);
    const unused = pathOf(await succeeded(create(ann.id)));

    expect((await admin.delete(`${A}/customers/${ann.id}/link_logins`)).status).toBe(204);
    expect(await statuses()).toEqual([401, 401, 200]);
    expect((await visit(unused)).status).toBe(410);
    expect((await byPassword.get(`${C}/me`)).status).toBe(200);
    expect((await admin.delete(`${A}/customers/999999999/link_logins`)).status).toBe(404);
  });

  it("tells whoever signs out where the shop's login ends, which must be a web page", async () => {
    const ann = await customer();
    const logOut = async (body) =>
      succeeded(anonymous.post(`${C}/logout`, {}, await signInByLink(ann.id, body)));
    const logout_url = 'https://shop.example/bye?proof=1';
    expect(await logOut({ logout_url })).toEqual({ success: true, logout_url });
    expect(await logOut({})).toEqual({ success: true });
    for (const logout_url of ['javascript:alert(1)', '/bye', 'https://'])
      expect((await create(ann.id, { logout_url })).status).toBe(400);
  });

  it('leads only to this site', async () => {
    const ann = await customer();
    for (const redirect_to of ['https://a.example', '//a.example', '/\\a.example', '/\t/a.example'])
      expect((await create(ann.id, { redirect_to })).status).toBe(400);
  });
});

it('sets an empty store up by the printed link, and always keeps an administrator', async () => {
  const store = await privateStore({
    WALLET_ADMIN_EMAIL: undefined,
    WALLET_ADMIN_PASSWORD: undefined,
  });
  const token = /setup\?token=(\S+)/.exec(store.serverLog())[1];
  const setUp = (token, password = PASSWORD) =>
    store.anonymous.post(`${C}/setup`, { token, email: 'ada@example.com', password });
  expect((await setUp(token, 'password')).body.data.params.password).toContain('too common');
  expect((await setUp('made up')).status).toBe(422);
  expect((await setUp(token)).status).toBe(201);
  expect((await setUp(token)).status).toBe(422);

  const ada = await store.signIn('ada@example.com', PASSWORD);
  for (const change of [{ status: 'suspended' }, { roles: ['shop_manager'] }])
    expect((await ada.patch(`${A}/customers/${ada.userId}`, change)).status).toBe(409);

  const second = { email: 'bea@example.com', password: PASSWORD, roles: ['administrator'] };
  await succeeded(ada.post(`${A}/customers`, second));
  const bea = await store.signIn(second.email, PASSWORD);
  const answers = await Promise.all([
    ada.patch(`${A}/customers/${bea.userId}`, { status: 'suspended' }),
    bea.patch(`${A}/customers/${ada.userId}`, { status: 'suspended' }),
  ]);
  expect(answers.filter(({ status }) => status === 200)).toHaveLength(1);
});
