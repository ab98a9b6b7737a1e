import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from '../../../tools/dependencies.js';
import { Deployment, linesAtLevel } from '../src/harness/processes/deployment.js';
import { AMOUNT, OPENING_BALANCE } from './workloads.js';

export const WALLET = join(root, 'dist', 'wallet.js');
export const ADMIN_API = '/wp-json/wkwp-wallet/v1';
const NO_LIMIT = 1_000_000;
const METRICS_TOKEN = crypto.randomUUID();

const emailOf = (id) => `customer${id}@example.com`;
const dollars = (cents) => (cents / 100).toFixed(2);

/** A process's memory in MB: `VmHWM` is its peak, and `VmRSS` what it has now. It needs Linux. */
export const memoryOf = (pid, field) =>
  new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1] / 1024;

/** The built `wallet serve`, with funded wallets, an API key and transfers switched on. */
export class Product {
  static async open({ variables, processes, wallets }) {
    const directory = mkdtempSync(join(tmpdir(), 'wallet-bench-'));
    const deployment = await Deployment.create({
      size: { provision: () => ({ WALLET_METRICS_TOKEN: METRICS_TOKEN }) },
      entry: WALLET,
      directory,
      variables,
      processes,
    });
    process.once('exit', () => {
      void deployment.signal('SIGKILL');
      rmSync(directory, { recursive: true, force: true, maxRetries: 5 });
    });
    const product = new Product(deployment);
    await deployment.start();
    await product.#makeKey();
    await product.#fund(wallets);
    await product.switchMails(false);
    return product;
  }

  constructor(deployment) {
    this.deployment = deployment;
    [this.url] = deployment.urls;
    this.transferUrl = `${this.url}/wp-json/walletpro/v1/transfers`;
  }

  transfer(sender_id, recipientId) {
    return { sender_id, recipient_email: emailOf(recipientId), amount: dollars(AMOUNT) };
  }

  async call(method, path, body, headers = { authorization: this.authorization }) {
    const isText = typeof body === 'string';
    const response = await fetch(this.url + path, {
      method,
      headers: { 'content-type': isText ? 'text/csv' : 'application/json', ...headers },
      body: isText ? body : JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${path} gave ${response.status}: ${await response.text()}`);
    return response;
  }

  async json(...request) {
    return (await this.call(...request)).json();
  }

  async prepareFor({ fee }) {
    const transfers = { enabled: true, fee_type: fee ? 'fixed' : 'none', fee_amount: dollars(fee) };
    await this.json('PATCH', `${ADMIN_API}/settings`, { transfers });
    await this.#outliveCaches();
  }

  async switchMails(enabled) {
    for (const id of ['transfer_sent', 'transfer_received'])
      await this.json('PUT', `${ADMIN_API}/email_templates/${id}`, { enabled });
    await this.#outliveCaches();
  }

  /** A history waits for the read model. Each process's metrics tell of its consumers. Mail comes last. */
  async settle() {
    await this.json('GET', `${ADMIN_API}/transactions?user_id=2&per_page=1`);
    const headers = { authorization: `Bearer ${METRICS_TOKEN}` };
    for (const { url } of this.deployment.processes) {
      const scrape = async () => (await fetch(`${url}/metrics`, { headers })).text();
      while (/^wallet_consumer_lag_seconds\S+ (?!0$)/m.test(await scrape())) await sleep(20);
    }
    const unsent = `${ADMIN_API}/notifications?status=pending&per_page=1`;
    while ((await this.json('GET', unsent)).total > 0) await sleep(100);
  }

  async verify(transfers, unknown = 0) {
    const report = await this.json('GET', `${ADMIN_API}/ledger/verify`);
    const { total } = await this.json('GET', `${ADMIN_API}/transfers?per_page=1`);
    const [error] = linesAtLevel(this.deployment.lines, 'error');
    if (error) throw new Error(`The store logged an error: ${error}`);
    if (!report.ok) throw new Error(`The ledger does not verify: ${JSON.stringify(report)}`);
    if (total < transfers || total > transfers + unknown)
      throw new Error(`${transfers} transfers were made, not ${total}`);
  }

  close() {
    return this.deployment.signal('SIGTERM');
  }

  async #outliveCaches() {
    if (this.deployment.processes.length > 1) await sleep(2000);
  }

  async #makeKey() {
    const { WALLET_ADMIN_EMAIL: login, WALLET_ADMIN_PASSWORD: password } =
      this.deployment.variables;
    const answer = await this.call(
      'POST',
      '/wp-json/wkwc_wallet/v1/login',
      { login, password },
      {},
    );
    const cookie = answer.headers.getSetCookie()[0].split(';')[0];
    const key = await this.json(
      'POST',
      `${ADMIN_API}/api_keys`,
      { description: 'Benchmark', scope: 'read_write', rate_limit: NO_LIMIT, burst: NO_LIMIT },
      { cookie, 'x-wp-nonce': (await answer.json()).nonce },
    );
    this.authorization = `Basic ${btoa(`${key.consumer_key}:${key.consumer_secret}`)}`;
  }

  async #fund(wallets) {
    const rows = Array.from(
      { length: wallets },
      (_, index) => `${index + 1},${emailOf(index + 1)},${dollars(OPENING_BALANCE)}`,
    );
    const file = ['user_id,email,amount', ...rows].join('\n');
    await this.json('POST', `${ADMIN_API}/imports/balances`, file);
  }
}
