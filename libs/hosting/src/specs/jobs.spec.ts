import { eventually } from '@wallet/database/testing';
import { DAY, HOUR, SECOND } from '@wallet/platform';
import { useTestServices } from '../testing/test-services';

const stage = useTestServices();

/** Starts replicas and stops them, which lets each take exactly one turn at the job. */
async function runsAmong(count, name) {
  let runs = 0;
  const setUp = ({ jobs }) => jobs.every(name, HOUR, async () => runs++);
  const replicas = await Promise.all(
    Array.from({ length: count }, () => stage.open({ accounts: { setUp } })),
  );
  for (const replica of replicas) replica.startWork();
  await Promise.all(replicas.map((replica) => replica.stop()));
  return runs;
}

test('one replica runs a job in each interval, across restarts and after downtime', async () => {
  expect(await runsAmong(3, 'hourly')).toBe(1);
  stage.clock.advance(HOUR / 2);
  expect(await runsAmong(3, 'hourly')).toBe(0);
  stage.clock.advance(DAY);
  expect(await runsAmong(3, 'hourly')).toBe(1);
});

test('a clock that is a little behind respects a lease, and one set far back does not wait', async () => {
  expect(await runsAmong(1, 'skewed')).toBe(1);
  stage.clock.advance(-30 * SECOND);
  expect(await runsAmong(1, 'skewed')).toBe(0);
  stage.clock.advance(-DAY);
  expect(await runsAmong(1, 'skewed')).toBe(1);
});

test('a job that fails is tried again at once, and then keeps to its interval', async () => {
  let tries = 0;
  const job = async () => {
    if (++tries === 1) throw new Error('Not this time');
  };
  const setUp = ({ jobs }) => jobs.every('shaky', DAY, job);
  (await stage.open({ accounts: { setUp } })).startWork();
  await eventually(() => expect(tries).toBe(2));
  stage.clock.advance(DAY);
  await eventually(() => expect(tries).toBe(3));
});
