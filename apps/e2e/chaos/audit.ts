// Once the faults are over: does the store hold what its answers said, and nothing else?
import { A, eventually, MINUTE, SECOND, succeeded, wallet } from '../src/harness';
import { concerns } from './fixtures';
import { cents, entryLine } from './model';
import type { Workload } from './workload';

const AT_ONCE = 8;

async function forEachOf<T>(items: readonly T[], check: (item: T) => Promise<unknown>) {
  const left = [...items];
  const workers = Array.from({ length: AT_ONCE }, async () => {
    while (left.length > 0) await check(left.pop());
  });
  await Promise.all(workers);
}

/** Counts repeats, and shows only the lines that differ. */
function expectSameLines(found: string[], expected: string[]) {
  const surplus = new Map<string, number>();
  for (const line of found) surplus.set(line, (surplus.get(line) ?? 0) + 1);
  for (const line of expected) surplus.set(line, (surplus.get(line) ?? 0) - 1);
  const differences = [...surplus].filter(([, count]) => count !== 0);
  expect(
    differences.map(([line, count]) => `${count > 0 ? 'unexpected' : 'missing'}: ${line}`),
  ).toEqual([]);
}

/** Every row of a staff list that concerns the fixtures. */
async function rowsOf({ store, fixtures }: Workload, list: string) {
  const rows = [];
  for (let page = 1, total = 1; rows.length < total; page++) {
    const query = { page, per_page: 100, from: fixtures.since };
    const answer = await succeeded(store.admin.get(`${A}/${list}`, { query }));
    rows.push(...answer.items);
    total = answer.total;
  }
  return rows.filter((row) => concerns(fixtures, row));
}

/** A lease that died with its process, and a delivery's next try, are minutes away. */
function onceCaughtUp({ store }: Workload, check: () => unknown) {
  return eventually(async () => {
    try {
      await eventually(check, 2 * SECOND);
    } catch (error) {
      await store.clock.advance(MINUTE);
      throw error;
    }
  }, MINUTE);
}

async function expectTheEntries(workload: Workload) {
  const entries = await rowsOf(workload, 'transactions');
  expectSameLines(
    entries.map(({ user_id, type, amount, transfer_id, order_id, reference }) =>
      entryLine(user_id, type, cents(amount), transfer_id ?? order_id ?? reference),
    ),
    workload.model.entries,
  );
  expect(entries.filter(({ balance_after }) => balance_after < 0)).toEqual([]);
  return entries;
}

async function expectTheWallets({ store, fixtures, model }: Workload) {
  for (const { id } of fixtures.everyone) {
    const { balance, available } = await succeeded(store.admin.get(`${A}/wallets/${id}`));
    const [due, held = 0] = [model.balances.get(id), model.held.get(id)];
    expect([id, cents(balance), cents(available)]).toEqual([id, due, due - held]);
  }
}

async function expectTheRecords(workload: Workload) {
  for (const [list, records] of Object.entries(workload.model.records)) {
    const lineOf = (id: unknown, fields: object) => `${list} ${id} ${JSON.stringify(fields)}`;
    const asModelled = (row) =>
      Object.fromEntries(Object.keys(records[row.id] ?? row).map((name) => [name, row[name]]));
    expectSameLines(
      (await rowsOf(workload, list)).map((row) => lineOf(row.id, asModelled(row))),
      Object.entries(records).map(([id, fields]) => lineOf(id, fields)),
    );
  }
}

/** A delivery may come twice, but then under one id. */
async function expectTheWebhooks(workload: Workload, entries: { id: number }[]) {
  const { inbox, model, fixtures } = workload;
  const due = [...model.webhooks, ...entries.map(({ id }) => `wallet.balance_changed ${id}`)];
  const arrived = () =>
    [...inbox.messages.values()]
      .filter((body) => concerns(fixtures, body))
      .map((body) => `${body.event} ${body.transaction_id ?? body.id ?? body.transfer_id}`);
  await onceCaughtUp(workload, () => expectSameLines(arrived(), due));
  expect(inbox.problems).toEqual([]);
}

const expectTheSameAnswers = ({ calls }: Workload) =>
  forEachOf(calls.answered, async ({ kind, repeat, answer }) => {
    const { status, body } = await repeat();
    expect([kind, status, body]).toEqual([kind, answer.status, answer.body]);
  });

export async function audit(workload: Workload) {
  const { store, calls, model } = workload;
  expect(calls.problems).toEqual([]);
  await forEachOf(model.endings, (ending) => eventually(ending, MINUTE));

  // Before any acknowledged call is repeated, which would hide its loss by doing it again.
  await expectTheWebhooks(workload, await expectTheEntries(workload));
  await expectTheWallets(workload);
  await expectTheRecords(workload);

  await expectTheSameAnswers(workload);
  await expectTheEntries(workload);
  await expectTheWallets(workload);

  const env = { PORT: new URL(store.url).port };
  const verified = await wallet(['verify', '--format=json'], { store, env });
  expect(verified).toMatchObject({ status: 0, stdout: expect.stringMatching(/"ok": ?true/) });
}
