import { publishedAddress } from '@wallet/hosting/local-store';
import { Clock, Config, IsUrlWith, loadKeyring, readVariables, TlsRule } from '@wallet/platform';
import { IsString } from 'class-validator';
import { Failure, Refused, Unreachable, UsageError } from '../output';
import { localClient } from './local-client';
import { checkStoreExists, hasSecret } from './stopped-store';
import { createStoreClient, type StoreClient } from './store-client';

/** The clock and the global options of this run. `main` sets them. */
export const invocation: { clock: Clock; idempotencyKey?: string } = { clock: new Clock() };

class RemoteVariables {
  @IsUrlWith('https', 'http') WALLET_URL?: string;
  @IsString() WALLET_KEY?: string;
  @IsString() WALLET_KEY_SECRET?: string;
}

function remoteClient(): StoreClient | undefined {
  const given = readVariables(RemoteVariables, process.env);
  const { WALLET_KEY: key, WALLET_KEY_SECRET: secret } = given;
  const url = given.WALLET_URL?.replace(/(\/wp-json)?\/*$/, '');
  if (!url && !key && !secret) return undefined;
  if (!url || !key || !secret)
    throw new UsageError('WALLET_URL, WALLET_KEY and WALLET_KEY_SECRET must be set together.');
  const basic = `Basic ${Buffer.from(`${key}:${secret}`).toString('base64')}`;
  return createStoreClient({
    ...invocation,
    url,
    authorization: () => basic,
    tlsRule: new TlsRule(),
  });
}

/** The server that WALLET_URL names, or the one on this machine if it is up. */
export async function runningStore(): Promise<StoreClient | undefined> {
  const remote = remoteClient();
  if (remote) return remote;
  const config = new Config(process.env);
  const url = (await publishedAddress(config)) ?? (config.databaseUrl && config.localUrl);
  if (!url || !hasSecret(config)) return undefined;
  const client = localClient(url, loadKeyring(config), invocation);
  try {
    await client.GET('/wp-json/wkwp-wallet/v1/settings');
    return client;
  } catch (error) {
    // Nothing listens there, or something that is not this store.
    if (error instanceof Unreachable) return undefined;
    if (error instanceof Refused && error.status < 500) return undefined;
    throw error;
  }
}

/**
 * Runs the work with a client. If the store's server is down, this process runs its services
 * meanwhile. `mayCreate` is for a command that is meant to fill a new store.
 */
export async function withStore<T>(
  work: (store: StoreClient) => Promise<T>,
  { mayCreate = false } = {},
): Promise<T> {
  const running = await runningStore();
  if (running) return work(running);

  const own = new Config(process.env);
  if (own.isCluster) {
    throw new Failure(
      'No gateway of this cluster answers on this machine. Set WALLET_URL, WALLET_KEY and WALLET_KEY_SECRET.',
    );
  }
  await checkStoreExists(own, mayCreate);
  const config = new Config({
    ...process.env,
    HOST: '127.0.0.1',
    PORT: '0',
    WALLET_PUBLIC_URL: own.publicUrl,
    WALLET_LOG_LEVEL: 'silent',
  });
  const { serve } = await import('@wallet/server');
  const server = await serve(config, invocation.clock, [], { oneCommand: { needsWorkers: false } });
  try {
    return await work(localClient(server.url, loadKeyring(config), invocation));
  } finally {
    await server.stop();
  }
}
