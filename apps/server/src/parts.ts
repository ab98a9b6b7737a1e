import { SERVICE_NAMES, type ServiceName } from '@wallet/contracts';
import type { Service } from '@wallet/hosting';
import { StartupError } from '@wallet/platform';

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

/** No names means everything. */
export function chooseParts(names: readonly string[]): Parts {
  const unknown = names.find((name) => !PART_NAMES.includes(name));
  if (unknown !== undefined) {
    throw new StartupError(
      `There is no service called "${unknown}". Choose from ${PART_NAMES.join(', ')}.`,
    );
  }
  const isChosen = (name: string): boolean => names.length === 0 || names.includes(name);
  return { services: SERVICE_NAMES.filter(isChosen), hasGateway: isChosen('gateway') };
}
