import { existsSync } from 'node:fs';
import { rmdir } from 'node:fs/promises';
import { join } from 'node:path';
import { createOnce, lockDirectory } from '@wallet/database/directory';
import { type Clock, Config, type Environment } from '@wallet/platform';
import { serve, type Server } from '@wallet/server';
import { printCodes } from './console-codes';
import { seedStore } from './history/seed-store';
import { ADMINISTRATOR, DEMO_PASSWORD } from './seed-users';
import { addDemoRoutes } from './routes';
import { welcome } from './welcome';

/** No other variable carries over, so the demo can reach no real database or mailer. */
const demoConfig = (port: number, dataDir: string): Config =>
  new Config({
    HOST: '127.0.0.1',
    PORT: String(port),
    WALLET_DATA_DIR: dataDir,
    WALLET_ADMIN_EMAIL: ADMINISTRATOR,
    WALLET_ADMIN_PASSWORD: DEMO_PASSWORD,
    WALLET_LOG_LEVEL: 'error',
  });

/** Seeds a draft directory and renames it, so that an interrupted first start begins again. */
async function seedOnce({ port, dataDir }: Config, clock: Clock): Promise<void> {
  // This removes only a directory that somebody has emptied.
  await rmdir(dataDir).catch(() => undefined);
  if (existsSync(dataDir)) return;
  const unlock = lockDirectory(`${dataDir}.lock`, 'Another process is filling the demo store.');
  try {
    console.error('Filling the demo store with 90 days of activity. This happens only once.');
    await createOnce(dataDir, (draft) => seedStore(demoConfig(port, draft), clock.now()));
  } finally {
    unlock();
  }
}

/** A separate store with sample customers, for this machine only. */
export async function serveDemo(environment: Environment, clock: Clock): Promise<Server> {
  const { port, dataDir } = new Config({
    PORT: environment['PORT'],
    WALLET_DATA_DIR: environment['WALLET_DATA_DIR'],
  });
  const config = demoConfig(port, join(dataDir, 'demo'));
  await seedOnce(config, clock);
  const server = await serve(config, clock, [], {
    extendGateway: (http) => addDemoRoutes(http, config),
  });
  const printers = printCodes(server.runtime);
  const stop = async (): Promise<void> => {
    await Promise.all(printers.map((printer) => printer.stop()));
    await server.stop();
  };
  try {
    console.log(await welcome(server));
  } catch (error) {
    await stop();
    throw error;
  }
  return { ...server, stop };
}
