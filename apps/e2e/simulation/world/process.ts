import { isTransient } from '@wallet/database';
import {
  Clock,
  DAY,
  GuardedClock,
  HOUR,
  Loop,
  MINUTE,
  SECOND,
  Unavailable,
} from '@wallet/platform';
import { EPOCH, type World } from './world';

export type Role = 'ledger' | 'service' | 'consumer' | 'client';

const CRASHES = {
  ledger: 'ledger crash',
  service: 'service crash',
  consumer: 'consumer crash',
} as const;
const MISHAPS = {
  append: ['append lost', 'append unanswered', 'append landing late'],
  commit: ['commit lost', 'commit unanswered', 'commit landing late'],
  query: ['query lost', 'query unanswered', 'query landing late'],
} as const;

export const LEAP_MS = 3650 * DAY;

/** A machine's clock. Its timers are monotonic, as Node's are. */
class MachineClock extends Clock {
  /** Jumps stand for changes that the guard lets through: small steps, suspensions and confirmed leaps. */
  offsetMs = 0;
  /** Nobody confirms these. */
  leapMs = 0;

  constructor(private readonly process: Process) {
    super();
  }

  override now(): number {
    return EPOCH + this.process.world.now + this.offsetMs + this.leapMs;
  }

  override bootTime(): number {
    return EPOCH + this.leapMs;
  }

  override after(delayMs: number, ring: () => void): () => void {
    return this.process.world.after(delayMs, () => this.process.resume(ring));
  }
}

/**
 * One run of a program. It may crash whenever it is about to send or receive something. From
 * then on nothing that it waits for ends, while what it has sent still arrives.
 */
export class Process {
  readonly machineClock = new MachineClock(this);
  readonly clock = new GuardedClock(this.machineClock);
  readonly onCrash: (() => void)[] = [];
  isAlive = true;

  /** Only the failures that the world injects may be logged, and only as warnings. */
  readonly log = {
    warn: (_message, { err }) => this.tolerate(err),
    error: (message, { err }) => this.world.unexpected(err ?? message),
  };

  constructor(
    readonly world: World,
    readonly role: Role,
    readonly name: string = role,
  ) {}

  tolerate(error: unknown): void {
    if (!isTransient(error)) this.world.unexpected(error);
  }

  /** Continues with `work`, unless the process crashes first. */
  resume(work: () => void): void {
    const { world, role, name, machineClock: clock } = this;
    if (!this.isAlive) return;
    if (role === 'client') return work();
    if (world.strikes(CRASHES[role], name)) {
      this.isAlive = false;
      for (const listener of this.onCrash) listener();
      return;
    }
    const jump = () => world.random.between(1, world.random.pick([SECOND, MINUTE, HOUR, DAY]));
    if (world.strikes('clock jump forward', name)) clock.offsetMs += jump();
    if (world.strikes('clock jump back', name)) clock.offsetMs -= jump();
    if (world.strikes('clock leap', name)) clock.leapMs = world.random.pick([-LEAP_MS, 0, LEAP_MS]);
    work();
  }

  every(intervalMs: number, step: () => Promise<unknown>): void {
    new Loop({ name: this.name, intervalMs, clock: this.clock, log: this.log }, step).start();
  }

  /** Has a store do `action`. After a failure it may have been done, or not, or be done later. */
  ask<T>(kind: keyof typeof MISHAPS, action: () => T | Promise<T>): Promise<T> {
    const { world, name, clock } = this;
    const travel = () => (world.strikes('stall', name) ? world.longDelay() : world.shortDelay());
    return new Promise((resolve, reject) =>
      this.resume(() => {
        world.trace(name, kind);
        const [lost, , late] = MISHAPS[kind];
        const fate = MISHAPS[kind].find((mishap) => world.strikes(mishap, name));
        const answer = (settle) => (value) => fate ?? clock.after(travel(), () => settle(value));
        if (fate) clock.after(travel(), () => reject(new Unavailable(`The ${kind} failed`)));
        if (fate === lost) return;
        world.after(fate === late ? world.longDelay() : travel(), () => {
          Promise.resolve().then(action).then(answer(resolve), answer(reject));
        });
      }),
    );
  }
}
