import type { ServiceName } from '@wallet/contracts';
import {
  chooseEngine,
  guardSecrets,
  isTransient,
  openDatabase,
  secretGuardStorage,
} from '@wallet/database';
import { NotUpYet, SECOND } from '@wallet/platform';
import pRetry from 'p-retry';
import { ClockRecord } from '../clock/clock-record';
import { watchClock } from '../clock/watch-clock';
import type { Runtime } from '../runtime';
import { type OpenService, openService, type Service, storageOf } from '../service';

/** What a process does to stop. The steps run in reverse order. */
export type ShutdownSteps = (() => Promise<unknown>)[];

/** Migrates the database, opens every service, and only then starts their background work. */
export async function startServices(
  services: readonly Service[],
  runtime: Runtime,
  runsWorkers: (service: ServiceName) => boolean,
  shutdown: ShutdownSteps,
): Promise<void> {
  const { config, clock, log, keyring } = runtime;
  const storages = [secretGuardStorage, ...services.flatMap(storageOf)];
  const engine = await chooseEngine(config, clock, log);
  const database = await retryUntilUp(runtime, () => openDatabase(engine, storages));
  shutdown.push(() => database.close());
  if (config.databaseUrl) {
    const probe = (): Promise<void> => database.assertWritable();
    runtime.health.dependOn('PostgreSQL', probe, () => database.answerCount);
  }
  await retryUntilUp(runtime, () => guardSecrets(database, keyring));
  const clockRecord = new ClockRecord(database, clock);
  await retryUntilUp(runtime, () => clockRecord.follow());
  shutdown.push(watchClock(runtime, clockRecord));

  const working: OpenService[] = [];
  for (const service of services) {
    const server = runtime.network.server(service.name);
    const open = await retryUntilUp(runtime, () => openService(service, runtime, database, server));
    shutdown.push(() => open.close());
    if (runsWorkers(service.name)) working.push(open);
  }
  for (const service of working) service.startWork();
  shutdown.push(() => Promise.all(working.map((service) => service.stopWork())));
}

/** A cluster starts in any order, so a step whose server is not up yet is retried with backoff. */
function retryUntilUp<T>({ config, log }: Runtime, step: () => Promise<T>): Promise<T> {
  return pRetry(step, {
    retries: config.isCluster ? Infinity : 0,
    minTimeout: 250,
    maxTimeout: 3 * SECOND,
    shouldRetry: ({ error }) => {
      const isDown = error instanceof NotUpYet || isTransient(error);
      if (isDown) log.warn('Start-up is waiting for a server', { reason: error.message });
      return isDown;
    },
  });
}
