import type { ServiceParts } from '../service-parts';
import type { Brokers } from './brokers';

/** What every part of the Kafka network is built from. */
export interface KafkaParts extends Pick<ServiceParts, 'keyring' | 'clock' | 'log' | 'metrics'> {
  readonly brokers: Brokers;
  /** Names the process's services. Replicas have the same one. */
  readonly role: string;
}
