export const CUSTOMER_API = 'wkwc_wallet/v1';
/** For customers, staff and partners alike. */
export const SHARED_API = 'walletpro/v1';
export const STAFF_API = 'wkwp-wallet/v1';

export const NAMESPACES = [CUSTOMER_API, SHARED_API, STAFF_API] as const;

/** `root` stands for every path outside the three namespaces. */
export type Namespace = (typeof NAMESPACES)[number] | 'root';

export const namespaceOf = (path: string): Namespace =>
  NAMESPACES.find((namespace) => path.startsWith(`/wp-json/${namespace}`)) ?? 'root';
