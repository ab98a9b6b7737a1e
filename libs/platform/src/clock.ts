export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** The only source of business time, so that a test can replace it. */
export class Clock {
  now(): number {
    return Date.now();
  }

  date(offsetMs = 0): Date {
    return new Date(this.now() + offsetMs);
  }

  /** Returns a function that cancels the timer. */
  after(delayMs: number, callback: () => void): () => void {
    const timer = setTimeout(callback, delayMs);
    return () => clearTimeout(timer);
  }

  sleep(delayMs: number): Promise<void> {
    return new Promise((resolve) => this.after(delayMs, resolve));
  }
}

/** Real time plus an offset. Moving it forward fires the timers that fall due. */
export class MovableClock extends Clock {
  private readonly timers = new Set<{ dueAt: number; callback: () => void }>();

  constructor(private offsetMs = 0) {
    super();
  }

  override now(): number {
    return Date.now() + this.offsetMs;
  }

  override after(delayMs: number, callback: () => void): () => void {
    const cancel = (): void => {
      this.timers.delete(timer);
      cancelRealTimer();
    };
    const timer = {
      dueAt: this.now() + delayMs,
      callback: (): void => {
        cancel();
        callback();
      },
    };
    const cancelRealTimer = super.after(delayMs, timer.callback);
    this.timers.add(timer);
    return cancel;
  }

  advance(ms: number): void {
    this.offsetMs += ms;
    for (const timer of [...this.timers]) if (timer.dueAt <= this.now()) timer.callback();
  }
}
