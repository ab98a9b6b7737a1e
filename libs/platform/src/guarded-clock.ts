import { Clock, MINUTE } from './clock';

/** The machine's clock may be set by this much, either way, without counting as a leap. */
export const LARGEST_STEP_MS = 5 * MINUTE;

export const isLeap = (ms: number): boolean => Math.abs(ms) > LARGEST_STEP_MS;

/** The store's time, as worked out from something other than the machine's time of day. */
export interface KnownTime {
  readonly time: number;
  /** An unknown span has passed since, so any later time that the machine shows is believed. */
  readonly isLowerBound?: boolean;
}

type ClockEvent = 'leap began' | 'leap ended' | 'set back';

/**
 * The store's time. It follows the machine's clock until that leaps, and then counts on from the
 * last trusted time by the machine's uptime. So no rule, job or event ever sees a leaped time.
 */
export class GuardedClock extends Clock {
  private trustedBootTime: number;
  private isLowerBound = false;
  private isLeaping = false;
  private readonly listeners: [ClockEvent, () => void][] = [];

  constructor(readonly machine: Clock) {
    super();
    this.trustedBootTime = machine.bootTime();
  }

  override now(): number {
    const { machineTime, leapMs } = this.read();
    return machineTime - leapMs;
  }

  override bootTime(): number {
    this.read();
    return this.trustedBootTime;
  }

  override after(delayMs: number, callback: () => void): () => void {
    return this.machine.after(delayMs, callback);
  }

  /** How far the machine's clock is ahead of the store's time. It is 0 unless there was a leap. */
  get leapMs(): number {
    return this.read().leapMs;
  }

  /** What is wrong and what to do about it, or null. */
  get problem(): string | null {
    const { machineTime, leapMs } = this.read();
    if (leapMs === 0) return null;
    const [machine, store] = [machineTime, machineTime - leapMs].map((ms) => new Date(ms).toJSON());
    return (
      `The machine's clock has leaped to ${machine}, and the store keeps its own time, ${store}. ` +
      'Correct the machine\'s clock or, if it is right, run "wallet clock confirm".'
    );
  }

  set({ time, isLowerBound = false }: KnownTime): void {
    const stepMs = time - this.now();
    this.trustedBootTime += stepMs;
    this.isLowerBound = isLowerBound;
    this.read();
    if (stepMs < -LARGEST_STEP_MS) this.emit('set back');
  }

  on(event: ClockEvent, listener: () => void): void {
    this.listeners.push([event, listener]);
  }

  private read(): { machineTime: number; leapMs: number } {
    const { machine } = this;
    const [bootTime, machineTime] = [machine.bootTime(), machine.now()];
    // The clock may have been set between the two readings.
    if (isLeap(machine.bootTime() - bootTime)) return this.read();

    const stepMs = bootTime - this.trustedBootTime;
    const isLeaping = isLeap(stepMs) && !(this.isLowerBound && stepMs > 0);
    if (!isLeaping) [this.trustedBootTime, this.isLowerBound] = [bootTime, false];
    if (isLeaping !== this.isLeaping) {
      this.isLeaping = isLeaping;
      this.emit(isLeaping ? 'leap began' : 'leap ended');
    }
    return { machineTime, leapMs: isLeaping ? stepMs : 0 };
  }

  private emit(event: ClockEvent): void {
    for (const [wanted, listener] of this.listeners) if (wanted === event) listener();
  }
}
