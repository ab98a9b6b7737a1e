import { linesAtLevel } from './deployment.js';

async function ledgerProblems(store) {
  await store.start();
  const response = await fetch(`${store.urls[0]}/wp-json/wkwp-wallet/v1/ledger/verify`, {
    headers: { authorization: `Basic ${btoa(store.memory.key.join(':'))}` },
  });
  const text = await response.text();
  return response.ok && JSON.parse(text).ok === true ? [] : [`GET /ledger/verify gave ${text}`];
}

/** Whatever the specs did to the shared store, its books must verify and its log hold no error. */
export default async function teardown() {
  const run = globalThis.walletTestRun;
  try {
    const problems = [
      ...(run.shared.memory.key ? await ledgerProblems(run.shared) : []),
      ...linesAtLevel(run.shared.lines, 'error').slice(0, 20),
    ];
    if (problems.length > 0) {
      throw new Error(`The shared store did not end the run in order:\n${problems.join('\n')}`);
    }
  } finally {
    await run.close();
  }
}
