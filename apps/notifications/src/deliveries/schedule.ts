import type { MailChannel } from '@wallet/contracts';
import { HOUR, MINUTE, SECOND } from '@wallet/platform';
import type { Attempt } from '../channels/channel';
import type { Lane } from '../mail/template';

/** After this long, a claimed delivery is taken to have died with its process. */
export const LEASE_MS = MINUTE;

/** About three days of bulk mail's pauses. */
export const MOST_ATTEMPTS = 80;

const FIRST_PAUSE_MS = 2 * SECOND;
const LONGEST_PAUSE_MS: Record<Lane, number> = { urgent: MINUTE, bulk: HOUR };

/** What becomes of a claimed delivery. Every status but `pending` is final. */
export interface Verdict {
  readonly status: 'pending' | 'sent' | 'failed' | 'expired';
  readonly pauseMs?: number;
  readonly channel?: MailChannel;
  readonly providerId?: string;
  readonly error?: string;
}

/** `attempts` includes this one. */
export function verdictOn(attempt: Attempt, lane: Lane, attempts: number): Verdict {
  if (attempt.result === 'sent') return { status: 'sent', providerId: attempt.providerId };
  const { error } = attempt;
  if (attempt.result === 'rejected' || attempts >= MOST_ATTEMPTS)
    return { status: 'failed', error };
  const pauseMs = Math.min(FIRST_PAUSE_MS * 2 ** (attempts - 1), LONGEST_PAUSE_MS[lane]);
  return { status: 'pending', pauseMs, error };
}
