import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { A, C, privateStore, succeeded, wallet, webhookReceiver } from '../src/harness';

const [FIRST, SECOND, THIRD] = [1, 2, 3].map(() => randomBytes(32).toString('hex'));

test('a store, and its backup, need only the last secret after two retirements', async () => {
  const store = await privateStore({ WALLET_SECRET: FIRST });
  await store.settings({ transfers: { enabled: true } });
  const [ann, bob] = [await store.customer({ balance: 100 }), await store.customer()];
  const receiver = await webhookReceiver(['wallet.balance_changed'], {}, store);
  const transfer = { recipient_id: bob.id, amount: 10, note: 'Lunch' };
  await succeeded(ann.post(`${C}/send_otp`, transfer));
  await succeeded(ann.post(`${C}/verify_otp/${await store.nextCode(ann)}`, transfer));
  const { head } = await succeeded(store.admin.get(`${A}/ledger/verify`));
  const retire = (WALLET_SECRET: string, known = head) =>
    wallet(['secret', 'retire', `--head=${known}`], { store, env: { WALLET_SECRET } });
  const refused = (text: RegExp) => ({ status: 1, stderr: expect.stringMatching(text) });

  for (const [old, current, amount] of [
    [FIRST, SECOND, 7],
    [SECOND, THIRD, 8],
  ] as const) {
    const both = `${current},${old}`;
    await store.stop();
    expect(await retire(both)).toMatchObject(refused(/has not run with/));
    await store.restart(undefined, { WALLET_SECRET: both });
    expect(await retire(both)).toMatchObject(refused(/is running|Another process/));
    await store.stop();
    expect(await retire(both, '999:abc')).toMatchObject(refused(/does not verify/));
    expect(await retire(both)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Retired/),
    });

    await expect(store.restart(undefined, { WALLET_SECRET: `${old},${current}` })).rejects.toThrow(
      'has been retired',
    );
    await store.restart(undefined, { WALLET_SECRET: current });
    await succeeded(store.admin.post(`${A}/wallets/${bob.id}/credit`, { amount }));
    await receiver.next({ event: 'wallet.balance_changed', amount: `${amount}.00` });
    const query = { user_id: bob.id, type: 'transfer' };
    const { items } = await succeeded(store.admin.get(`${A}/transactions`, { query }));
    expect(items).toMatchObject([{ note: 'Lunch' }]);
    expect(await wallet(['verify', `--head=${head}`], { store })).toMatchObject({ status: 0 });
  }
  expect(await wallet(['rebuild'], { store })).toMatchObject({ status: 0 });
  expect(store.serverLog()).not.toMatch(/"level":"error"|snapshot was changed/);

  const file = join(store.dataDir, '..', 'retired.backup');
  expect(await wallet(['backup', file], { store })).toMatchObject({ status: 0 });
  const elsewhere = {
    WALLET_DATA_DIR: `${file}.data`,
    DATABASE_URL: undefined,
    EVENTSTORE_URL: undefined,
    KAFKA_BROKERS: undefined,
  };
  expect(await wallet(['restore', file], { store, env: elsewhere })).toMatchObject({ status: 0 });
}, 600_000);
