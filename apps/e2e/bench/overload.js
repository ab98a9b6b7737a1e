// Measures a new store's capacity for transfers on PostgreSQL, then offers it five times as much.
// Usage: npm run bench:overload [-- seconds]. Memory is read from /proc, so it needs Linux.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../../../tools/free-port.js';
import { startPostgres } from '../../../tools/postgres.js';
import { LoadClient } from './overload-client.js';

const WALLET = resolve(import.meta.dirname, '../../../dist/wallet.js');
const A = 'wkwp-wallet/v1';
const [CUSTOMERS, CALLERS, NO_LIMIT] = [100, 64, 1_000_000];
const seconds = Number(process.argv[2] ?? 15);

const home = mkdtempSync(join(tmpdir(), 'wallet-bench-'));
const postgres = await startPostgres();
const port = await freePort();
const env = {
  PATH: process.env.PATH,
  DATABASE_URL: postgres.url,
  HOST: '127.0.0.1',
  PORT: String(port),
  WALLET_DATA_DIR: home,
  WALLET_ADMIN_EMAIL: 'admin@example.com',
  WALLET_ADMIN_PASSWORD: randomUUID(),
  WALLET_LOG_LEVEL: 'error',
};
const server = spawn(process.execPath, [WALLET, 'serve'], { env, cwd: home, stdio: 'inherit' });
const exited = once(server, 'exit');
let proof = {};

async function call(method, path, body) {
  const response = await fetch(`http://127.0.0.1:${port}/wp-json/${path}`, {
    method,
    headers: { ...proof, 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`${path} gave ${await response.text()}`);
  return { ...(await response.json()), cookies: response.headers.getSetCookie() };
}

/** Gives the customers, and leaves an API key in `proof`. */
async function prepare() {
  const isReady = () =>
    fetch(`http://127.0.0.1:${port}/readyz`).then(
      ({ ok }) => ok,
      () => false,
    );
  while (!(await isReady())) {
    if (server.exitCode !== null) throw new Error('The store did not start.');
    await sleep(200);
  }
  const login = { login: env.WALLET_ADMIN_EMAIL, password: env.WALLET_ADMIN_PASSWORD };
  const { nonce, cookies } = await call('POST', 'wkwc_wallet/v1/login', login);
  proof = { 'x-wp-nonce': nonce, cookie: cookies.map((set) => set.split(';')[0]).join('; ') };
  await call('PATCH', `${A}/settings`, { transfers: { enabled: true } });
  const limits = { rate_limit: NO_LIMIT, burst: NO_LIMIT };
  const key = await call('POST', `${A}/api_keys`, {
    description: 'Load',
    scope: 'read_write',
    ...limits,
  });
  proof = { authorization: `Basic ${btoa(`${key.consumer_key}:${key.consumer_secret}`)}` };

  const customer = async (_, index) => {
    const email = `c${index}@example.com`;
    const { user_id: id } = await call('POST', `${A}/customers`, { email });
    await call('POST', `${A}/wallets/${id}/credit`, { amount: 1_000_000 });
    return { id, email };
  };
  return Promise.all(Array.from({ length: CUSTOMERS }, customer));
}

function transfersAmong(customers) {
  let sent = 0;
  return () => {
    const [from, to] = [customers[sent++ % CUSTOMERS], customers[sent % CUSTOMERS]];
    const body = `{"sender_id":${from.id},"recipient_email":"${to.email}","amount":1}`;
    return (
      `POST /wp-json/walletpro/v1/transfers HTTP/1.1\r\nhost: localhost\r\n` +
      `authorization: ${proof.authorization}\r\nidempotency-key: ${sent}\r\n` +
      `content-type: application/json\r\ncontent-length: ${body.length}\r\n\r\n${body}`
    );
  };
}

function report(name, tally) {
  const [, peakKb] = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${server.pid}/status`, 'utf8'));
  console.log(`${name}: ${tally}\n  peak memory so far: ${Math.round(peakKb / 1024)} MB`);
  return tally;
}

try {
  const client = new LoadClient(port, transfersAmong(await prepare()));
  const warmUp = await client.inTurn(CALLERS, 3);
  const before = report('Capacity', await client.inTurn(CALLERS, 5));
  const offered = 5 * before.rate;
  const during = report(`Offered ${offered} a second`, await client.atRate(offered, seconds));
  client.hangUp();
  const after = report('Straight afterwards', await client.inTurn(CALLERS, 5));
  client.hangUp();

  const total = (outcome) =>
    [warmUp, before, during, after].reduce((sum, tally) => sum + tally.count(outcome), 0);
  const [confirmed, unknown] = [total(200), total('503 unknown') + total('cut off')];
  const { ok } = await call('GET', `${A}/ledger/verify`);
  const { total: stored } = await call('GET', `${A}/transfers?per_page=1`);
  console.log(
    `${confirmed} transfers were confirmed, ${unknown} unknown and ${stored} are stored.`,
  );
  console.log(ok ? 'The ledger verifies.' : 'The ledger does not verify.');
  if (!ok || stored < confirmed || stored > confirmed + unknown) process.exitCode = 1;
} finally {
  server.kill();
  await exited;
  await postgres.stop();
  rmSync(home, { recursive: true, force: true });
}
