import {
  A,
  admin,
  anonymous,
  basic,
  C,
  customer,
  nextMail,
  nextToken,
  outliveCaches,
  PASSWORD,
  signIn,
  store,
  succeeded,
  uniqueEmail,
  wallet,
} from '../harness';

const FRESH = 'a fresh password';

const CHANGES = {
  'the customer': (ann, password) => ann.patch(`${C}/me`, { password, current_password: PASSWORD }),
  staff: (ann, password) => admin.patch(`${A}/customers/${ann.id}`, { password }),
  async 'a reset'(ann, password) {
    await succeeded(anonymous.post(`${C}/password_reset`, { login: ann.email }));
    return anonymous.post(`${C}/password_reset/confirm`, { token: await nextToken(ann), password });
  },
};

const addScript = (who, name) => succeeded(who.post(`${C}/application_passwords`, { name }));

function expectTooCommon({ status, body }) {
  expect([status, body.code]).toEqual([400, 'rest_invalid_param']);
  expect(body.data.params.password).toContain('too common');
}

describe.each(Object.entries(CHANGES))('a change of password by %s', (_, change) => {
  it('revokes the application passwords, and tells the customer which', async () => {
    const [ann, bob] = [await customer(), await customer()];
    const script = basic(ann.email, (await addScript(ann, 'Budget')).password);
    await addScript(ann, '<b>Intruder</b>');
    const bobsScript = basic(bob.email, (await addScript(bob, 'Other')).password);
    await succeeded(script.get(`${C}/me`));

    await succeeded(change(ann, FRESH));
    await outliveCaches();
    expect((await script.get(`${C}/me`)).status).toBe(401);
    await succeeded(bobsScript.get(`${C}/me`));
    const { text, html } = await nextMail(ann, 'password_changed');
    expect(text).toContain('revoked: “Budget”, “<b>Intruder</b>”.');
    expect(html).not.toContain('<b>Intruder');
    const me = await succeeded((await signIn(ann.email, FRESH)).get(`${C}/me`));
    expect(me.revoked_application_passwords).toMatchObject([
      { name: 'Budget' },
      { name: '<b>Intruder</b>' },
    ]);
  });

  it('refuses a common password, and changes nothing', async () => {
    const ann = await customer();
    const script = basic(ann.email, (await addScript(ann, 'Budget')).password);
    expectTooCommon(await change(ann, 'Password1!'));
    await signIn(ann.email, PASSWORD);
    await succeeded(script.get(`${C}/me`));
  });
});

it('names revoked passwords in a reworded mail too, and only those of the latest change', async () => {
  const template = `${A}/email_templates/password_changed`;
  await succeeded(admin.put(template, { body: 'Your password is new.' }));
  try {
    const ann = await customer();
    await addScript(ann, 'Budget');
    await succeeded(CHANGES.staff(ann, FRESH));
    expect((await nextMail(ann, 'password_changed')).text).toContain('“Budget”');
    const exported = await succeeded(admin.get(`${A}/customers/${ann.id}/export`));
    expect(exported.revoked_application_passwords).toMatchObject([{ name: 'Budget' }]);

    await succeeded(CHANGES.staff(ann, PASSWORD));
    expect((await nextMail(ann, 'password_changed')).text.trim()).toBe('Your password is new.');
    const me = await succeeded((await ann.signIn()).get(`${C}/me`));
    expect(me.revoked_application_passwords).toEqual([]);
  } finally {
    await succeeded(admin.put(template, { reset: true }));
  }
});

it('opens no account with a common password', async () => {
  const account = { email: uniqueEmail(), password: 'password' };
  expectTooCommon(await anonymous.post(`${C}/register`, account));
  expectTooCommon(await admin.post(`${A}/customers`, { ...account, roles: ['administrator'] }));
  // A cluster's gateways share one data directory here, so the command is told where to go.
  const key = await succeeded(
    admin.post(`${A}/api_keys`, { description: 'Command', scope: 'read_write' }),
  );
  const env = {
    WALLET_URL: store.url,
    WALLET_KEY: key.consumer_key,
    WALLET_KEY_SECRET: key.consumer_secret,
  };
  const { status, stderr } = await wallet(
    ['customers', 'create', account.email, '--password-stdin'],
    { env, input: 'password\n' },
  );
  expect([status === 0, stderr]).toEqual([false, expect.stringContaining('too common')]);
});
