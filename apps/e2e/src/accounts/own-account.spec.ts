import {
  A,
  admin,
  anonymous,
  basic,
  C,
  clock,
  customer,
  DAY,
  mailsTo,
  nextCode,
  nextMail,
  nextToken,
  outliveCaches,
  P,
  PASSWORD,
  SECOND,
  settings,
  signIn,
  succeeded,
  uniqueEmail,
} from '../harness';

const ME = `${C}/me`;

async function changeWithCode(who, change) {
  const body = { ...change, current_password: PASSWORD };
  expect((await who.patch(ME, body)).body.code).toBe('otp_required');
  return succeeded(who.patch(ME, { ...body, otp: await nextCode(who) }));
}

it('shows my money and why a feature is closed', async () => {
  const ann = await customer({ balance: 10 });
  const expires_at = new Date(clock.now() + DAY).toISOString();
  await succeeded(admin.post(`${A}/wallets/${ann.id}/credit`, { amount: 2.5, expires_at }));
  expect(await succeeded(ann.get(ME))).toMatchObject({
    balance: 12.5,
    available: 12.5,
    held: 0,
    expiring: [{ amount: 2.5, expires_at }],
    currency: 'USD',
    kyc_status: 'not_submitted',
    features: { transfers: { open: false, reason: 'transfers_disabled' } },
  });
  await settings({ transfers: { enabled: true } });
  expect((await ann.get(ME)).body.features.transfers.open).toBe(true);
});

it('asks for the password before a sensitive change, and changes nothing without it', async () => {
  await settings({ store: { country: 'GB' }, transfers: { step_up: false } });
  const ann = await customer({ first_name: 'Ann' });
  const phone = '020 7946 0123';
  for (const change of [{ phone }, { email: uniqueEmail() }, { password: 'another password' }]) {
    const body = { ...change, first_name: 'Eve' };
    expect((await ann.patch(ME, body)).body.code).toBe('password_required');
    expect((await ann.patch(ME, { ...body, current_password: 'wrong' })).status).toBe(401);
  }
  const unchanged = { email: ann.email, phone: null, last_name: 'Lee', roles: ['administrator'] };
  expect(await succeeded(ann.patch(ME, unchanged))).toMatchObject({
    first_name: 'Ann',
    last_name: 'Lee',
    roles: ['customer'],
  });
  const changed = await succeeded(ann.patch(ME, { phone, current_password: PASSWORD }));
  expect(changed.phone).toBe('+442079460123');
});

describe('while transfers need a code', () => {
  const [OLD, NEW, OTHER] = ['+14155550123', '+14155550124', '+14155550125'];

  it.each([
    ['a first phone number', null, { phone: NEW }, NEW],
    ['another phone number', OLD, { phone: NEW }, NEW],
    ['no phone number', OLD, { phone: null }, 'will be removed'],
    ['another address', OLD, { email: 'moved@example.com' }, 'moved@example.com'],
  ])('%s needs a code from the present address', async (_, phone, change, named) => {
    const ann = await customer({ phone });
    const body = { ...change, first_name: 'Eve', current_password: PASSWORD };
    const asked = await ann.patch(ME, body);
    expect([asked.status, asked.body.code]).toEqual([402, 'otp_required']);
    const { code: otp, text } = await nextMail(ann, 'contact_code');
    expect(text).toContain(named);
    const unchanged = { phone, email: ann.email, pending_email: null, first_name: null };
    expect(await succeeded(ann.get(ME))).toMatchObject(unchanged);

    expect((await ann.patch(ME, { ...change, otp })).body.code).toBe('password_required');
    expect(await succeeded(ann.patch(ME, { ...body, otp }))).toMatchObject(
      'email' in change ? { pending_email: change.email } : change,
    );
  });

  it('takes a code once, and only for the change that its mail named', async () => {
    const ann = await customer({ phone: OLD });
    const change = async (body) =>
      (await ann.patch(ME, { ...body, current_password: PASSWORD })).body.code;
    await change({ phone: NEW });
    const otp = await nextCode(ann);
    for (const other of [{ phone: OTHER }, { phone: null }, { phone: NEW, email: uniqueEmail() }])
      expect(await change({ ...other, otp })).toBe('invalid_otp');
    expect(await change({ phone: '+1 415 555 0124', otp })).toBeUndefined();
    await succeeded(admin.patch(`${A}/customers/${ann.id}`, { phone: OLD }));
    expect(await change({ phone: NEW, otp })).toBe('invalid_otp');
  });

  it('counts wrong codes and mailed ones, although the password is right each time', async () => {
    const ann = await customer();
    const change = async (otp?) =>
      (await ann.patch(ME, { phone: NEW, current_password: PASSWORD, otp })).status;
    expect([await change(), await change()]).toEqual([402, 429]);
    const otp = await nextCode(ann);
    for (let guess = 0; guess < 5; guess++) expect(await change('wrong')).toBe(422);
    expect(await change(otp)).toBe(429);
  });

  it('lets staff help somebody who has lost their mailbox', async () => {
    const [ann, manager] = [await customer(), await customer({ roles: ['shop_manager'] })];
    const body = { phone: NEW, current_password: PASSWORD };
    await ann.patch(ME, body);
    const lostCode = await nextCode(ann);
    const email = uniqueEmail();
    await succeeded(manager.patch(`${A}/customers/${ann.id}`, { email }));
    expect((await ann.patch(ME, { ...body, otp: lostCode })).body.code).toBe('invalid_otp');

    await clock.advance(30 * SECOND);
    await ann.patch(ME, body);
    await succeeded(ann.patch(ME, { ...body, otp: await nextCode(email) }));
    expect(await mailsTo(ann, 'contact_code')).toHaveLength(1);
  });
});

