import type { ServiceName } from '@wallet/contracts';

/** The SQL schema of a service's tables. A bare identifier cannot hold a hyphen. */
export const schemaOf = (service: ServiceName): string => service.replaceAll('-', '_');
