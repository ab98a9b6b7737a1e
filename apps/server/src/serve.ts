import type { ServiceName } from '@wallet/contracts';
import {
  chooseEngine,
  type Database,
  guardSecrets,
  isTransient,
  openDatabase,
  secretGuardStorage,
} from '@wallet/database';
import type { GatewayExtension } from '@wallet/gateway';
import {
  createRuntime,
  openService,
  type OpenService,
  type Runtime,
  storageOf,
} from '@wallet/hosting';
import { chooseNetwork } from '@wallet/messaging';
import {
  type Clock,
  type Config,
  Log,
  Metrics,
  NotUpYet,
  SECOND,
  singleFlight,
} from '@wallet/platform';
import { loadPlugins } from '@wallet/plugins';
import { publishAddress } from '@wallet/hosting/local-store';
import { keyringToServe } from '@wallet/hosting';
import { chooseParts, loadServices } from './parts';
import { openProbes } from '@wallet/hosting';

export interface Server {
  readonly runtime: Runtime;
  /** Where this machine reaches it. */
  readonly url: string;
  /** Finishes the requests that have begun, then closes everything. */
  stop(): Promise<void>;
}

/**
 * Serving one command of a store whose server is down. The terminal may lack the mail account or
 * the plugins, so what follows from the command is left to the next server.
 */
export interface OneCommand {
  /** Runs jobs and consumers all the same, except those that send mails and webhooks. */
  readonly needsWorkers: boolean;
}

export interface ServeOptions {
  readonly oneCommand?: OneCommand;
  /** For a caller that uses only the bus. */
  readonly withoutGateway?: boolean;
  readonly extendGateway?: GatewayExtension;
}

/** What stopping has to do, last step first. */
type Undo = (() => Promise<unknown>)[];

/** Composes the named services in this process, or all of them and the gateway. */
export async function serve(
  config: Config,
  clock: Clock,
  names: readonly string[] = [],
  { oneCommand, withoutGateway, extendGateway }: ServeOptions = {},
): Promise<Server> {
  const { services, hasGateway } = chooseParts(names, config);
  const log = Log.create(config.logLevel);
  const metrics = new Metrics().includeProcess();
  const undo: Undo = [];
  let obstacle = (): Promise<string | undefined> => Promise.resolve('The process is starting.');
  const stop = async (): Promise<void> => {
    obstacle = () => Promise.resolve('The process is stopping.');
    for (const step of undo.splice(0).reverse()) await step();
  };

  try {
    // First, so that a process which waits for its servers is not taken for dead.
    const closeProbes = config.isCluster
      ? await openProbes({ config, metrics, hasGateway, obstacle: () => obstacle() })
      : () => Promise.resolve();
    undo.push(closeProbes);

    const parts = { config, clock, log, metrics, keyring: await keyringToServe(config, log) };
    const role = names.toSorted().join('-') || 'all';
    const network = await chooseNetwork({ ...parts, role });
    undo.push(() => network.close());
    const runtime = createRuntime({ ...parts, network });
    await loadPlugins(runtime);

    const working = services.filter(
      (name) => !oneCommand || (oneCommand.needsWorkers && name !== 'notifications'),
    );
    const database =
      services.length > 0 ? await runServices(services, working, runtime, undo) : undefined;
    let url = config.localUrl;
    if (hasGateway && !withoutGateway) {
      const { openGateway } = await import('@wallet/gateway');
      await closeProbes();
      const gateway = await openGateway(runtime, extendGateway);
      undo.push(() => gateway.close());
      url = url.replace(/\d+$/, String(gateway.port));
      if (!oneCommand) undo.push(await publishAddress(config, url));
    } else {
      obstacle = singleFlight(() => obstacleOf(runtime, database));
    }
    log.info('The server has started', { url, role });
    return { runtime, url, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function runServices(
  names: readonly ServiceName[],
  working: readonly ServiceName[],
  runtime: Runtime,
  undo: Undo,
): Promise<Database> {
  const { config, clock, log, keyring } = runtime;
  const services = await loadServices(names);
  const storages = [secretGuardStorage, ...services.flatMap(storageOf)];
  const engine = await chooseEngine(config, clock, log);
  const database = await patiently(runtime, () => openDatabase(engine, storages));
  undo.push(() => database.close());
  await patiently(runtime, () => guardSecrets(database, keyring));

  const open: OpenService[] = [];
  for (const service of services) {
    const server = runtime.network.server(service.name);
    const opened = await patiently(runtime, () => openService(service, runtime, database, server));
    if (working.includes(service.name)) open.push(opened);
    undo.push(() => opened.close());
  }
  for (const service of open) service.startWork();
  undo.push(() => Promise.all(open.map((service) => service.stopWork())));
  return database;
}

/** A cluster starts in any order, so there a server that does not answer is waited for. */
async function patiently<T>({ config, clock, log }: Runtime, step: () => Promise<T>): Promise<T> {
  for (let pauseMs = 250; ; pauseMs = Math.min(2 * pauseMs, 3 * SECOND)) {
    try {
      return await step();
    } catch (error) {
      if (!config.isCluster || !(error instanceof NotUpYet || isTransient(error))) throw error;
      log.warn('Start-up is waiting for a server', { reason: (error as Error).message });
      await clock.sleep(pauseMs);
    }
  }
}

async function obstacleOf({ network }: Runtime, database?: Database): Promise<string | undefined> {
  if (!network.isReady()) return 'Kafka does not answer.';
  try {
    await database?.query('SELECT');
    return undefined;
  } catch {
    return 'PostgreSQL does not answer.';
  }
}
