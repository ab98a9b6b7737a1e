import { NotUpYet, SECOND, StartupError } from '@wallet/platform';
import pg from 'pg';
import type { Engine } from './engine';
import { SILENCE_MS, WatchedClient } from './watched-client';

export interface ServerLimits {
  readonly connectMs: number;
  /** The server cancels a statement that takes longer. */
  readonly statementMs: number;
  /** A server that has sent nothing for this long counts as lost. */
  readonly silenceMs: number;
}

const LIMITS: ServerLimits = {
  connectMs: 5 * SECOND,
  statementMs: 20 * SECOND,
  silenceMs: SILENCE_MS,
};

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
