import { setImmediate } from 'node:timers/promises';
import type { Fault, Rates } from './faults';
import { Random } from './random';

export const EPOCH = Date.parse('2030-01-01T00:00:00Z');
const LONGEST_DELAY_MS = 6000;
const LONGEST_RUN_MS = 3_600_000;

/** A check that did not hold. */
export class Violation extends Error {
  constructor(
    readonly check: string,
    detail: string,
  ) {
    super(`${check}: ${detail}`);
  }
}

/** Time, chance and the order of everything. One task runs at a time, until it waits again. */
export class World {
  readonly random: Random;
  readonly counts = new Map<string, number>();
  rates: Rates = {};
  /** True time, in milliseconds since the run began. */
  now = 0;
  /** When the last thing that was delayed arrives. */
  quietAt = 0;
  /** The next one is last. */
  private readonly tasks: { at: number; run: () => void }[] = [];
  private violation: Violation | undefined;

  constructor(
    seed: number,
    private readonly onTrace?: (line: string) => void,
  ) {
    this.random = new Random(seed);
  }

  /** Returns a function that cancels the task. */
  after(delayMs: number, run: () => void): () => void {
    const { tasks } = this;
    const task = { at: this.now + delayMs, run };
    tasks.splice(tasks.findLastIndex(({ at }) => at > task.at) + 1, 0, task);
    return () => void (tasks.includes(task) && tasks.splice(tasks.indexOf(task), 1));
  }

  sleep(delayMs: number): Promise<void> {
    return new Promise((resolve) => this.after(delayMs, resolve));
  }

  shortDelay(): number {
    return this.random.between(1, 10);
  }

  longDelay(): number {
    const delayMs = this.random.between(20, this.random.pick([200, LONGEST_DELAY_MS]));
    this.quietAt = Math.max(this.quietAt, this.now + delayMs);
    return delayMs;
  }

  strikes(fault: Fault, where: string): boolean {
    const rate = this.rates[fault];
    if (!rate || !this.random.chance(rate)) return false;
    this.count(fault, where);
    return true;
  }

  count(what: string, where = ''): void {
    this.counts.set(what, (this.counts.get(what) ?? 0) + 1);
    this.trace(where, what);
  }

  trace(where: string, what: string): void {
    this.onTrace?.(`${this.now} ${where}: ${what}`);
  }

  /** Ends the run unless `holds`. It does not throw, since the code under test might catch that. */
  check(check: string, holds: unknown, detail: () => string): void {
    if (!holds) this.violation ??= new Violation(check, detail());
  }

  unexpected(error: unknown): void {
    const detail = error instanceof Error ? error.stack : error;
    this.check('nothing fails but by an injected fault', false, () => String(detail));
  }

  /** Runs the tasks until `scenario` ends. Throws the first violation. */
  async run(scenario: () => Promise<unknown>): Promise<void> {
    let hasEnded = false;
    const running = scenario().finally(() => (hasEnded = true));
    running.catch((error) => this.unexpected(error));
    for (;;) {
      // Lets every promise that is ready continue. No simulated time passes.
      await setImmediate();
      if (this.violation) throw this.violation;
      if (hasEnded) return;
      const task = this.tasks.pop();
      if (!task || task.at > LONGEST_RUN_MS) throw new Violation('the run ends', 'it hangs');
      this.now = task.at;
      task.run();
    }
  }
}
