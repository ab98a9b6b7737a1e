import type { Published } from '@wallet/contracts';
import { SECOND } from '@wallet/platform';
import {
  type BusServer,
  type Checkpoint,
  type Consumer,
  type Feed,
  type ServiceParts,
  StoredCheckpoint,
} from '@wallet/messaging';
import type { Runtime } from './runtime';

/** Times every call. At `debug` it also leaves a line, so that a request can be followed. */
export function measureCalls(server: BusServer, { metrics, log, config }: Runtime): void {
  const latency = metrics.histogram(
    'wallet_call_duration_seconds',
    'Time that a service took to handle a call',
    ['call'],
  );
  server.onHandled = (call, ms) => {
    latency.observe({ call }, ms / SECOND);
    if (config.logLevel === 'debug') log.debug('Call', { call, ms: Math.round(ms) });
  };
}

/** Read from the checkpoints at each scrape, so a consumer that is stuck cannot look healthy. */
export function measureBacklog(
  { service, database, metrics, bus, clock, config }: Runtime & ServiceParts,
  consumers: readonly Consumer[],
  feed: Feed,
  relayed: Checkpoint,
): void {
  const ageOf = ([oldest]: readonly Published[]): number =>
    oldest ? Math.max(clock.now() - Date.parse(oldest.at), 0) / SECOND : 0;

  const lag = metrics.gauge(
    'wallet_consumer_lag_seconds',
    'Age of the oldest event that a consumer has not handled',
    ['consumer'],
  );
  for (const { name: consumer, source } of consumers) {
    const checkpoint = new StoredCheckpoint(database, service, consumer);
    metrics.beforeScrape(async () => {
      lag.set({ consumer }, NaN);
      const slice = { after: await checkpoint.load(), limit: 1 };
      const waiting = await bus.call(`${source}.feed`, slice, { timeoutMs: 2 * SECOND });
      lag.set({ consumer }, ageOf(waiting));
    });
  }

  // In one process nothing is relayed: consumers read the outbox itself.
  if (!config.isCluster) return;
  const age = metrics.gauge(
    'wallet_outbox_age_seconds',
    'Age of the oldest event that has not been sent to Kafka',
    ['service'],
  );
  metrics.beforeScrape(async () => {
    age.set({ service }, NaN);
    age.set({ service }, ageOf(await feed.read(await relayed.load(), 1)));
  });
}
