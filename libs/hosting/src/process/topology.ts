import { type Config, StartupError } from '@wallet/platform';

interface Topology {
  /** Whether the process is the whole store, as opposed to named parts of a cluster. */
  readonly isWholeStore: boolean;
  readonly hasServices: boolean;
}

/** Throws if the configuration lacks a variable that such a process needs. */
export function checkTopology({ isWholeStore, hasServices }: Topology, config: Config): void {
  if (!config.isCluster && !isWholeStore) {
    throw new StartupError(
      'KAFKA_BROKERS must be set to run services apart. Name none to run them all in this process.',
    );
  }
  if (config.isCluster && hasServices && !config.databaseUrl) {
    throw new StartupError(
      'DATABASE_URL must be set along with KAFKA_BROKERS: processes cannot share the embedded database.',
    );
  }
  if (config.isCluster && config.secrets.length === 0) {
    throw new StartupError(
      'WALLET_SECRET must be set along with KAFKA_BROKERS, to the same value in every process.',
    );
  }
}
