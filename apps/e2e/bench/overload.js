// Measures a new store's capacity for transfers on PostgreSQL, then offers it five times as much.
// Usage: npm run bench:overload [-- seconds]. Memory is read from /proc, so it needs Linux.
import { startPostgres } from '../../../tools/postgres.js';
import { LoadClient } from './load-client.js';
import { memoryOf, Product } from './product.js';
import { WORKLOADS } from './workloads.js';

const WALLETS = 1000;
const seconds = Number(process.argv[2] ?? 15);

const postgres = await startPostgres();
const product = await Product.open({ variables: { DATABASE_URL: postgres.url }, wallets: WALLETS });
await product.prepareFor(WORKLOADS.uniform);
const client = new LoadClient(product, () => WORKLOADS.uniform.pair(WALLETS));

function report(name, tally) {
  const peak = memoryOf(product.deployment.processes[0].pid, 'VmHWM');
  console.log(`${name}: ${tally}\n  peak memory so far: ${Math.round(peak)} MB`);
  return tally;
}

const warmUp = await client.inTurn({ seconds: 10 });
const before = report('Capacity', await client.inTurn({ seconds: 5 }));
const offered = 5 * before.rate;
const during = report(`Offered ${offered} a second`, await client.atRate(offered, seconds));
client.hangUp();
const after = report('Straight afterwards', await client.inTurn({ seconds: 5 }));
client.hangUp();

const total = (outcome) =>
  [warmUp, before, during, after].reduce((sum, tally) => sum + tally.count(outcome), 0);
const [confirmed, unknown] = [total(200), total('503 unknown') + total('cut off')];
await product.verify(confirmed, unknown);
console.log(`The ledger verifies, and agrees with ${confirmed} confirmed and ${unknown} unknown.`);
await product.close();
await postgres.stop();
