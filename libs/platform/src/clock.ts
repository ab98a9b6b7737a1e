import { uptime } from 'node:os';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** The only source of business time, so that a test can replace it. */
export class Clock {
  private boot = { time: 0, readAt: -Infinity };

  now(): number {
    return Date.now();
  }

  /**
   * The time of day less the machine's uptime. It changes only when the clock is set, because the
   * uptime, unlike Node's monotonic clock, goes on counting while the machine is suspended.
   */
  bootTime(): number {
    const now = Date.now();
    if (Math.abs(now - this.boot.readAt) > SECOND)
      this.boot = { time: Math.round(now - uptime() * SECOND), readAt: now };
    return this.boot.time;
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

/** Real time plus an offset. */
export class MovableClock extends Clock {
  private leapedMs = 0;
  private readonly timers = new Set<{ dueAt: number; callback: () => void }>();

  constructor(private offsetMs = 0) {
    super();
  }

  override now(): number {
    return Date.now() + this.offsetMs + this.leapedMs;
  }

  override bootTime(): number {
    return super.bootTime() + this.leapedMs;
  }

  override after(delayMs: number, callback: () => void): () => void {
    const cancel = (): void => {
      this.timers.delete(timer);
      cancelRealTimer();
    };
    const timer = {
      dueAt: this.now() - this.leapedMs + delayMs,
      callback: (): void => {
        cancel();
        callback();
      },
    };
    const cancelRealTimer = super.after(delayMs, timer.callback);
    this.timers.add(timer);
    return cancel;
  }

  /** Lets time pass, which fires the timers that fall due. */
  advance(ms: number): void {
    this.offsetMs += ms;
    for (const timer of [...this.timers])
      if (timer.dueAt <= this.now() - this.leapedMs) timer.callback();
  }

  /** Sets the time of day while no time passes. */
  leap(ms: number): void {
    this.leapedMs += ms;
  }
}