it('ends my other logins when I change my password', async () => {
  const ann = await customer();
  const [here, elsewhere] = [await ann.signIn(), await ann.signIn()];
  await succeeded(here.patch(ME, { password: 'another password', current_password: PASSWORD }));
  await outliveCaches();
  expect([(await here.get(ME)).status, (await elsewhere.get(ME)).status]).toEqual([200, 401]);
  await nextMail(ann, 'password_changed');
});

it('moves me to a new address only once it is verified', async () => {
  const ann = await customer();
  const email = uniqueEmail();
  await anonymous.post(`${C}/password_reset`, { login: ann.email });
  const resetToken = await nextToken(ann);
  const asked = await changeWithCode(ann, { email });
  expect(asked).toMatchObject({ email: ann.email, pending_email: email });

  const token = await nextToken(email);
  expect((await anonymous.post(`${C}/verify_email`, { token })).status).toBe(402);
  await succeeded(ann.post(`${C}/verify_email`, { token }));
  expect((await signIn(email, PASSWORD)).userId).toBe(ann.id);
  await nextMail(ann, 'email_changed');
  const reset = { token: resetToken, password: 'from the old mailbox' };
  expect((await anonymous.post(`${C}/password_reset/confirm`, reset)).status).toBe(422);
});

it("never takes another account's address", async () => {
  const [ann, bob] = [await customer(), await customer()];
  await changeWithCode(ann, { email: bob.email });
  const answer = await ann.post(`${C}/verify_email`, { token: await nextToken(bob) });
  expect([answer.status, (await ann.get(ME)).body.email]).toEqual([409, ann.email]);
});

it('takes a mailed code from an account without a password', async () => {
  const ann = await customer({ password: undefined });
  const { url } = await succeeded(admin.post(`${A}/customers/${ann.id}/login_link`));
  const login = await anonymous.post(url.slice(new URL(url).origin.length));
  const cookie = login.headers['set-cookie'][0].split(';')[0];
  const nonce = await anonymous.get('/wp-admin/admin-ajax.php?action=rest-nonce', {
    headers: { cookie },
  });
  const change = (body) =>
    anonymous.patch(ME, body, { headers: { cookie, 'x-wp-nonce': nonce.body } });

  const phone = '+14155550123';
  expect((await change({ phone })).body.code).toBe('otp_required');
  expect((await change({ phone })).status).toBe(429);
  const otp = await nextCode(ann);
  expect((await change({ phone, otp: `${otp}0` })).body.code).toBe('invalid_otp');
  expect((await change({ phone, otp })).body.phone).toBe(phone);
  expect((await change({ password: PASSWORD, otp })).body.code).toBe('invalid_otp');
});

it('lets me lift my own lock with my password, but not a staff lock', async () => {
  await settings({ transfers: { enabled: true, step_up: false } });
  const [ann, bob] = [await customer({ balance: 10 }), await customer()];
  const send = async () =>
    (await ann.post(`${P}/transfers`, { recipient_email: bob.email, amount: '1' })).body.code;
  const staffLock = (transfers_locked) =>
    succeeded(admin.patch(`${A}/customers/${ann.id}`, { transfers_locked }));

  await succeeded(ann.patch(ME, { transfers_disabled: true }));
  expect(await send()).toBe('transfers_locked');
  expect((await ann.patch(ME, { transfers_disabled: false })).status).toBe(402);
  await staffLock(true);
  const lift = { transfers_disabled: false, transfers_locked: false, current_password: PASSWORD };
  expect(await succeeded(ann.patch(ME, lift))).toMatchObject({
    transfers_disabled: false,
    transfers_locked: true,
  });
  expect([await send(), await ann.balance()]).toEqual(['transfers_locked', 10]);
  await staffLock(false);
  expect([await send(), await ann.balance()]).toEqual([undefined, 9]);
});

it('gives my scripts passwords that I can revoke', async () => {
  const [ann, bob] = [await customer(), await customer()];
  const path = `${C}/application_passwords`;
  const { id, password } = await succeeded(ann.post(path, { name: 'Budget script' }));
  const script = basic(ann.email, password.replaceAll(' ', ''));
  expect((await script.get(ME)).body.user_id).toBe(ann.id);
  expect((await script.post(path, { name: 'Another' })).status).toBe(403);
  expect((await basic(bob.email, password).get(ME)).status).toBe(401);
  expect((await basic(ann.email, PASSWORD).get(ME)).status).toBe(401);
  expect((await ann.get(path)).body.items).toEqual([
    { id, name: 'Budget script', created_at: expect.any(String), last_used_at: expect.any(String) },
  ]);

  expect((await bob.delete(`${path}/${id}`)).status).toBe(404);
  await succeeded(ann.delete(`${path}/${id}`));
  await outliveCaches();
  expect((await script.get(ME)).body.code).toBe('invalid_credentials');
});
