import { execFile } from 'node:child_process';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { SERVICE_NAMES } from '@wallet/contracts';
import { A, succeeded } from '../src/harness';
import { inherited } from '../src/harness/processes/deployment.js';
import { Store } from '../src/harness/store';
import { deploy } from './cluster';

/** The output of the application's own `build` target. */
const mainOf = ([name]: string[]) =>
  fileURLToPath(new URL(`../../${name}/dist/main.js`, import.meta.url));

test('a store runs from the main.ts of each application, and each stops cleanly', async () => {
  const processes = ['gateway', ...SERVICE_NAMES].map((name) => [name]);
  const deployment = await deploy({}, processes, mainOf);
  const store = new Store(deployment);
  try {
    // This waits until the gateway hears from every service.
    await deployment.start();
    const staff = await store.adminSession();
    const { user_id: id } = await succeeded(
      staff.post(`${A}/customers`, { email: 'a@example.com' }),
    );
    await succeeded(staff.post(`${A}/wallets/${id}/credit`, { amount: 12 }));

    expect(await succeeded(staff.get(`${A}/wallets/${id}`))).toMatchObject({ balance: 12 });
    expect((await fetch(`${store.url}/admin`)).status).toBe(200);
    expect(await store.stop()).toEqual(processes.map(() => 0));
  } finally {
    await store.kill();
  }
}, 240_000);

test('a main.ts without a cluster says which variable is missing', async () => {
  const options = { cwd: tmpdir(), env: inherited() };
  await expect(
    promisify(execFile)(process.execPath, [mainOf(['payments'])], options),
  ).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^Error: KAFKA_BROKERS must be set/),
  });
});
