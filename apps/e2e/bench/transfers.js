// `npm run bench`. The method and the figures are in docs/performance.md.
import { randomBytes } from 'node:crypto';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { startKafka } from '../../../tools/kafka.js';
import { runSql, startPostgres } from '../../../tools/postgres.js';
import { Comparison } from './comparison.js';
import { measureDatedCredits } from './dated-credits.js';
import { measureGrowth } from './growth.js';

const SERVICES =
  'gateway ledger accounts transfers money-requests gifts payments kyc notifications'.split(' ');

const { values: options } = parseArgs({
  options: {
    json: { type: 'boolean' },
    cluster: { type: 'boolean' },
    'dated-credits': { type: 'boolean' },
    growth: { type: 'boolean' },
    seconds: { type: 'string', default: '5' },
  },
});
const seconds = Number(options.seconds);
if (!(seconds > 0)) throw new Error('--seconds must be a positive number');

// Without a handler, Ctrl-C would leave the servers running.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

const say = console.log;
const postgres = await startPostgres();

async function newDatabase(name) {
  await runSql(postgres.url, `CREATE DATABASE ${name}`);
  return Object.assign(new URL(postgres.url), { pathname: name }).href;
}

async function oneProcess(comparison) {
  const variables = { DATABASE_URL: await newDatabase('one_server') };
  const oneServer = await comparison.withProduct({ variables }, async (product) => {
    const rows = await comparison.allRows('One server', product);
    await product.switchMails(true);
    // The clock runs until the last mail is written, which takes far longer than the transfers.
    const brief = { seconds: seconds / 5 };
    const withMails = await comparison.row('One server with mails', product, 'uniform', brief);
    return { ...rows, uniform_with_mails: withMails };
  });
  const embedded = await comparison.withProduct({}, (product) =>
    comparison.row('Embedded', product, 'uniform'),
  );
  const { uniform, fee, hot } = oneServer;
  return {
    ratios: { uniform: uniform.ratio, fee: fee.ratio, hot: hot.ratio },
    one_server: oneServer,
    embedded: { uniform: embedded },
  };
}

async function cluster(comparison) {
  const kafka = await startKafka();
  const variables = {
    DATABASE_URL: await newDatabase('cluster'),
    KAFKA_BROKERS: kafka.brokers,
    WALLET_SECRET: randomBytes(32).toString('hex'),
  };
  const processes = SERVICES.map((service) => [service]);
  const rows = await comparison.withProduct({ variables, processes }, (product) =>
    comparison.allRows('Cluster', product),
  );
  await kafka.stop();
  return { cluster: rows };
}

async function compare(measure) {
  const comparison = await Comparison.open(await newDatabase('baseline'), { seconds, say });
  const result = await measure(comparison);
  await comparison.close();
  return { ...result, baseline_pool_sizes: comparison.poolSizes };
}

function measureChosen() {
  if (options.growth) return measureGrowth(newDatabase, { seconds, say });
  if (options['dated-credits']) return measureDatedCredits(newDatabase, { say });
  return compare(options.cluster ? cluster : oneProcess);
}

const [{ server_version }] = await runSql(postgres.url, 'SHOW server_version');
const machine = `${cpus().length} cores (${cpus()[0].model}), ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}, PostgreSQL ${server_version}`;
say(machine);
const result = await measureChosen();
await postgres.stop();
if (options.json) say(JSON.stringify({ ...result, machine }));
