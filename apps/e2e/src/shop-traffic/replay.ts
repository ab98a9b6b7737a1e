/** Plays a recording as the shop would today, in a store that other specs share. */
import { randomInt } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { A, admin, type Client, clock, eventually, succeeded } from '../harness';
import { sendWebhook } from '../orders/shop';
import {
  type Call,
  type Checkpoint,
  idsIn,
  RECORDINGS,
  recordsIn,
  type Start,
  type Step,
} from './recording';

const SHOP_ID_IN_JSON =
  /("(?:id|user_id|customer_id|order_id|product_id|shop_refund_id|order|customer)":"?)([1-9]\d*)/g;
const SHOP_ID_IN_PATH = /(\/(?:wallets|customers|orders|lines|products)\/|_id=)(\d+)/g;
const TIME = /\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d/g;

/** The steps, with ids, addresses and keys that nobody has used, and with times that start now. */
export function freshSteps(file: string): Step[] {
  const [first, ...lines] = readFileSync(join(RECORDINGS, file), 'utf8').trim().split('\n');
  const age = clock.now() - Date.parse((JSON.parse(first) as Start).recordedAt);
  const offset = randomInt(1_000, 999_999) * 1_000;
  const shiftId = (_match: string, before: string, id: string) => before + (Number(id) + offset);
  return lines.map((line) =>
    JSON.parse(
      line
        .replace(SHOP_ID_IN_JSON, shiftId)
        .replace(SHOP_ID_IN_PATH, shiftId)
        .replace(TIME, (time) => new Date(Date.parse(`${time}Z`) + age).toISOString().slice(0, 19))
        .replaceAll('@example.com', `-${offset}@example.com`)
        .replace('"idempotencyKey":"', `$&${offset}-`),
    ),
  );
}

/** A new customer's wallet opens a moment after the answer, and the recorded journey waited for it too. */
async function deliver(body: object) {
  const answer = await sendWebhook(body);
  if ('username' in body && 'id' in body)
    await eventually(() => succeeded(admin.get(`${A}/wallets/${Number(body.id)}`)));
  return answer;
}

export class Replay {
  /** The wallet numbers its own records: from `/charges/3` in the recording to today's path. */
  private readonly paths = new Map<string, string>();

  constructor(private readonly pluginKey: Client) {}

  /** Makes the call, and gives the answer. */
  async send({ by, method, path, body, idempotencyKey, ids = [] }: Call) {
    if (path === '/woocommerce/webhook') return deliver(body);
    const today = path.replace(/^\/\w+\/[\w-]+/, (record) => this.paths.get(record) ?? record);
    const caller = by === 'shop' ? this.pluginKey : admin;
    const answer = await caller.request(method, A + today, body, { idempotencyKey });
    const [kind, idsToday] = [recordsIn(path), ids.length > 0 ? idsIn(answer.body) : []];
    for (const [index, id] of ids.entries())
      this.paths.set(`/${kind}/${id}`, `/${kind}/${idsToday[index]}`);
    return answer;
  }
}

export const reaches = ({ order, customer, ...expected }: Checkpoint) =>
  eventually(async () => {
    const { status, flags } = await succeeded(admin.get(`${A}/orders/${order}`));
    const { balance, available } = await succeeded(admin.get(`${A}/wallets/${customer}`));
    expect({ status, balance, available, flags }).toEqual({ ...expected, flags: [] });
  });
