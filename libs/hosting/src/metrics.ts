import type { QueueState } from '@wallet/contracts';
import { SECOND } from '@wallet/platform';
import {
  type Backlog,
  type BusServer,
  type Checkpoint,
  deadLetterCounter,
  type ServiceParts,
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

/** What cannot be read shows as NaN, so that an old value does not pass for today's. */
export function measureQueues({ metrics }: Runtime, backlog: Backlog): void {
  const gauges = {
    work: {
      depth: metrics.gauge('wallet_queue_depth', 'Work that is due or awaits a retry', ['queue']),
      age: metrics.gauge('wallet_queue_age_seconds', 'How long the oldest work has waited', [
        'queue',
      ]),
    },
    consumer: {
      depth: metrics.gauge('wallet_consumer_lag_events', 'Events that a consumer has not handled', [
        'consumer',
      ]),
      age: metrics.gauge(
        'wallet_consumer_lag_seconds',
        'Age of the oldest event that a consumer has not handled',
        ['consumer'],
      ),
    },
  };
  const dead = metrics.gauge('wallet_dead_letters', 'Dead letters that await a retry', [
    'consumer',
  ]);
  deadLetterCounter(
    metrics,
    backlog.running.map(({ name }) => name),
  );

  let shown: readonly (Pick<QueueState, 'name' | 'kind'> & Partial<QueueState>)[] = backlog.running;
  metrics.beforeScrape(async () => {
    const queues = await backlog
      .queues()
      .catch(() => shown.map(({ name, kind }) => ({ name, kind })));
    for (const { name, kind } of shown)
      for (const gauge of [gauges[kind].depth, gauges[kind].age, dead]) gauge.remove(name);
    shown = queues;
    for (const { name, kind, depth, ageSeconds, deadLetters } of shown) {
      gauges[kind].depth.labels(name).set(depth ?? NaN);
      gauges[kind].age.labels(name).set(ageSeconds ?? NaN);
      dead.labels(name).set(deadLetters ?? NaN);
    }
  });
}

/** Only a cluster relays events. In one process, consumers read the outbox itself. */
export function measureRelay(
  { service, metrics }: Runtime & ServiceParts,
  backlog: Backlog,
  relayed: Checkpoint,
): void {
  const depth = metrics.gauge('wallet_outbox_depth', 'Events that have not been sent to Kafka', [
    'service',
  ]);
  const age = metrics.gauge(
    'wallet_outbox_age_seconds',
    'Age of the oldest event that has not been sent to Kafka',
    ['service'],
  );
  metrics.beforeScrape(async () => {
    const unsent = await relayed
      .load()
      .then((position) => backlog.after(position))
      .catch(() => undefined);
    depth.set({ service }, unsent?.depth ?? NaN);
    age.set({ service }, unsent?.ageSeconds ?? NaN);
  });
}
