import { openBaseline } from './baseline.js';
import { sendTransfers } from './load-client.js';
import { Product } from './product.js';
import { median } from './tally.js';
import { WORKLOADS } from './workloads.js';

const WALLETS = 10_000;
const ROUNDS = 3;

const summaryOf = (runs) => ({
  rate: Math.round(median(runs.map(({ rate }) => rate))),
  p99_ms: Math.round(median(runs.map(({ p99 }) => p99))),
});

/** Sets a size of the product against the baseline. Each side's money is checked at the end. */
export class Comparison {
  #made = new Map();

  static async open(databaseUrl, { seconds, say }) {
    const baseline = await openBaseline(databaseUrl, WALLETS);
    const poolSizes = {};
    for (const [name, workload] of Object.entries(WORKLOADS))
      poolSizes[name] = await baseline.tune(workload, seconds / 4);
    say(`The baseline's best pool sizes: ${JSON.stringify(poolSizes)}`);
    return Object.assign(new Comparison(), { baseline, poolSizes, seconds, say });
  }

  /** Gives `measure` a warm product, and its result back if the ledger then verifies. */
  async withProduct(size, measure) {
    const product = await Product.open({ ...size, wallets: WALLETS });
    await this.run(product, WORKLOADS.uniform, { seconds: 2 * this.seconds });
    const result = await measure(product);
    await product.verify(this.#made.get(product));
    await product.close();
    return result;
  }

  async run(side, workload, options) {
    await side.prepareFor(workload);
    const run = await sendTransfers(side, () => workload.pair(WALLETS), {
      seconds: this.seconds,
      ...options,
    });
    this.#made.set(side, (this.#made.get(side) ?? 0) + run.transfers);
    return run;
  }

  /** The two sides take turns, and each figure is the median of its rounds. */
  async row(label, product, name, ourOptions) {
    const [theirRuns, ourRuns] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      theirRuns.push(await this.run(this.baseline, WORKLOADS[name]));
      ourRuns.push(await this.run(product, WORKLOADS[name], ourOptions));
    }
    const [baseline, ours] = [summaryOf(theirRuns), summaryOf(ourRuns)];
    const ratio = Number((ours.rate / baseline.rate).toFixed(2));
    this.say(
      `${label}, ${name}: ${ours.rate}/s against ${baseline.rate}/s, ${ratio} times; ` +
        `p99 ${ours.p99_ms} ms against ${baseline.p99_ms} ms`,
    );
    return { ours, baseline, ratio };
  }

  async allRows(label, product) {
    const rows = {};
    for (const name of Object.keys(WORKLOADS)) rows[name] = await this.row(label, product, name);
    const { p50 } = await this.run(product, WORKLOADS.uniform, { callers: 1 });
    this.say(`${label}, one connection: a median of ${p50.toFixed(1)} ms`);
    return { ...rows, one_connection_p50_ms: Number(p50.toFixed(1)) };
  }

  async close() {
    await this.baseline.verify(this.#made.get(this.baseline) ?? 0);
    await this.baseline.close();
  }
}
