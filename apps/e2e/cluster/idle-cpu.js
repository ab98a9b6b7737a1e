// Starts a cluster, leaves it alone, and prints each process's share of one core. Linux only.
// Run `npm run nx -- build e2e` first.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import setup from '../src/harness/processes/setup.js';

const SETTLE_SECONDS = 20;
const MEASURE_SECONDS = 30;

/** User and system time in hundredths of a second, so that ticks per second are per cent. */
function ticksOf({ pid }) {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
  return Number(fields[11]) + Number(fields[12]);
}

process.env.WALLET_TEST_SIZE = 'cluster';
await setup({ rootDir: fileURLToPath(new URL('../../..', import.meta.url)) });
const run = globalThis.walletTestRun;
try {
  const { processes } = run.shared;
  await sleep(SETTLE_SECONDS * 1000);
  const before = processes.map(ticksOf);
  await sleep(MEASURE_SECONDS * 1000);
  const shares = processes.map((each, index) => (ticksOf(each) - before[index]) / MEASURE_SECONDS);
  const show = (name, share) => console.log(`${name.padEnd(16)}${share.toFixed(1).padStart(5)}%`);
  processes.forEach(({ services }, index) => show(String(services), shares[index]));
  show(
    'total',
    shares.reduce((sum, share) => sum + share),
  );
} finally {
  await run.close();
}
