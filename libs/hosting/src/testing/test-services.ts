import { Controller, Module } from '@nestjs/common';
import { SERVICE_NAMES } from '@wallet/contracts';
import { testDatabase } from '@wallet/database/testing';
import { Log, MovableClock } from '@wallet/platform';
import {
  Bus,
  Consumers,
  DurableActions,
  Handles,
  IdempotencyStore,
  Jobs,
  messagingStorage,
  Outbox,
  OutboxRetention,
  Sagas,
} from '@wallet/messaging';
import { openService } from '../service';
import { testRuntime } from './runtime';

/** A Nest module of one controller, which answers `calls` and hands what it was given to `built`. */
function moduleOf(calls, built) {
  @Controller()
  class Feature {
    constructor(
      bus: Bus,
      outbox: Outbox,
      consumers: Consumers,
      sagas: Sagas,
      idempotencyStore: IdempotencyStore,
      jobs: Jobs,
      retention: OutboxRetention,
      actions: DurableActions,
    ) {
      built({ bus, outbox, consumers, sagas, idempotencyStore, jobs, retention, actions });
    }
  }
  for (const [name, answer] of Object.entries(calls)) {
    Feature.prototype[name] = (request) => answer(request);
    Handles(name)(
      Feature.prototype,
      name,
      Object.getOwnPropertyDescriptor(Feature.prototype, name),
    );
  }
  @Module({ controllers: [Feature] })
  class FeatureModule {}
  return FeatureModule;
}

/** One database and clock for a spec file, on which its tests start what would be processes. */
export function useTestServices(sql = 'SELECT') {
  const running = new Set();
  const stage = {
    clock: new MovableClock(),
    database: undefined,
    /** What was logged as an error during this test. */
    errors: [],

    /** Takes `{ [service]: { calls, setUp } }`. Background work waits for `startWork`. */
    async open(services, variables = {}) {
      const { clock, database } = stage;
      const log = Log.create('error', { write: (line) => stage.errors.push(JSON.parse(line)) });
      const runtime = testRuntime(variables, { clock, log });
      const opened = [];
      const process = {
        ...runtime,
        accountsClient: runtime.accounts,
        startWork: () => opened.forEach((service) => service.startWork()),
        async stop() {
          running.delete(process);
          await Promise.all(opened.map((service) => service.stopWork()));
          await Promise.all(opened.map((service) => service.close()));
        },
      };
      for (const [name, { calls = {}, setUp }] of Object.entries(services)) {
        const module = moduleOf(
          calls,
          (parts) => (process[name] = { ...parts, ...setUp?.(parts) }),
        );
        opened.push(await openService({ name, module, storage: [] }, runtime, database));
      }
      running.add(process);
      return process;
    },
  };

  beforeAll(async () => {
    const own = { owner: 'spec', migrations: [{ name: 'tables', sql }] };
    stage.database = await testDatabase([...SERVICE_NAMES.map(messagingStorage), own]);
  });
  afterEach(async () => {
    await Promise.all([...running].map((process) => process.stop()));
    stage.errors = [];
  });
  afterAll(() => stage.database.close());
  return stage;
}
