import {
  A,
  admin,
  anonymous,
  basic,
  C,
  clock,
  customer,
  DAY,
  nextCode,
  nextMail,
  nextToken,
  outliveCaches,
  P,
  PASSWORD,
  settings,
  signIn,
  succeeded,
  uniqueEmail,
} from '../harness';

const ME = `${C}/me`;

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
  await settings({ store: { country: 'GB' } });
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
  const asked = await succeeded(ann.patch(ME, { email, current_password: PASSWORD }));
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
  await succeeded(ann.patch(ME, { email: bob.email, current_password: PASSWORD }));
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
