import { chooseEngine, guardSecrets, openDatabase, secretGuardStorage } from '@wallet/database';
import {
  createRuntime,
  InProcessNetwork,
  openService,
  type OpenService,
  type Runtime,
  type Service,
  storageOf,
} from '@wallet/messaging';
import { type Clock, type Config, loadKeyring, Log, Metrics } from '@wallet/platform';

const SERVICES: readonly (() => Promise<Service>)[] = [
  async () => (await import('@wallet/ledger')).ledger,
  async () => (await import('@wallet/accounts')).accounts,
  async () => (await import('@wallet/transfers')).transfers,
  async () => (await import('@wallet/notifications')).notifications,
];

export interface Server {
  readonly runtime: Runtime;
  /** Finishes the requests that have begun, then closes everything. */
  stop(): Promise<void>;
}

/** Composes the services and the gateway in this process. */
export async function serve(config: Config, clock: Clock): Promise<Server> {
  const log = Log.create(config.logLevel);
  const undo: (() => Promise<unknown>)[] = [];
  const stop = async (): Promise<void> => {
    for (const step of undo.splice(0).reverse()) await step();
  };

  try {
    const keyring = loadKeyring(config);
    const network = new InProcessNetwork(clock, log);
    const runtime = createRuntime({
      config,
      clock,
      log,
      keyring,
      network,
      metrics: new Metrics().includeProcess(),
    });
    const services = await Promise.all(SERVICES.map((load) => load()));

    const engine = await chooseEngine(config, clock, log);
    const database = await openDatabase(engine, [
      secretGuardStorage,
      ...services.flatMap(storageOf),
    ]);
    undo.push(
      () => database.close(),
      () => network.close(),
    );
    await guardSecrets(database, keyring);

    const open: OpenService[] = [];
    for (const service of services) {
      const opened = await openService(service, runtime, database);
      open.push(opened);
      undo.push(() => opened.close());
    }
    for (const service of open) service.startWork();
    undo.push(() => Promise.all(open.map((service) => service.stopWork())));

    const { openGateway } = await import('@wallet/gateway');
    const gateway = await openGateway(runtime);
    undo.push(() => gateway.close());
    return { runtime, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
