// What the fault specs need beyond the black-box harness: single processes and the broker.
import { A, admin, type Answer, eventually, succeeded } from '../src/harness';

const run = globalThis.walletTestRun;

export const { kafka, shared: cluster, deploy } = run;

export const processesOf = (service: string) =>
  cluster.processes.filter((each) => each.runs(service));

export async function scrape({ url }): Promise<string> {
  const authorization = `Bearer ${cluster.variables.WALLET_METRICS_TOKEN}`;
  return (await fetch(`${url}/metrics`, { headers: { authorization } })).text();
}

const appendsBy = async (ledger) =>
  Number(/^wallet_ledger_batch_size_count (\d+)/m.exec(await scrape(ledger))?.[1] ?? 0);

/** The active ledger is the one that appends when money moves. */
export async function ledgers(move: () => Promise<Answer>) {
  const both = processesOf('ledger');
  const before = await appendsBy(both[0]);
  await succeeded(move());
  const [active, standby] = (await appendsBy(both[0])) > before ? both : both.reverse();
  return { active, standby };
}

/** Repeats a call, as a client would, until the answer is final. */
export const settled = (call: () => Promise<Answer>) =>
  eventually(async () => {
    const answer = await call();
    expect(answer.status).not.toBe(503);
    return answer;
  }, 90_000);

export async function expectSoundBooks() {
  expect((await settled(() => admin.get(`${A}/ledger/verify`))).body).toMatchObject({ ok: true });
}

/** Speed depends on the machine, so it is shown and not asserted. */
export function report(what: string, since: number) {
  process.stderr.write(`${what} after ${((Date.now() - since) / 1000).toFixed(1)} s\n`);
}
