import waitForExpect from 'wait-for-expect';

const INTERVAL_MS = 20;

/** Repeats `attempt` until it stops throwing, and gives its result or else its last error. */
export async function eventually(attempt, timeoutMs = 30_000) {
  // The library counts tries and not time, so slow attempts could outlast the test's own timeout.
  const deadline = Date.now() + timeoutMs;
  let last;
  const tryOnce = () => {
    last = Promise.resolve().then(attempt);
    return Date.now() < deadline ? last : undefined;
  };
  await waitForExpect(tryOnce, timeoutMs, INTERVAL_MS);
  return last;
}
