import { MovableClock } from '@wallet/platform';

/** Ringing every job's timer at each of hundreds of steps would take longer than the steps do. */
export class HistoryClock extends MovableClock {
  private skippedMs = 0;

  constructor(start: number) {
    super(start - Date.now());
  }

  override now(): number {
    return super.now() + this.skippedMs;
  }

  /** Never goes back, and rings no timer. */
  skipTo(time: number): void {
    this.skippedMs += Math.max(0, time - this.now());
  }

  runDueJobs(): void {
    this.advance(0);
  }
}
