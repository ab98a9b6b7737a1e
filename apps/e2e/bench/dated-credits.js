// `npm run bench -- --dated-credits`: what a payment costs a wallet that has received many.
import { readFileSync } from 'node:fs';
import { LoadClient } from './load-client.js';
import { ADMIN_API, Product } from './product.js';
import { median } from './tally.js';

const RECEIVED = [200, 2000, 20_000];
const [TURNS, PAYMENTS_PER_TURN] = [5, 1000];
const DAY_MS = 86_400_000;
const MS_PER_TICK = 10;

function cpuMsOf(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
  return (Number(fields[11]) + Number(fields[12])) * MS_PER_TICK;
}

/** Each has its own expiry time, spread over a year. Together they last for all the turns. */
async function grant(product, userId, count) {
  const rows = Array.from({ length: count }, (_, index) => {
    const expiresAt = new Date(Date.now() + DAY_MS + (index * 365 * DAY_MS) / count);
    return `${userId},${(200_000 / count).toFixed(2)},${expiresAt.toISOString()}`;
  });
  const file = ['user_id,amount,expires_at', ...rows].join('\n');
  await product.json('POST', `${ADMIN_API}/imports/credits`, file);
  const { expiring } = await product.json('GET', `${ADMIN_API}/wallets/${userId}`);
  return expiring.length;
}

async function cpuMsPerPayment(product, load) {
  const [{ pid }] = product.deployment.processes;
  const before = cpuMsOf(pid);
  const tally = await load.inTurn({ count: PAYMENTS_PER_TURN });
  if (tally.count(200) < PAYMENTS_PER_TURN) throw new Error(`Some payments failed: ${tally}`);
  await product.settle();
  load.hangUp();
  return (cpuMsOf(pid) - before) / PAYMENTS_PER_TURN;
}

export async function measureDatedCredits(newDatabase, { say }) {
  const variables = { DATABASE_URL: await newDatabase('dated_credits') };
  const product = await Product.open({ variables, wallets: 2 * RECEIVED.length });
  await product.prepareFor({ fee: 0 });
  const senders = [];
  for (const [index, received] of RECEIVED.entries()) {
    const pair = [index + 1, index + 1 + RECEIVED.length];
    const lots = await grant(product, pair[0], received);
    senders.push({ received, lots, load: new LoadClient(product, () => pair), turns: [] });
  }
  await product.settle();
  // The first turn only warms the server up.
  for (let turn = 0; turn <= TURNS; turn++)
    for (const { load, turns } of senders) turns.push(await cpuMsPerPayment(product, load));
  await product.verify((TURNS + 1) * PAYMENTS_PER_TURN * RECEIVED.length);
  await product.close();

  const rows = senders.map(({ received, lots, turns }) => {
    const cpu_ms = median(turns.slice(1));
    say(`${received} dated credits, kept as ${lots} lots: ${cpu_ms} ms of CPU for each payment`);
    return { received, lots, cpu_ms };
  });
  return { dated_credits: rows };
}
