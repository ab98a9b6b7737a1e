import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { familyOf } from '../../../../../tools/process-family.js';

const START_TIMEOUT_MS = 120_000;
const STOP_TIMEOUT_MS = 30_000;
const DATA_VARIABLES = { DATABASE_URL: undefined, EVENTSTORE_URL: undefined };

/** They save a third of the embedded database's start, which the suites pay for very often. */
export const V8_FLAGS = ['--wasm-lazy-validation', '--wasm-tiering-budget=1000000000'];

/** One `wallet serve`, which can be started again on the same port. */
export class ServerProcess {
  #child;
  #closed;
  /** What this process is told in place of its store's variables. */
  variables = {};

  constructor({ entry, services, port, directory, onLine }) {
    Object.assign(this, { entry, services, port, directory, onLine });
    this.url = `http://127.0.0.1:${port}`;
  }

  runs(service) {
    return service === undefined || this.services.length === 0 || this.services.includes(service);
  }

  get running() {
    return this.#child?.exitCode === null && this.#child.signalCode === null;
  }

  get pid() {
    return this.#child?.pid;
  }

  /** Resolves once the server is ready, and rejects with its output if it gives up. */
  async start(variables) {
    if (this.running) return;
    const output = [];
    // A gateway on its own is not told where the data is, which proves that it needs none.
    const hidden = String(this.services) === 'gateway' ? DATA_VARIABLES : {};
    this.#child = fork(this.entry, ['serve', ...this.services], {
      cwd: this.directory,
      env: { ...variables, ...this.variables, ...hidden, PORT: String(this.port) },
      execArgv: V8_FLAGS,
      silent: true,
    });
    this.#closed = once(this.#child, 'close');
    for (const input of [this.#child.stdout, this.#child.stderr]) {
      createInterface({ input }).on('line', (line) => {
        if (output.length < 200) output.push(line);
        this.onLine(line);
      });
    }

    const deadline = Date.now() + START_TIMEOUT_MS;
    while (this.running && Date.now() < deadline) {
      if (await this.readiness()) return;
      await sleep(100);
    }
    const code = await this.signal('SIGKILL');
    throw new Error(`The server did not start (exit code ${code}):\n${output.join('\n')}`);
  }

  /** Resolves with the exit code once the process is gone. */
  async signal(name) {
    this.#child?.kill(name);
    let hung = false;
    const timer = setTimeout(() => (hung = this.#child.kill('SIGKILL')), STOP_TIMEOUT_MS);
    const [code] = (await this.#closed) ?? [];
    clearTimeout(timer);
    if (hung) throw new Error(`The server did not exit after ${name}`);
    return code;
  }

  /** Gives the function that resumes. */
  pause() {
    return familyOf(this.#child).pause();
  }

  async advanceClock(advanceMs) {
    if (!this.running) return;
    const moved = once(this.#child, 'message');
    this.#child.send({ advanceMs }, () => {});
    await Promise.race([moved, this.#closed]);
  }

  /** `ok` or `degraded` if it can serve. */
  async readiness() {
    try {
      const response = await fetch(`${this.url}/readyz`, { signal: AbortSignal.timeout(5000) });
      const { status } = await response.json();
      return response.ok ? status : undefined;
    } catch {
      return undefined;
    }
  }
}
