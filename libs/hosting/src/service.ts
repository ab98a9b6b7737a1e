import type { InjectionToken, RpcExceptionFilter, Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { CallName, ReplyOf, RequestOf, ServiceName } from '@wallet/contracts';
import { Database, type Storage, type Transaction } from '@wallet/database';
import { HOUR, type Restore, Unavailable } from '@wallet/platform';
import {
  Backlog,
  Consumers,
  DeadLetters,
  DurableActions,
  type Feed,
  IdempotencyStore,
  Jobs,
  messagingStorage,
  Outbox,
  OutboxRetention,
  Sagas,
  type Stoppable,
  StoredCheckpoint,
} from '@wallet/messaging';
import { PersonalData } from '@wallet/privacy';
import { of, throwError } from 'rxjs';
import { ClockRecord } from './clock/clock-record';
import { Checkup } from './checkup/checkup';
import { addServiceChecks } from './checkup/service-checks';
import { measureCalls, measureQueues, measureRelay } from './metrics';
import { nestLogger, type Runtime, withRuntime } from './runtime';

export interface Service {
  readonly name: ServiceName;
  readonly module: Type;
  /** Its tables, all in the schema of its name. */
  readonly storage: readonly Storage[];
  /** The provider that is its feed, if that is not its outbox. */
  readonly feed?: InjectionToken<Feed>;
  /** Runs in the transaction that restores a backup, once the tables are filled and migrated. */
  readonly afterRestore?: (transaction: Transaction, restore: Restore) => Promise<void>;
}

/** In one process, all services open before any starts work, and all stop work before any closes. */
export interface OpenService {
  startWork(): void;
  stopWork(): Promise<void>;
  close(): Promise<void>;
}

export const storageOf = (service: Service): Storage[] => [
  messagingStorage(service.name),
  ...service.storage,
];

/** Nest would replace a handler's error with a generic one before the transport could judge it. */
const keepErrors: RpcExceptionFilter = { catch: (error: unknown) => throwError(() => error) };

/**
 * Runs a service's module as a Nest microservice that answers calls. A retry after a
 * failure passes the same `server`, since a network is not ready until all of its servers listen.
 */
export async function openService(
  service: Service,
  shared: Runtime,
  database: Database,
  server = shared.network.server(service.name),
): Promise<OpenService> {
  const { name } = service;
  const runtime = { ...shared, log: shared.log.child({ service: name }) };
  const { network } = runtime;
  const parts = { ...runtime, service: name, database };
  const outbox = new Outbox(parts);
  const consumers = new Consumers(parts);
  const jobs = new Jobs(parts);
  const retention = new OutboxRetention(parts, consumers);
  const sagas = new Sagas({ ...parts, jobs });
  const idempotencyStore = new IdempotencyStore(parts);
  const { currency } = runtime.config;
  const personalData = new PersonalData({ ...parts, currency, consumers, sagas, outbox, jobs });
  const checkup = new Checkup(runtime.clock, runtime.log);

  const module = withRuntime(service.module, runtime, [
    [Database, database],
    [ClockRecord, new ClockRecord(database, runtime.clock)],
    [Checkup, checkup],
    [Outbox, outbox],
    [Consumers, consumers],
    [Sagas, sagas],
    [IdempotencyStore, idempotencyStore],
    [Jobs, jobs],
    [DurableActions, new DurableActions({ ...parts, consumers, jobs, retention })],
    [OutboxRetention, retention],
    [PersonalData, personalData],
  ]);
  const app = await NestFactory.createMicroservice(module, {
    strategy: server,
    logger: nestLogger(runtime.log),
    abortOnError: false,
  });
  app.useGlobalFilters(keepErrors);

  const feed = service.feed ? app.get<Feed, Feed>(service.feed, { strict: false }) : outbox;
  const deadLetters = new DeadLetters(parts, consumers, jobs);
  const backlog = new Backlog(parts, feed, consumers, jobs);
  addServiceChecks(checkup, parts, backlog);
  // Every service answers these calls.
  const answer = <Name extends CallName>(
    call: Name,
    handle: (request: RequestOf<Name>) => Promise<ReplyOf<Name>> | ReplyOf<Name>,
  ): void => server.addHandler(call, async (request: RequestOf<Name>) => of(await handle(request)));
  answer(`${name}.ping`, async () => {
    const problem = await runtime.health.problem();
    if (problem) throw new Unavailable(problem, 'not_done');
    return null;
  });
  answer(
    `${name}.feed`,
    async ({ after, limit }) => Object.freeze(await feed.read(after, limit)) as never,
  );
  answer(`${name}.feed_backlog`, ({ after }) => backlog.after(after));
  answer(`${name}.first_needed_event`, ({ source }) => retention.firstNeeded(source));
  answer(`${name}.queues`, () => backlog.queues());
  answer(`${name}.checkup`, () => checkup.run());
  answer(`${name}.export`, (slice) => personalData.export(slice));
  answer(`${name}.begin_erasure`, (person) => personalData.beginErasure(person));
  answer(`${name}.end_erasure`, (person) => personalData.endErasure(person));
  answer(`${name}.erase`, (person) => personalData.erase(person));
  answer(`${name}.set_aside`, () => deadLetters.list());
  answer(`${name}.retry_set_aside`, () => deadLetters.retry());
  measureCalls(server, runtime);
  await app.listen();
  const relayed = new StoredCheckpoint(database, name, 'relay');
  measureQueues(runtime, backlog);
  if (runtime.config.isCluster) measureRelay(parts, backlog, relayed);

  jobs.every('forget secret replies', HOUR, () => idempotencyStore.forgetSecrets());
  jobs.every('prune the outbox', HOUR, () => retention.prune());

  runtime.clock.on('set back', () => jobs.repairTimes());

  const running: Stoppable[] = [jobs];
  return {
    startWork: () => {
      running.push(network.publish(name, feed, relayed));
      running.push(...consumers.all.map((consumer) => network.subscribe(consumer)));
      jobs.start();
    },
    stopWork: async () => {
      consumers.stop();
      await Promise.all(running.map((work) => work.stop()));
    },
    close: () => app.close(),
  };
}
