import type { NotificationProvider, NotificationStatus } from '@wallet/contracts';
import { HOUR, MINUTE, SECOND } from '@wallet/platform';
import type { Outcome } from '../channels/outgoing';

/** After this long, a claimed delivery is taken to have died with its process. */
export const LEASE_MS = MINUTE;

/** About three days of bulk mail's pauses. */
export const MOST_ATTEMPTS = 80;

const FIRST_PAUSE_MS = 2 * SECOND;

/** Each lane is a queue with senders of its own, so that none waits for another. */
export const LANES = {
  urgent: { longestPauseMs: MINUTE, mostAttempts: MOST_ATTEMPTS },
  bulk: { longestPauseMs: HOUR, mostAttempts: MOST_ATTEMPTS },
  // An SMS that got no clear answer may still be delivered, and charged for.
  sms: { longestPauseMs: MINUTE, mostAttempts: 5 },
} as const;

export type Lane = keyof typeof LANES;

/** What becomes of a claimed delivery. */
export interface Verdict {
  readonly status: NotificationStatus;
  readonly pauseMs?: number;
  readonly provider?: NotificationProvider;
  readonly providerId?: string;
  readonly error?: string;
}

/** `attempts` includes this one. */
export function verdictOn({ result, ...details }: Outcome, lane: Lane, attempts: number): Verdict {
  const { longestPauseMs, mostAttempts } = LANES[lane];
  if (result !== 'try_again' && result !== 'rejected') return { status: result, ...details };
  if (result === 'rejected' || attempts >= mostAttempts) return { status: 'failed', ...details };
  const pauseMs = Math.min(FIRST_PAUSE_MS * 2 ** (attempts - 1), longestPauseMs);
  return { status: 'pending', pauseMs, ...details };
}
