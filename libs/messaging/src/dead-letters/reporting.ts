import type { Metrics } from '@wallet/platform';

/** PostgreSQL stores neither a NUL nor half of a surrogate pair. */
export const errorText = (error: unknown): string => String(error).replace(/[\0\p{Cs}]/gu, '');

export function countDeadLetter(metrics: Metrics, consumer: string): void {
  metrics
    .counter('wallet_events_set_aside_total', 'Events that a consumer gave up on', ['consumer'])
    .inc({ consumer });
}
