import type { DisabledReason, WebhookDelivery } from '@wallet/contracts';
import { DAY, HOUR, MINUTE, SECOND } from '@wallet/platform';
import type { Outcome } from './post';
import type { WebhookEntity } from './webhook.entity';

/** After this long, an attempt is taken to have died with its process. */
export const LEASE_MS = MINUTE;

/** The Standard Webhooks schedule: ten attempts in a little over three days. */
const BACKOFF_MS = [
  5 * SECOND,
  5 * MINUTE,
  30 * MINUTE,
  ...[2, 5, 10, 14, 20, 24].map((hours) => hours * HOUR),
];
const JITTER = 0.1;

const OVERLOADED = [429, 502, 504];
const OVERLOAD_COOL_DOWN_MS = 5 * SECOND;
/** A new URL ends it at once. It also ends by itself, since the host may get a private address. */
const HELD_COOL_DOWN_MS = 5 * MINUTE;
export const LONGEST_COOL_DOWN_MS = HOUR;

/** An endpoint is disabled when a delivery runs out of attempts and nothing has arrived this long. */
const DISABLE_AFTER_MS = 3 * DAY;

export interface AttemptResult {
  readonly status: WebhookDelivery['status'];
  readonly error?: string;
  /** The time until this delivery's next attempt. */
  readonly backoffMs?: number;
  /** For how long the endpoint is sent nothing else either. */
  readonly coolDownMs?: number;
  /** Nothing was sent, and the attempt does not count: the delivery waits for an https:// URL. */
  readonly isHeld?: true;
  /** A reason to disable the endpoint. */
  readonly reason?: DisabledReason;
}

export interface Attempt {
  /** Includes this one. */
  readonly attempts: number;
  /** A ping or a redelivery, which is tried once. */
  readonly manual: boolean;
}

function coolDownAskedFor(outcome: Outcome, now: number): number | undefined {
  if (outcome.status === undefined) return undefined;
  const { status, retryAfter = '' } = outcome;
  const ms = /^\d+$/.test(retryAfter) ? Number(retryAfter) * SECOND : Date.parse(retryAfter) - now;
  if (ms > 0) return Math.min(ms, LONGEST_COOL_DOWN_MS);
  return OVERLOADED.includes(status) ? OVERLOAD_COOL_DOWN_MS : undefined;
}

function errorOf(outcome: Outcome): string | undefined {
  if (outcome.status === undefined) return outcome.error;
  const kind = Math.floor(outcome.status / 100);
  if (kind === 2) return undefined;
  return `The endpoint answered ${outcome.status}.${kind === 3 ? ' Redirects are not followed.' : ''}`;
}

export function resultOf(outcome: Outcome, attempt: Attempt, now: number): AttemptResult {
  const error = errorOf(outcome);
  if (error === undefined) return { status: 'delivered' };
  if (outcome.status === 410) return { status: 'failed', error, reason: 'gone' };
  const coolDownMs = coolDownAskedFor(outcome, now);
  if (attempt.manual) return { status: 'failed', error, coolDownMs };
  if ('lacksTls' in outcome)
    return { status: 'pending', error, backoffMs: 0, coolDownMs: HELD_COOL_DOWN_MS, isHeld: true };
  const backoff = BACKOFF_MS[attempt.attempts - 1];
  if (backoff === undefined) return { status: 'failed', error, coolDownMs, reason: 'kept_failing' };
  const backoffMs = Math.max(backoff * (1 + JITTER * Math.random()), coolDownMs ?? 0);
  return { status: 'pending', error, backoffMs, coolDownMs };
}

export const coolDownLeftMs = ({ coolDownUntil }: WebhookEntity, now: number): number =>
  Math.max((coolDownUntil?.getTime() ?? now) - now, 0);

/** What a failed attempt changes in its endpoint. */
export function afterFailure(
  webhook: WebhookEntity,
  { error, coolDownMs = 0, isHeld, reason }: AttemptResult,
  now: number,
): Partial<WebhookEntity> {
  const failingSince = webhook.failingSince ?? new Date(now);
  const leftMs = Math.max(coolDownLeftMs(webhook, now), coolDownMs);
  const isDead = reason === 'gone' || failingSince.getTime() <= now - DISABLE_AFTER_MS;
  return {
    failingSince,
    lastError: error,
    coolDownUntil: leftMs > 0 ? new Date(now + leftMs) : null,
    ...(isHeld && webhook.heldUrl !== webhook.url && { heldUrl: webhook.url }),
    ...(reason && isDead && webhook.enabled && { enabled: false, disabledReason: reason }),
  };
}
