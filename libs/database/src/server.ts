import { NotUpYet, SECOND, StartupError, Unavailable } from '@wallet/platform';
import pg from 'pg';
import type { Engine } from './connection';

export interface ServerLimits {
  readonly connectMs: number;
  /** The server cancels a statement that takes longer. */
  readonly statementMs: number;
  /** A server that has not even said so by then is taken for lost. */
  readonly silenceMs: number;
}

const LIMITS: ServerLimits = {
  connectMs: 5 * SECOND,
  statementMs: 20 * SECOND,
  silenceMs: 25 * SECOND,
};

/**
 * Hangs up on a silent server, so that the pool replaces the connection. `pg`'s own time-out
 * would hand it to the next caller, with the statement and its transaction still under way.
 */
export class WatchedClient extends pg.Client {
  /** While it is set, only TCP keep-alive notices a lost server. */
  patient = false;

  constructor(config?: pg.ClientConfig & { silenceMs?: number }) {
    super(config);
    let timer: NodeJS.Timeout | undefined;
    const relax = (): void => clearTimeout(timer);
    const hangUp = (): void => {
      this.connection.stream.destroy(new Unavailable('The database did not answer'));
    };
    const query = this.query.bind(this) as (...parts: unknown[]) => never;
    this.query = (...parts: unknown[]) => {
      relax();
      if (!this.patient) timer = setTimeout(hangUp, config?.silenceMs ?? LIMITS.silenceMs).unref();
      return query(...parts);
    };
    // An error also fails the statement concerned. Without a listener it would end the process.
    this.on('drain', relax).on('end', relax).on('error', relax);
  }
}

const REASONS: Readonly<Record<string, string>> = {
  '28000': 'the server does not let this user in',
  '28P01': 'the user or the password is wrong',
  '3D000': 'the database does not exist',
  '53300': 'the server has no connection to spare',
  '57P03': 'the server is starting or stopping',
  ECONNREFUSED: 'nothing listens at that host and port',
  ENOTFOUND: 'the host is not known',
};

/** The driver's message is left out: in a mistyped URL, any part may be some of the password. */
async function tryConnecting(options: pg.ClientConfig): Promise<void> {
  let client: pg.Client | undefined;
  try {
    client = new WatchedClient(options);
    await client.connect();
  } catch (error) {
    const { code = '' } = error as { code?: string };
    const reason = REASONS[code] ?? `check its host, port, password and sslmode ${code}`.trim();
    const Failure = /^(28|3D)/.test(code) ? StartupError : NotUpYet;
    throw new Failure(`Could not connect to the PostgreSQL of DATABASE_URL: ${reason}.`);
  } finally {
    void client?.end();
  }
}

export function serverEngine(url: string, limits = LIMITS): Engine {
  const poolOptions = {
    Client: WatchedClient,
    connectionString: url,
    application_name: 'wallet-ledger',
    keepAlive: true,
    keepAliveInitialDelayMillis: 10 * SECOND,
    connectionTimeoutMillis: limits.connectMs,
    statement_timeout: limits.statementMs,
    silenceMs: limits.silenceMs,
    // An acknowledged move must be on disk, whatever the server's default is.
    options: '-c synchronous_commit=on -c idle_in_transaction_session_timeout=30s',
  };
  return { poolSize: 10, poolOptions, reach: () => tryConnecting(poolOptions) };
}
