import { testDatabase } from '@wallet/database/testing';
import { storageOf } from '@wallet/hosting';
import { HOUR, MovableClock } from '@wallet/platform';
import { transfers } from '../transfers.module';
import { MissesService } from './misses.service';

it('forgets a customer once their latest miss is a day old', async () => {
  const database = await testDatabase(storageOf(transfers));
  const clock = new MovableClock();
  const caches = { create: () => (_key, load) => load() };
  const jobs = { every: (_name, _interval, job) => (jobs.run = job) };
  const misses = new MissesService(database, caches, clock, jobs);

  await misses.count(7);
  await misses.count(8);
  clock.advance(2 * HOUR);
  await misses.count(8);
  clock.advance(23 * HOUR);
  await jobs.run();
  const rows = await database.query('SELECT sender_id FROM transfers.misses');
  await database.close();

  expect(rows).toEqual([{ sender_id: 8 }]);
}, 60_000);
