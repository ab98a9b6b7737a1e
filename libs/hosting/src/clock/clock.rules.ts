import { isLeap, type KnownTime, LARGEST_STEP_MS } from '@wallet/platform';

/** What the store last wrote down about its time. All times are in milliseconds since 1970. */
export interface RecordedTime {
  readonly time: number;
  /** Names the run of the machine that wrote it, where the system has such a name. */
  readonly bootId: string | null;
  /** When that machine started, by the store's time. */
  readonly bootTime: number;
  /** How far that machine's clock had leaped. */
  readonly leapMs: number;
}

export interface Readings {
  readonly machineTime: number;
  readonly uptimeMs: number;
  readonly bootId: string | null;
  readonly databaseTime: number;
}

/** The store's time for a process that has not been counting it. The best evidence decides. */
export function timeFrom(recorded: RecordedTime | undefined, readings: Readings): KnownTime {
  const { machineTime, uptimeMs, bootId, databaseTime } = readings;
  const lastTime = recorded?.time ?? -Infinity;
  const isPossible = (time: number): boolean => time >= lastTime - LARGEST_STEP_MS;

  if (recorded && bootId !== null && bootId === recorded.bootId) {
    const time = recorded.bootTime + uptimeMs;
    // Containers can share a boot id and not an uptime, so it never outruns both plausible clocks.
    const latest = isPossible(machineTime) ? Math.max(machineTime, databaseTime) : Infinity;
    if (isPossible(time)) return { time: Math.min(time, latest) };
  }
  // Restarting the machine must not make downtime of a leap that was already seen.
  if (recorded && recorded.leapMs > 0 && isPossible(machineTime - recorded.leapMs))
    return { time: machineTime - recorded.leapMs };
  if (!isPossible(machineTime)) return { time: lastTime, isLowerBound: true };

  // The database may share the machine's clock, so it can only speak against it.
  const latestWitnessed = Math.max(lastTime, databaseTime);
  return { time: machineTime > latestWitnessed + LARGEST_STEP_MS ? latestWitnessed : machineTime };
}

/** Whether other processes have lived through the time that this one took for a leap, as when it was paused. */
export const isWitnessed = (recorded: RecordedTime, storeTime: number, leapMs: number): boolean =>
  leapMs > 0 &&
  recorded.time > storeTime + leapMs / 2 &&
  !isLeap(storeTime + leapMs - recorded.time);
