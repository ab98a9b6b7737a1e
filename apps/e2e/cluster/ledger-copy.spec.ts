import { execFile } from 'node:child_process';
import { dirname } from 'node:path';
import { eventStoreForTests } from '../../../tools/event-store-double.js';
import { A, privateStore, succeeded } from '../src/harness';

let server;

beforeAll(async () => {
  server = await eventStoreForTests();
});
afterAll(() => server.stop());

/** Runs `wallet ledger copy` as the store's operator would. */
function copy(store, to, EVENTSTORE_URL) {
  const args = [globalThis.walletTestRun.entry, 'ledger', 'copy', '--to', to];
  const env = { ...store.variables, EVENTSTORE_URL, WALLET_TEST_CLOCK_OFFSET: '0' };
  return new Promise((resolve) =>
    execFile(process.execPath, args, { env, cwd: dirname(store.dataDir) }, (error, out, err) =>
      resolve({ code: error?.code ?? 0, output: out + err }),
    ),
  );
}

test('a ledger moves to EventStoreDB and back, with its balances, keys and head', async () => {
  const store = await privateStore({ EVENTSTORE_URL: undefined });
  const ann = await store.customer({ balance: 100 });
  const verify = () => succeeded(store.admin.get(`${A}/ledger/verify`));
  const credit = (idempotencyKey) =>
    succeeded(store.admin.post(`${A}/wallets/${ann.id}/credit`, { amount: 5 }, { idempotencyKey }));
  await credit('before the moves');

  for (const [to, EVENTSTORE_URL, balance] of [
    ['eventstore', server.url, 110],
    ['postgres', undefined, 115],
  ]) {
    const before = await verify();
    await store.stop();

    expect(await copy(store, to, server.url)).toEqual({
      code: 0,
      output: expect.stringContaining(`${before.events} events, head ${before.head}.`),
    });

    await store.restart(undefined, { EVENTSTORE_URL });
    expect(await verify()).toEqual({ ...before, ok: true });
    await credit('before the moves');
    await credit(`in ${to}`);
    expect(await ann.balance()).toBe(balance);
  }
}, 180_000);
