import { type CheckResult, findingsOf, type QueueState } from '@wallet/contracts';
import { durationInWords, HOUR, MINUTE, SECOND } from '@wallet/platform';

const queues = findingsOf('queues');
const clock = findingsOf('clock');

const LATE_MS = 5 * MINUTE;
const STUCK_MS = HOUR;

/** A call between services has 8 seconds, and carries its deadline as a time of day. */
const NOTABLE_SKEW_MS = 2 * SECOND;
const HARMFUL_SKEW_MS = 8 * SECOND;

const ADVICE_BY_QUEUE: Readonly<Record<string, string>> = {
  'notifications.mail': 'The console page "Mail and SMS" shows why each message waits.',
  'notifications.webhooks': 'The console page "Webhooks" shows which receiver fails, and how.',
};

function faultsOf({ name, depth, ageSeconds, deadLetters }: QueueState): CheckResult[] {
  const faults: CheckResult[] = [];
  if (deadLetters > 0)
    faults.push(
      queues.problem(
        `${name} has set aside ${deadLetters} that kept failing.`,
        'Read the errors with "wallet set-aside list", mend their cause, and run "wallet set-aside retry".',
      ),
    );
  // Without an age its source is down, which is a finding of its own.
  const ageMs = (ageSeconds ?? 0) * SECOND;
  if (ageMs >= LATE_MS)
    faults.push(
      queues[ageMs >= STUCK_MS ? 'problem' : 'warning'](
        `${name} has ${depth} waiting, the oldest for ${durationInWords(ageMs)}.`,
        ADVICE_BY_QUEUE[name] ??
          "Check that the store is running, and read that service's warnings in the log.",
      ),
    );
  return faults;
}

export function queueFindings(states: readonly QueueState[]): CheckResult[] {
  const faults = states.flatMap(faultsOf);
  return faults.length > 0 ? faults : [queues.ok('No work is late or set aside.')];
}

/** `leapMs` is how far the machine's clock is ahead of the time that the clock guard keeps. */
export const leapFinding = (owner: string, leapMs: number): CheckResult =>
  clock.problem(
    `The machine of ${owner} has had its clock set ${durationInWords(Math.abs(leapMs))} ${leapMs > 0 ? 'forward' : 'back'}, and the store keeps its own time.`,
    'Correct the machine\'s clock or, if it is right, run "wallet clock confirm".',
  );

export interface ClockReadings {
  /** Such as "the store" or "payments". */
  readonly owner: string;
  /** The service's time just before and just after it asked the database for its own. */
  readonly before: number;
  readonly after: number;
  readonly database: number;
}

/** The time that the question took is given the benefit of the doubt. */
export function skewFinding({ owner, before, after, database }: ClockReadings): CheckResult {
  const skewMs = Math.max(before - database, database - after);
  if (skewMs < NOTABLE_SKEW_MS) return clock.ok("The store's clock agrees with the database's.");
  return clock[skewMs >= HARMFUL_SKEW_MS ? 'problem' : 'warning'](
    `The clock of ${owner} is ${durationInWords(skewMs)} ${before > database ? 'ahead of' : 'behind'} the database's.`,
    'Keep every machine in step with NTP, for example with chrony.',
  );
}
