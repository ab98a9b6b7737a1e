// Imports opening balances for new customers into a new store on PostgreSQL, and then credits for them.
// Usage: npm run bench:import [-- rows]. Memory and CPU time are read from /proc, so it needs Linux.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { freePort } from './free-port.js';
import { startPostgres } from './postgres.js';

const WALLET = resolve(import.meta.dirname, '../dist/wallet.js');
const TICKS_PER_SECOND = 100;
const rows = Number(process.argv[2] ?? 100_000);

function usageOf(pid) {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8')
    .split(') ')[1]
    .split(' ')
    .slice(11);
  const [, peakKb] = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'));
  return { cpu: (Number(user) + Number(system)) / TICKS_PER_SECOND, peakMb: peakKb / 1024 };
}

const home = mkdtempSync(join(tmpdir(), 'wallet-bench-'));
const lines = Array.from(
  { length: rows },
  (_, n) => `${n + 1},c${n}@example.com,${(n % 500) + 1}.25`,
);
writeFileSync(join(home, 'balances.csv'), ['user_id,email,amount', ...lines].join('\n'));
writeFileSync(join(home, 'longer.csv'), ['user_id,email,amount', '1,,7', ...lines].join('\n'));

const postgres = await startPostgres();
const env = {
  PATH: process.env.PATH,
  DATABASE_URL: postgres.url,
  WALLET_SECRET: crypto.randomUUID(),
  HOST: '127.0.0.1',
  PORT: String(await freePort()),
  WALLET_DATA_DIR: home,
  WALLET_ADMIN_EMAIL: 'admin@example.com',
  WALLET_ADMIN_PASSWORD: crypto.randomUUID(),
  WALLET_LOG_LEVEL: 'warn',
};
// The flag is the one with which deploy/Dockerfile limits the heap's growth.
const serve = ['--heap-growing-percent=50', WALLET, 'serve'];
const server = spawn(process.execPath, serve, { env, cwd: home, stdio: 'inherit' });
const exited = once(server, 'exit');

async function measure(name, ...args) {
  const [start, before] = [performance.now(), usageOf(server.pid)];
  const { stdout } = await promisify(execFile)(process.execPath, [WALLET, 'import', ...args], {
    env,
    cwd: home,
  });
  const { cpu, peakMb } = usageOf(server.pid);
  const seconds = (performance.now() - start) / 1000;
  console.log(
    `${name}: ${/posted +(\d+)/.exec(stdout)[1]} of ${rows} rows posted in ${seconds.toFixed(1)} s.`,
    `The server used ${(cpu - before.cpu).toFixed(1)} s of CPU and has peaked at ${peakMb.toFixed(0)} MB.`,
  );
  return /batch +(\S+)/.exec(stdout)?.[1];
}

try {
  const isReady = () =>
    fetch(`http://127.0.0.1:${env.PORT}/readyz`).then(
      ({ ok }) => ok,
      () => false,
    );
  while (!(await isReady())) {
    if (server.exitCode !== null) throw new Error('The store did not start.');
    await sleep(200);
  }
  await measure('First run', 'balances', 'balances.csv');
  await measure('Repeat', 'balances', 'balances.csv');
  await measure('The same rows as credits', 'credits', 'balances.csv');
  const batch = await measure('Repeat', 'credits', 'balances.csv');
  await measure('Extended by a row', 'credits', 'longer.csv', '--batch', batch);
} finally {
  server.kill();
  await exited;
  await postgres.stop();
  rmSync(home, { recursive: true, force: true });
}
