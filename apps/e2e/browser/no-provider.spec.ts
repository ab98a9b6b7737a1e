import { A, C, eventually, PASSWORD, privateStore, succeeded, uniqueEmail } from '../src/harness';
import { DESKTOP, see, visit } from './visitor';

test('the console of a public store says that mail waits for a provider', async () => {
  // It listens on loopback, but has a proxy in front of it.
  const store = await privateStore({ WALLET_PUBLIC_URL: undefined });
  await succeeded(
    store.anonymous.post(`${C}/register`, { email: uniqueEmail(), password: PASSWORD }),
  );
  await eventually(async () =>
    expect(await succeeded(store.admin.get(`${A}/notifications/status`))).toMatchObject({
      pending: 1,
    }),
  );

  const page = await visit('/admin', { as: 'admin', store, viewport: DESKTOP });
  await see(page, /Mail waits until you set up a provider.* 1 message is waiting/);
  await page.goto(`${store.url}/admin/messages`);
  await see(page, 'Mail waits until a provider is set up');
}, 180_000);
