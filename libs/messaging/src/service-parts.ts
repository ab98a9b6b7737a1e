import type { ServiceName } from '@wallet/contracts';
import type { Database } from '@wallet/database';
import type { Clock, Keyring, Log, Metrics } from '@wallet/platform';
import type { Bus } from './calls/bus';

/** What a service's outbox, consumers, sagas and jobs are built from. */
export interface ServiceParts {
  readonly service: ServiceName;
  readonly database: Database;
  readonly bus: Bus;
  readonly keyring: Keyring;
  readonly clock: Clock;
  readonly log: Log;
  readonly metrics: Metrics;
}

/** The SQL schema of a service's tables. A bare identifier cannot hold a hyphen. */
export const schemaOf = (service: ServiceName): string => service.replaceAll('-', '_');
