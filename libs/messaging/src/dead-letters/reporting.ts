import type { Counter, Metrics } from '@wallet/platform';

/** PostgreSQL stores neither a NUL nor half of a surrogate pair. */
export const errorText = (error: unknown): string => String(error).replace(/[\0\p{Cs}]/gu, '');

export const deadLetterCounter = (
  metrics: Metrics,
  consumers: readonly string[],
): Counter<{ consumer: string }> =>
  metrics.counter('wallet_events_set_aside_total', 'Events and queued work that were given up on', {
    consumer: consumers,
  });

export function countDeadLetter(metrics: Metrics, consumer: string): void {
  deadLetterCounter(metrics, [consumer]).inc({ consumer });
}
