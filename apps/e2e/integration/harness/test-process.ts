import { SYSTEM } from '@wallet/contracts';
import { secretGuardStorage } from '@wallet/database';
import { eventually, testDatabase } from '@wallet/database/testing';
import { openService, storageOf } from '@wallet/hosting';
import { testRuntime } from '@wallet/hosting/testing';
import { Keyring, MovableClock, SECOND, Unavailable } from '@wallet/platform';
import { loadServices } from '@wallet/server/parts';

export const STAFF = { actor: { ...SYSTEM, staff: 'administrator' } };

/** Real services on one database for a spec file, with ways to simulate a crash and a restart. */
export function testProcess(names, variables = {}) {
  const services = [];
  let opened = [];

  async function stop() {
    await Promise.all(opened.map((service) => service.stopWork()));
    await Promise.all(opened.map((service) => service.close()));
    opened = [];
  }

  const app = {
    clock: new MovableClock(),
    keyring: new Keyring(['s'.repeat(32)]),
    database: undefined,
    bus: undefined,

    /** A new process on the same database. Its background work has not started. */
    async restart() {
      await stop();
      const { clock, database, keyring } = app;
      const administrator = {
        WALLET_ADMIN_EMAIL: 'admin@example.com',
        WALLET_ADMIN_PASSWORD: 'a long enough password',
      };
      const runtime = testRuntime({ ...administrator, ...variables }, { clock, keyring });
      for (const service of services) opened.push(await openService(service, runtime, database));
      app.bus = runtime.bus;
    },

    /** Fails `work` just before or just after one bus call, as a crash at that moment would. */
    async crash(moment: 'before' | 'after', lastCall: string, work) {
      const { bus } = app;
      const working = bus.call.bind(bus);
      bus.call = async (name, ...rest) => {
        if (name !== lastCall) return working(name, ...rest);
        if (moment === 'after') await working(name, ...rest);
        throw new Unavailable('The process is gone');
      };
      await expect(work()).rejects.toThrow();
      bus.call = working;
    },

    /** Moves the clock until open claims are due, starts the workers and waits for `isDone`. */
    async workUntil(isDone) {
      app.clock.advance(10 * SECOND);
      for (const service of opened) service.startWork();
      await eventually(async () => expect(await isDone()).toBeTruthy(), 55_000);
    },
  };

  beforeAll(async () => {
    // Jest cannot link one ES module for two importers at once.
    for (const name of names) services.push(...(await loadServices([name])));
    app.database = await testDatabase([secretGuardStorage, ...services.flatMap(storageOf)]);
    await app.restart();
  }, 60_000);
  afterAll(async () => {
    await stop();
    await app.database.close();
  });
  return app;
}
