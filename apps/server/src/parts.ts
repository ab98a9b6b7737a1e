import { SERVICE_NAMES, type ServiceName } from '@wallet/contracts';
import type { Service } from '@wallet/hosting';
import { type Config, StartupError } from '@wallet/platform';

/** Loaded on demand, so that a process pays only for the services that it runs. */
const SERVICES: Readonly<Record<ServiceName, () => Promise<Service>>> = {
  ledger: async () => (await import('@wallet/ledger')).ledger,
  accounts: async () => (await import('@wallet/accounts')).accounts,
  transfers: async () => (await import('@wallet/transfers')).transfers,
  payments: async () => (await import('@wallet/payments')).payments,
  gifts: async () => (await import('@wallet/gifts')).gifts,
  'money-requests': async () => (await import('@wallet/money-requests')).moneyRequests,
  kyc: async () => (await import('@wallet/kyc')).kyc,
  notifications: async () => (await import('@wallet/notifications')).notifications,
};

export const PART_NAMES: readonly string[] = ['gateway', ...SERVICE_NAMES];

/** What one process runs. */
export interface Parts {
  readonly services: readonly ServiceName[];
  readonly hasGateway: boolean;
}

export const loadServices = (names: readonly ServiceName[]): Promise<Service[]> =>
  Promise.all(names.map((name) => SERVICES[name]()));

/** No names means everything. Refuses a choice that the configuration cannot carry. */
export function chooseParts(names: readonly string[], config: Config): Parts {
  const unknown = names.find((name) => !PART_NAMES.includes(name));
  if (unknown !== undefined) {
    throw new StartupError(
      `There is no service called "${unknown}". Choose from ${PART_NAMES.join(', ')}.`,
    );
  }
  const isChosen = (name: string): boolean => names.length === 0 || names.includes(name);
  const services = SERVICE_NAMES.filter(isChosen);

  if (!config.isCluster && names.length > 0) {
    throw new StartupError(
      'KAFKA_BROKERS must be set to run services apart. Name none to run them all in this process.',
    );
  }
  if (config.isCluster && services.length > 0 && !config.databaseUrl) {
    throw new StartupError(
      'DATABASE_URL must be set along with KAFKA_BROKERS: processes cannot share the embedded database.',
    );
  }
  if (config.isCluster && config.secrets.length === 0) {
    throw new StartupError(
      'WALLET_SECRET must be set along with KAFKA_BROKERS, to the same value in every process.',
    );
  }
  return { services, hasGateway: isChosen('gateway') };
}
