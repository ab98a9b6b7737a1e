import { SECOND } from '@wallet/platform';
import type pg from 'pg';
import { explainFailure } from './connection-failure';
import type { Engine } from './engine';
import { prepareSession } from './session-settings';
import { SILENCE_MS, WatchedClient } from './watched-client';

export interface ServerLimits {
  readonly connectMs: number;
  /** The server cancels a statement that takes longer. */
  readonly statementMs: number;
  /** A server that has sent nothing for this long counts as lost. */
  readonly silenceMs: number;
}

type ServerOptions = Partial<ServerLimits & Pick<Engine, 'poolSize'>>;

const LIMITS: ServerLimits = {
  connectMs: 5 * SECOND,
  statementMs: 20 * SECOND,
  silenceMs: SILENCE_MS,
};

export function serverEngine(url: string, { poolSize = 10, ...given }: ServerOptions = {}): Engine {
  const limits = { ...LIMITS, ...given };
  // No setting travels as a start-up parameter, which a pooler would refuse or ignore.
  const poolOptions = {
    Client: WatchedClient,
    connectionString: url,
    application_name: 'wallet-ledger',
    keepAlive: true,
    keepAliveInitialDelayMillis: 10 * SECOND,
    connectionTimeoutMillis: limits.connectMs,
    silenceMs: limits.silenceMs,
    onConnect: (client: pg.Client) => prepareSession(client, limits.statementMs),
  };

  async function reach(): Promise<void> {
    let client: pg.Client | undefined;
    try {
      client = new WatchedClient(poolOptions);
      await client.connect();
      await poolOptions.onConnect(client);
    } catch (error) {
      throw explainFailure(error);
    } finally {
      void client?.end();
    }
  }

  return { poolSize, poolOptions, reach };
}
