import { spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { runSql } from '../../../tools/postgres.js';
import { sendTransfers } from './load-client.js';
import { ADMIN_API, memoryOf, Product, WALLET } from './product.js';
import { median, percentile } from './tally.js';
import { WORKLOADS } from './workloads.js';

const SAMPLES = 200;
const ROUNDS = 7;

const readsOf = (wallets) => ({
  history: () => `/transactions?user_id=${randomInt(1, wallets)}`,
  statement: () => `/wallets/${randomInt(1, wallets)}/statement`,
  all_entries: () => '/transactions',
  all_transfers: () => '/transfers',
  wallet_list: () => '/wallets',
  wallets_by_balance: () => '/wallets?sort=balance_desc',
  analytics_summary: () => '/analytics/summary?window=365',
  analytics_chart: () => '/analytics/chart?days=365',
});

async function secondsOf(work) {
  const startedAt = performance.now();
  await work();
  return (performance.now() - startedAt) / 1000;
}

const rounded = (value) => Number(value.toFixed(1));

/** The reads take turns, so that a vacuum or a snapshot does not fall on one of them alone. */
async function timeReads(product, wallets) {
  const reads = Object.entries(readsOf(wallets)).map(([name, path]) => ({ name, path, times: [] }));
  for (let sample = 0; sample < SAMPLES; sample++)
    for (const { path, times } of reads)
      times.push(1000 * (await secondsOf(() => product.json('GET', ADMIN_API + path()))));
  return Object.fromEntries(
    reads.map(({ name, times }) => [name, rounded(percentile(times, 0.95))]),
  );
}

/** Runs the `wallet` command against the store, and watches the server's memory meanwhile. */
async function runCommand({ deployment }, args) {
  const [{ pid, port, directory }] = deployment.processes;
  const before = memoryOf(pid, 'VmRSS');
  const command = spawn(process.execPath, [WALLET, ...args], {
    cwd: directory,
    env: { ...deployment.variables, PORT: String(port) },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let [bytes, most] = [0, before];
  command.stdout.on('data', (chunk) => (bytes += chunk.length));
  const watch = setInterval(() => (most = Math.max(most, memoryOf(pid, 'VmRSS'))), 100);
  const seconds = await secondsOf(() => once(command, 'close'));
  clearInterval(watch);
  if (command.exitCode !== 0) throw new Error(`wallet ${args.join(' ')} failed`);
  return {
    seconds: rounded(seconds),
    output_mb: rounded(bytes / 2 ** 20),
    server_grew_mb: Math.round(most - before),
  };
}

async function bytesBySchema(databaseUrl) {
  const rows = await runSql(
    databaseUrl,
    `SELECT schemaname, sum(pg_total_relation_size(relid)) AS bytes FROM pg_stat_user_tables GROUP BY 1`,
  );
  return new Map(rows.map(({ schemaname, bytes }) => [schemaname, Number(bytes)]));
}

const send = ({ product, wallets }, options) =>
  sendTransfers(product, () => WORKLOADS.uniform.pair(wallets), options);

/** Fills a store on PostgreSQL through the API, with ten transfers for each wallet. */
async function fill(databaseUrl, wallets) {
  const product = await Product.open({ variables: { DATABASE_URL: databaseUrl }, wallets });
  const empty = await bytesBySchema(databaseUrl);
  await product.prepareFor(WORKLOADS.uniform);
  const { transfers } = await send({ product, wallets }, { count: 10 * wallets });
  const stored = [...(await bytesBySchema(databaseUrl))]
    .map(([schema, bytes]) => [schema, Math.round((bytes - empty.get(schema)) / transfers)])
    .filter(([, bytes]) => bytes > 0);
  return { product, wallets, transfers, bytes_per_transfer: Object.fromEntries(stored), rates: [] };
}

async function measure({ product, rates, ...facts }) {
  const { deployment } = product;
  const peak = () => Math.round(memoryOf(deployment.processes[0].pid, 'VmHWM'));
  const result = {
    ...facts,
    rates,
    rate: median(rates),
    p95_ms: await timeReads(product, facts.wallets),
    peak_rss_mb: peak(),
  };
  await deployment.signal('SIGKILL');
  result.restart_after_kill_s = rounded(await secondsOf(() => deployment.start()));
  await deployment.signal('SIGTERM');
  result.restart_s = rounded(await secondsOf(() => deployment.start()));
  result.export = await runCommand(product, ['export', 'transactions']);
  result.verify = await runCommand(product, ['verify']);
  result.peak_rss_mb = Math.max(result.peak_rss_mb, peak());
  await product.close();
  return result;
}

/** The two full stores take turns, since a shared machine's speed drifts while they fill. */
export async function measureGrowth(newDatabase, { seconds, say }) {
  const large = await fill(await newDatabase('large'), 100_000);
  const small = await fill(await newDatabase('small'), 10_000);
  for (let round = 0; round < ROUNDS; round++)
    for (const store of [small, large]) store.rates.push((await send(store, { seconds })).rate);
  const ratio = Number((median(large.rates) / median(small.rates)).toFixed(2));
  say(`The large store has ${ratio} times the small one's rate.`);

  const growth = { ratio };
  for (const [name, store] of Object.entries({ small, large })) {
    growth[name] = await measure(store);
    say(`${name}: ${JSON.stringify(growth[name], null, 2)}`);
  }
  return { growth };
}
