import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { A, C, privateStore, succeeded, wallet, webhookReceiver } from '../src/harness';

test('after a rotation all that is old still works, and the new secret signs', async () => {
  const store = await privateStore({
    DATABASE_URL: undefined,
    EVENTSTORE_URL: undefined,
    KAFKA_BROKERS: undefined,
  });
  await store.settings({ transfers: { enabled: true } });
  const [ann, bob] = [await store.customer({ balance: 100 }), await store.customer()];
  const receiver = await webhookReceiver(['wallet.balance_changed'], {}, store);
  const session = await ann.signIn();
  const transfer = { recipient_id: bob.id, amount: 10, note: 'Lunch' };
  const requestCode = async () => {
    await succeeded(session.post(`${C}/send_otp`, transfer));
    return store.nextCode(ann);
  };
  const send = (code) => succeeded(session.post(`${C}/verify_otp/${code}`, transfer));
  const verify = () => succeeded(store.admin.get(`${A}/ledger/verify`));
  await send(await requestCode());
  const oldCode = await requestCode();
  const passwordless = await store.customer({ password: undefined });
  const link = await succeeded(store.admin.post(`${A}/customers/${passwordless.id}/login_link`));
  const { pathname, search } = new URL(link.url);
  const cookie = (await store.anonymous.post(pathname + search)).headers['set-cookie'][0].split(
    ';',
  )[0];
  const nonce = await succeeded(
    store.anonymous.get('/wp-admin/admin-ajax.php?action=rest-nonce', { headers: { cookie } }),
  );
  const changePhone = (otp?) =>
    store.anonymous.patch(
      `${C}/me`,
      { phone: '+12025550143', otp },
      { headers: { cookie, 'x-wp-nonce': nonce } },
    );
  await changePhone();
  const accountCode = await store.nextCode(passwordless);
  const before = await verify();
  const file = join(store.dataDir, 'secret');
  const oldSecret = readFileSync(file, 'utf8').trim();

  const [oldBackup, newBackup] = ['old', 'new'].map((name) =>
    join(store.dataDir, `${name}.backup`),
  );
  await wallet(['backup', oldBackup], { store });

  const { stdout } = await wallet(['secret', 'rotate'], { store });
  await store.restart();

  const [newSecret, ...older] = readFileSync(file, 'utf8').trim().split('\n');
  const [, newId] = /\(id (\w+)\)/.exec(stdout);
  expect([older, statSync(file).mode & 0o777]).toEqual([[oldSecret], 0o600]);
  expect(stdout).not.toContain(newSecret);

  await send(oldCode);
  await succeeded(changePhone(accountCode));
  await succeeded(store.admin.post(`${A}/wallets/${bob.id}/credit`, { amount: 7 }));
  await receiver.next({ event: 'wallet.balance_changed', amount: '7.00' });
  const query = { user_id: bob.id, type: 'transfer' };
  expect((await succeeded(store.admin.get(`${A}/transactions`, { query }))).items).toMatchObject([
    { note: 'Lunch' },
    { note: 'Lunch' },
  ]);
  expect(await verify()).toMatchObject({ ok: true, head: expect.stringContaining(`:${newId}`) });
  expect(before.head).not.toContain(`:${newId}`);

  await wallet(['backup', newBackup], { store });
  const check = (backup, env?) => wallet(['restore', '--check', backup], { store, env });
  expect([await check(oldBackup), await check(newBackup)]).toMatchObject([
    { status: 0 },
    { status: 0 },
  ]);
  expect(await check(newBackup, { WALLET_SECRET: oldSecret })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`secret is missing (id ${newId})`),
  });

  await expect(store.restart(undefined, { WALLET_SECRET: newSecret })).rejects.toThrow(
    'lacks a secret that this store has used',
  );
  await store.restart(undefined, { WALLET_SECRET: `${newSecret},${oldSecret}` });
  expect(await bob.balance()).toBe(27);
  expect(await wallet(['secret', 'rotate'], { store })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('comes from WALLET_SECRET'),
  });
}, 240_000);
