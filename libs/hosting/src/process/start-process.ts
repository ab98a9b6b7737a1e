import type { ServiceName } from '@wallet/contracts';
import { chooseNetwork } from '@wallet/messaging';
import { type Clock, type Config, Log, Metrics } from '@wallet/platform';
import { loadPlugins } from '@wallet/plugins';
import { reportLeaps, watchClock } from '../clock/watch-clock';
import { publishAddress } from '../local-store';
import { createRuntime, type Runtime } from '../runtime';
import type { Service } from '../service';
import { keyringToServe } from './keyring';
import { openProbes, type ReadinessCheck } from './probes';
import { type ShutdownSteps, startServices } from './start-services';
import { checkTopology } from './topology';

/** The HTTP front of a store. It has no database and answers no bus calls. */
export interface GatewayApplication {
  readonly name: 'gateway';
  open(runtime: Runtime): Promise<{ readonly port: number; close(): Promise<void> }>;
}

/** What one process runs. */
export interface Applications {
  readonly services: readonly Service[];
  readonly gateway?: GatewayApplication;
  /** Set if the process is a store by itself, which needs no Kafka. */
  readonly isWholeStore?: boolean;
}

export interface ProcessOptions {
  /** Whether a service runs its jobs and consumers. By default all do. */
  readonly runsWorkers?: (service: ServiceName) => boolean;
  /** Keeps the gateway's address from the `wallet` commands on this machine. */
  readonly isPrivate?: boolean;
}

export interface Server {
  readonly runtime: Runtime;
  /** Where this machine reaches it. */
  readonly url: string;
  /** Finishes the requests that have begun, then closes everything. */
  stop(): Promise<void>;
}

/** Every process starts here, whether from a service's `main.ts` or from `wallet serve`. */
export async function startProcess(
  applications: Applications,
  config: Config,
  clock: Clock,
  { runsWorkers = () => true, isPrivate = false }: ProcessOptions = {},
): Promise<Server> {
  const { services, gateway, isWholeStore = false } = applications;
  const hasServices = services.length > 0;
  checkTopology({ isWholeStore, hasServices }, config);

  const log = Log.create(config.logLevel);
  const metrics = new Metrics().includeProcess();
  const shutdown: ShutdownSteps = [];
  let readiness: ReadinessCheck = () => Promise.resolve('The process is starting.');
  const stop = async (): Promise<void> => {
    readiness = () => Promise.resolve('The process is stopping.');
    for (const step of shutdown.splice(0).reverse()) await step();
  };

  try {
    // Probes come first, so that a process which waits for its servers is not taken for dead.
    const closeProbes = config.isCluster
      ? await openProbes({ config, metrics, hasGateway: !!gateway, readiness: () => readiness() })
      : () => Promise.resolve();
    shutdown.push(closeProbes);

    const parts = { config, clock, log, metrics, keyring: await keyringToServe(config, log) };
    const role = roleOf(applications);
    const network = await chooseNetwork({ ...parts, role });
    shutdown.push(() => network.close());
    const runtime = createRuntime({ ...parts, network });
    reportLeaps(runtime);
    if (!hasServices) shutdown.push(watchClock(runtime));
    await loadPlugins(runtime);

    if (hasServices) await startServices(services, runtime, runsWorkers, shutdown);
    let url = config.localUrl;
    if (gateway) {
      await closeProbes();
      const http = await gateway.open(runtime);
      shutdown.push(() => http.close());
      url = url.replace(/\d+$/, String(http.port));
      if (!isPrivate) shutdown.push(await publishAddress(config, url));
    } else {
      readiness = async () =>
        network.isReady() ? runtime.health.problem() : 'Kafka does not answer.';
    }
    void runtime.health.halted.then((reason) => {
      log.error(reason);
      process.exitCode = 1;
      return stop();
    });
    log.info('The server has started', { url, role });
    return { runtime, url, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** The name of the process in logs and in Kafka's consumer groups. */
function roleOf({ services, gateway, isWholeStore }: Applications): string {
  if (isWholeStore) return 'all';
  const names = (gateway ? [gateway, ...services] : services).map(({ name }) => name);
  return names.toSorted().join('-');
}
