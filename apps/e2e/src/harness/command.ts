import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { text } from 'node:stream/consumers';
import { inherited } from './processes/deployment.js';
import { V8_FLAGS } from './processes/server-process.js';
import { Store, type Variables } from './store';

export interface CommandOptions {
  /** Whose variables the command gets: the shared store's if left out, and none with `null`. */
  store?: Store | null;
  /** `undefined` unsets a variable. */
  env?: Variables;
  cwd?: string;
  input?: string | Buffer;
  timeoutMs?: number;
}

/** Starts the real command, for a test that needs the process itself. */
export function startWallet(args: (string | number)[], options: CommandOptions = {}) {
  const run = globalThis.walletTestRun;
  const {
    store = new Store(run.shared),
    env,
    cwd = tmpdir(),
    input,
    timeoutMs = 120_000,
  } = options;
  const offset = store ? store.clock.now() - Date.now() : 0;
  const child = spawn(process.execPath, [...V8_FLAGS, run.entry, ...args.map(String)], {
    cwd,
    env: { ...inherited(), ...store?.variables, WALLET_TEST_CLOCK_OFFSET: String(offset), ...env },
    timeout: timeoutMs,
  });
  // A command may end without reading its input.
  child.stdin.on('error', () => {}).end(input);
  const finished = Promise.all([once(child, 'close'), text(child.stdout), text(child.stderr)]).then(
    ([[status], stdout, stderr]) => ({ status: status as number | null, stdout, stderr }),
  );
  return { child, finished };
}

/** Runs `wallet` as on the store's own machine, and gives {status, stdout, stderr}. */
export const wallet = (args: (string | number)[], options?: CommandOptions) =>
  startWallet(args, options).finished;
