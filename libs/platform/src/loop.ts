import type { Clock } from './clock';
import { newContext, runInContext } from './context';
import type { Log } from './log';

const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 5000;

export interface LoopOptions {
  readonly name: string;
  /** How long to sleep after a step, unless somebody calls `wake`. */
  readonly intervalMs: number;
  readonly clock: Clock;
  readonly log: Log;
}

/** Background work: one step at a time, repeated when woken or after an interval, with backoff after a failure. */
export class Loop {
  private running: Promise<void> | undefined;
  private stopped = false;
  private woken = false;
  private failures = 0;
  private interrupt: (() => void) | undefined;

  constructor(
    private readonly options: LoopOptions,
    private readonly step: () => Promise<unknown>,
  ) {}

  get stopping(): boolean {
    return this.stopped;
  }

  start(): void {
    this.running ??= this.run();
  }

  /** Asks for one more step. A step may call it to go on at once. */
  wake(): void {
    this.woken = true;
    if (this.failures === 0) this.interrupt?.();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    this.interrupt?.();
    await this.running;
  }

  private async run(): Promise<void> {
    const { name, intervalMs, log } = this.options;
    while (!this.stopped) {
      this.woken = false;
      try {
        await runInContext(newContext(), this.step);
        this.failures = 0;
        await this.sleep(this.woken ? 0 : intervalMs);
      } catch (err) {
        if (!this.stopped) log.warn(`${name} failed and will try again`, { err });
        await this.sleep(Math.min(FIRST_RETRY_MS * 2 ** this.failures++, LONGEST_RETRY_MS));
      }
    }
  }

  private async sleep(ms: number): Promise<void> {
    if (this.stopped) return;
    // The embedded database answers without I/O, so a busy loop must make way for requests.
    if (ms === 0) return new Promise((resolve) => setImmediate(resolve));
    await new Promise<void>((resolve) => {
      const cancel = this.options.clock.after(ms, resolve);
      this.interrupt = () => {
        cancel();
        resolve();
      };
    });
    this.interrupt = undefined;
  }
}
