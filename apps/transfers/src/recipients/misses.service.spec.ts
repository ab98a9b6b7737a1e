import { eventually, testDatabase } from '@wallet/database/testing';
import { storageOf } from '@wallet/hosting';
import { Jobs } from '@wallet/messaging';
import { HOUR, Log, Metrics, MovableClock } from '@wallet/platform';
import { transfers } from '../transfers.module';
import { MissesService } from './misses.service';

it('forgets a customer once their latest miss is a day old', async () => {
  const database = await testDatabase(storageOf(transfers));
  const clock = new MovableClock();
  const caches = { create: () => (_key, load) => load() };
  const [log, metrics] = [Log.create('silent'), new Metrics()];
  const jobs = new Jobs({ service: 'transfers', database, clock, log, metrics });
  const misses = new MissesService(database, caches, clock, jobs);

  await misses.count(7);
  await misses.count(8);
  clock.advance(2 * HOUR);
  await misses.count(8);
  clock.advance(23 * HOUR);
  jobs.start();
  try {
    await eventually(async () =>
      expect(await database.query('SELECT sender_id FROM transfers.misses')).toEqual([
        { sender_id: 8 },
      ]),
    );
  } finally {
    await jobs.stop();
    await database.close();
  }
}, 60_000);
