import type { Clock, Keyring, Log, Metrics } from '@wallet/platform';
import type { Brokers } from './brokers';

/** What every part of the Kafka network is built from. */
export interface KafkaParts {
  readonly brokers: Brokers;
  readonly keyring: Keyring;
  readonly clock: Clock;
  readonly log: Log;
  readonly metrics: Metrics;
  /** Names the process's services. Replicas have the same one. */
  readonly role: string;
}
