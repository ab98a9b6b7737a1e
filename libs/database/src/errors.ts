import { Unavailable } from '@wallet/platform';
import { QueryFailedError } from 'typeorm';

/** The SQLSTATEs after which a retry may succeed. */
const TRANSIENT_STATES = [
  /^0800/, // the connection; not 08P01, which a wrong number of parameters gives
  /^(28|3D000)/, // a login that worked at start-up is refused
  /^(25006|25P03)/, // read-only after a failover; idle in a transaction
  /^(40001|40003|40P01|55P03)/, // lost a race, or a wait for a lock
  /^(53|57|58)/, // resources; cancelled or shutting down; I/O
];

const NETWORK_CODES = new Set([
  'EAI_AGAIN',
  'ECONNABORTED',
  'ECONNREFUSED',
  'ECONNRESET',
  'EHOSTDOWN',
  'EHOSTUNREACH',
  'ENETDOWN',
  'ENETUNREACH',
  'ENOTFOUND',
  'EPIPE',
  'ETIMEDOUT',
]);

/** `pg` and TypeORM give these no code. They are matched whole, since another error's message may quote one. */
const LOST_CONNECTION_MESSAGES = new Set([
  'Cannot use a pool after calling end on the pool',
  'Client has encountered a connection error and is not queryable',
  'Client was closed and is not queryable',
  'Connection terminated',
  'Connection terminated due to connection timeout',
  'Connection terminated unexpectedly',
  'Driver not Connected',
  'Query runner already released. Cannot run queries anymore.',
  'timeout exceeded when trying to connect',
  'timeout expired',
]);

/** The fields of PostgreSQL's errors and of Node's system errors. */
interface Fault {
  readonly message?: string;
  readonly code?: string;
  readonly severity?: string;
  /** Where in PostgreSQL's source it arose. An error that a pooler makes up has none. */
  readonly routine?: string;
  readonly syscall?: string;
  readonly constraint?: string;
}

/** Whether trying again later may help, whoever threw the error. */
export function isTransient(error: unknown): boolean {
  if (error instanceof QueryFailedError) return isTransient(error.driverError);
  if (error instanceof Unavailable) return true;
  const { message = '', code = '', severity, routine, syscall } = (error ?? {}) as Fault;
  // PgBouncer reports in this way that it lost its server, or has no connection to spare.
  if (severity && code === '08P01') return routine === undefined;
  if (severity) return TRANSIENT_STATES.some((states) => states.test(code));
  return syscall === 'connect' || NETWORK_CODES.has(code) || LOST_CONNECTION_MESSAGES.has(message);
}

/** The name of the unique constraint that a statement broke, if that is how it failed. */
export function brokenUniqueConstraint(error: unknown): string | undefined {
  if (!(error instanceof QueryFailedError)) return undefined;
  const { code, constraint } = error.driverError as Fault;
  return code === '23505' ? constraint : undefined;
}

export const isPermissionDenied = (error: unknown): boolean =>
  error instanceof QueryFailedError && (error.driverError as Fault).code === '42501';
