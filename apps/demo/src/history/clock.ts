import { MovableClock } from '@wallet/platform';

/** Skips time without firing timers: running every job at each step would make seeding slow. */
export class HistoryClock extends MovableClock {
  private skippedMs = 0;

  constructor(start: number) {
    super(start - Date.now());
  }

  override now(): number {
    return super.now() + this.skippedMs;
  }

  /** Never goes back, and fires no timer. */
  skipTo(time: number): void {
    this.skippedMs += Math.max(0, time - this.now());
  }

  runDueJobs(): void {
    this.advance(0);
  }
}
