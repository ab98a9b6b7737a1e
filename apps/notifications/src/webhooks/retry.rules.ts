import type { WebhookDelivery } from '@wallet/contracts';
import { DAY, HOUR, MINUTE, SECOND } from '@wallet/platform';
import type { Outcome } from './post';

/** The Standard Webhooks schedule: ten attempts in a little over three days. */
const PAUSES_MS = [
  5 * SECOND,
  5 * MINUTE,
  30 * MINUTE,
  ...[2, 5, 10, 14, 20, 24].map((hours) => hours * HOUR),
];
const JITTER = 0.1;
export const LONGEST_PAUSE_MS = Math.max(...PAUSES_MS) * (1 + JITTER);

const OVERLOADED = [429, 502, 504];
const OVERLOAD_REST_MS = 5 * SECOND;
/** A new URL ends this rest at once. It is limited because a name may come to be private. */
const HELD_REST_MS = 5 * MINUTE;
export const LONGEST_REST_MS = HOUR;

/** An endpoint is disabled when a delivery runs out of attempts and nothing has arrived this long. */
export const PATIENCE_MS = 3 * DAY;

export interface Verdict {
  readonly status: WebhookDelivery['status'];
  readonly error?: string;
  /** Until this delivery's next attempt. */
  readonly pauseMs?: number;
  /** For how long the endpoint is sent nothing else either. */
  readonly restMs?: number;
  /** Nothing was sent, and the attempt does not count: the delivery waits for an https:// URL. */
  readonly isHeld?: true;
  /** A ground for disabling the endpoint. */
  readonly ground?: 'gone' | 'kept_failing';
}

interface Attempt {
  /** Includes this one. */
  readonly attempts: number;
  /** A ping or a redelivery, which is tried once. */
  readonly manual: boolean;
}

function restAskedFor(outcome: Outcome, now: number): number | undefined {
  if (outcome.status === undefined) return undefined;
  const { status, retryAfter = '' } = outcome;
  const ms = /^\d+$/.test(retryAfter) ? Number(retryAfter) * SECOND : Date.parse(retryAfter) - now;
  if (ms > 0) return Math.min(ms, LONGEST_REST_MS);
  return OVERLOADED.includes(status) ? OVERLOAD_REST_MS : undefined;
}

function errorOf(outcome: Outcome): string | undefined {
  if (outcome.status === undefined) return outcome.error;
  const kind = Math.floor(outcome.status / 100);
  if (kind === 2) return undefined;
  return `The endpoint answered ${outcome.status}.${kind === 3 ? ' Redirects are not followed.' : ''}`;
}

export function verdictOn(outcome: Outcome, { attempts, manual }: Attempt, now: number): Verdict {
  const error = errorOf(outcome);
  if (error === undefined) return { status: 'delivered' };
  if (outcome.status === 410) return { status: 'failed', error, ground: 'gone' };
  const restMs = restAskedFor(outcome, now);
  if (manual) return { status: 'failed', error, restMs };
  if ('lacksTls' in outcome)
    return { status: 'pending', error, pauseMs: 0, restMs: HELD_REST_MS, isHeld: true };
  const pause = PAUSES_MS[attempts - 1];
  if (pause === undefined) return { status: 'failed', error, restMs, ground: 'kept_failing' };
  const pauseMs = Math.max(pause * (1 + JITTER * Math.random()), restMs ?? 0);
  return { status: 'pending', error, pauseMs, restMs };
}
