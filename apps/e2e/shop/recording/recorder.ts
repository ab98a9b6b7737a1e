import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { A, admin, clock } from '../../src/harness';
import { idsIn, RECORDINGS, recordsIn, type Step } from '../../src/shop-traffic/recording';
import { reaches } from '../../src/shop-traffic/replay';
import { runJobs, traffic } from '../harness/shop';
import { shopUrl } from '../harness/wordpress';

/** Secrets, and what only tells of the machine that made the recording. */
const LEFT_OUT = new Set([
  '_links',
  'order_key',
  'payment_url',
  'cart_hash',
  'customer_ip_address',
  'customer_user_agent',
  'avatar_url',
]);

const lineOf = (step: object) =>
  JSON.stringify(step, (key, value) => (LEFT_OUT.has(key) ? undefined : value)).replaceAll(
    shopUrl,
    'https://shop.example',
  );

export class Recorder {
  private readonly lines = [lineOf({ recordedAt: new Date(clock.now()).toISOString() })];

  /** Drops what earlier journeys left waiting. */
  static async start() {
    await runJobs();
    await traffic();
    return new Recorder();
  }

  /** Something that staff do in the wallet. */
  async staff(path: string, body: object) {
    await this.takeTraffic();
    const { status } = await admin.post(A + path, body);
    this.add({ by: 'staff', method: 'POST', path, body, status });
  }

  /** Runs the shop's jobs, and waits until the wallet shows this. The replay waits for the same. */
  async checkpoint(order, status: string, balance: number, customer = order.customer_id) {
    await runJobs();
    await this.takeTraffic();
    const checkpoint = { order: order.id, status, customer, balance, available: balance };
    await reaches(checkpoint);
    this.add(checkpoint);
  }

  save(name: string) {
    writeFileSync(join(RECORDINGS, `${name}.jsonl`), `${this.lines.join('\n')}\n`);
  }

  private async takeTraffic() {
    // The ping with which WooCommerce tries a new webhook is a form, which the log does not keep.
    const calls = (await traffic()).filter(({ path, body }) => body || !path.endsWith('/webhook'));
    for (const { method, path, idempotencyKey, body, status, answer } of calls)
      this.add({
        by: 'shop',
        method,
        path,
        idempotencyKey: idempotencyKey ?? undefined,
        body: body ?? undefined,
        status,
        ids: recordsIn(path) && status < 300 ? idsIn(answer) : undefined,
      });
  }

  /** The shop often sends one report several times running. The first is enough. */
  private add(step: Step) {
    const line = lineOf(step);
    if (line !== this.lines.at(-1)) this.lines.push(line);
  }
}
