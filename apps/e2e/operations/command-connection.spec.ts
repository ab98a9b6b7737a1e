import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, request as httpRequest } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Config, issueLocalProof, Keyring, loadKeyring, MovableClock } from '@wallet/platform';
import { A, anonymous, clock, MINUTE, store, wallet } from '../src/harness';

it('takes a local proof only while it is fresh, and only from the secret', async () => {
  const statusWith = async (keyring, ageMs) => {
    const proof = issueLocalProof(keyring, new MovableClock(clock.now() - Date.now() - ageMs));
    const headers = { authorization: `Wallet-CLI ${proof}` };
    return (await anonymous.get(`${A}/settings`, { headers })).status;
  };
  const own = loadKeyring(new Config(store.variables));
  expect(await statusWith(own, 0)).toBe(200);
  expect(await statusWith(own, 2 * MINUTE)).toBe(401);
  expect(await statusWith(new Keyring(['another store’s secret']), 0)).toBe(401);
});

it('gives no proof to a stranger on its port, even one that relays to the store', async () => {
  const seen = [];
  const stranger = createServer((request, response) => {
    const { method, url, headers } = request;
    seen.push([url, headers.authorization]);
    const relayed = httpRequest(store.url + url, { method, headers, agent: false }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(relayed);
  }).listen(0, '127.0.0.1');
  await once(stranger, 'listening');
  const dataDir = mkdtempSync(join(tmpdir(), 'wallet-command-'));
  if (!store.variables.WALLET_SECRET)
    cpSync(join(store.dataDir, 'secret'), join(dataDir, 'secret'));
  writeFileSync(join(dataDir, 'address'), `http://127.0.0.1:${stranger.address().port}`);

  await wallet(['keys', 'list'], { env: { WALLET_DATA_DIR: dataDir } });
  await once(stranger.close(), 'close');
  rmSync(dataDir, { recursive: true });
  expect(seen).toEqual([['/healthz', undefined]]);
});

it('answers no challenge from a caller without the secret', async () => {
  const headers = { 'x-wallet-challenge': 'made.up' };
  const answer = await anonymous.get('/healthz', { headers });
  expect([answer.status, answer.headers['x-wallet-challenge']]).toEqual([200, undefined]);
});

it('makes no store of a mistyped directory', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'wallet-command-'));
  for (const args of [['balance', 42], ['verify']]) {
    const { status, stderr } = await wallet(args, {
      store: null,
      cwd,
      env: { WALLET_DATA_DIR: 'dtaa' },
    });
    expect([status, stderr]).toEqual([1, expect.stringContaining('There is no store in')]);
  }
  expect(readdirSync(cwd)).toEqual([]);
  rmSync(cwd, { recursive: true });
});

it('tries again under the same key, and says how to settle a change that got no answer', async () => {
  const keys = [];
  const flaky = createServer((request, response) => {
    if (keys.push(request.headers['idempotency-key']) > 1) return void request.socket.destroy();
    response.writeHead(429, { 'retry-after': '1' });
    response.end(JSON.stringify({ code: 'too_many_requests', message: 'Too many requests.' }));
  }).listen(0, '127.0.0.1');
  await once(flaky, 'listening');
  const env = {
    WALLET_URL: `http://127.0.0.1:${flaky.address().port}`,
    WALLET_KEY: 'ck_1',
    WALLET_KEY_SECRET: 'cs_1',
  };
  const accept = () => wallet(['requests', 'accept', 1], { store: null, env });

  const lost = await accept();
  await once(flaky.close(), 'close');
  expect(keys).toEqual([expect.any(String), keys[0]]);
  expect(lost).toMatchObject({
    status: 3,
    stderr: expect.stringContaining(`--idempotency-key=${keys[0]}`),
  });
  expect(await accept()).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('ECONNREFUSED'),
  });
});

it('lists and retries the events that were set aside', async () => {
  const printed = async (name) =>
    JSON.parse((await wallet(['set-aside', name, '--format=json'])).stdout);
  expect(await Promise.all(['list', 'retry'].map(printed))).toEqual([
    [],
    { handled: 0, failed: 0 },
  ]);
});
