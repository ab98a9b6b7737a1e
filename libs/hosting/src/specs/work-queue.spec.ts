import { eventually } from '@wallet/database/testing';
import { gate } from '@wallet/messaging/testing';
import { DAY, HOUR, MINUTE, Unavailable } from '@wallet/platform';
import { useTestServices } from '../testing/test-services';

const stage = useTestServices();

beforeEach(() => stage.database.query('TRUNCATE gifts.work_items'));

async function start(options) {
  const setUp = ({ jobs }) => ({ queue: jobs.queue({ name: 'parcels', ...options }) });
  const process = await stage.open({ gifts: { setUp } });
  process.startWork();
  const { queue } = process.gifts;
  const add = (work) => stage.database.transaction((transaction) => queue.add(transaction, work));
  return { ...process, queue, add };
}

const rows = () =>
  stage.database.query(
    'SELECT key, attempts, due_at IS NULL AS dead FROM gifts.work_items WHERE lease IS NULL ORDER BY key',
  );
const isEmpty = async () =>
  expect(await stage.database.query('SELECT key FROM gifts.work_items')).toEqual([]);

/** Moves the clock on until the check holds. */
const inTime = (stepMs, check) =>
  eventually(() => {
    stage.clock.advance(stepMs);
    return check();
  });

test('two replicas handle each item once', async () => {
  const handled = [];
  const handle = async ({ key }) => void handled.push(Number(key));
  const [first, second] = [await start({ handle }), await start({ handle })];
  const keys = Array.from({ length: 100 }, (_, n) => n);
  await first.add(keys.map((key) => ({ key })));
  second.queue.wake();
  await eventually(isEmpty);
  expect(handled.toSorted((a, b) => a - b)).toEqual(keys);
});

test('work of a transaction that rolls back is never queued', async () => {
  const { queue } = await start({ handle: async () => undefined });
  const failing = stage.database.transaction(async (transaction) => {
    await queue.add(transaction, { key: 1, at: stage.clock.date(DAY) });
    throw new Error('Rolled back');
  });
  await expect(failing).rejects.toThrow('Rolled back');
  await isEmpty();
});

test('a key that is added while it runs is handled again afterwards, and never twice at once', async () => {
  const [steps, first] = [[], gate()];
  const handle = async () => {
    steps.push('start');
    await first.opened;
    steps.push('end');
  };
  const [one, other] = [await start({ handle }), await start({ handle })];
  await one.add({ key: 1 });
  await eventually(() => expect(steps).toEqual(['start']));
  await other.add({ key: 1 });
  first.open();
  await eventually(isEmpty);
  expect(steps).toEqual(['start', 'end', 'start', 'end']);
});

test('work that keeps failing becomes a dead letter, which an operator can see and retry', async () => {
  let isBroken = true;
  const attempts = [];
  const handle = async (item) => {
    attempts.push(item.attempts);
    if (isBroken) throw new Error('It broke');
  };
  const { add, bus } = await start({ handle, maxAttempts: 3 });
  await add({ key: 1 });
  await inTime(HOUR, async () =>
    expect(await rows()).toEqual([{ key: '1', attempts: 3, dead: true }]),
  );
  expect(attempts).toEqual([1, 2, 3]);
  expect(await bus.call('gifts.set_aside', {})).toMatchObject({
    total: 1,
    oldest: [{ consumer: 'gifts.parcels', error: 'Error: It broke' }],
  });

  expect(await bus.call('gifts.retry_set_aside', {})).toEqual({ handled: 0, failed: 1 });
  expect((await bus.call('gifts.set_aside', {})).total).toBe(1);
  isBroken = false;
  expect(await bus.call('gifts.retry_set_aside', {})).toEqual({ handled: 1, failed: 0 });
  await isEmpty();
});

test.each([
  ['an outage', () => Promise.reject(new Unavailable('It is down')), [1, 1, 1]],
  ['a deferral', async () => ({ deferUntil: stage.clock.date(MINUTE) }), [1, 1, 1]],
  ['a retry', async () => ({ retryAt: stage.clock.date(MINUTE) }), [1, 2, 3]],
])('counts the attempts after %s', async (_, notYet, expected) => {
  const attempts = [];
  const handle = async (item) => (attempts.push(item.attempts) < 3 ? notYet() : undefined);
  await (await start({ handle, maxAttempts: 1 })).add({ key: 1 });
  await inTime(MINUTE, isEmpty);
  expect(attempts).toEqual(expected);
});

test('a slow or paused partition delays no other, and waiting uses no attempts', async () => {
  const [started, slow] = [[], gate()];
  const handle = async ({ key, partition }) => {
    started.push(key);
    if (partition === 'slow') await slow.opened;
  };
  const partitions = async () => ['slow', 'quick'];
  const { add } = await start({ handle, partitions, concurrency: 1 });
  await add(
    ['slow 1', 'slow 2', 'paused 1', 'quick 1', 'quick 2'].map((key) => ({
      key,
      partition: key.split(' ')[0],
    })),
  );
  await eventually(() => expect(started.toSorted()).toEqual(['quick 1', 'quick 2', 'slow 1']));
  slow.open();
  await eventually(async () =>
    expect(await rows()).toEqual([{ key: 'paused 1', attempts: 0, dead: false }]),
  );
});

test('another replica takes over an attempt whose lease has run out', async () => {
  const [attempts, stuck] = [[], gate()];
  const handle = async (item) => void (attempts.push(item.attempts) === 1 && (await stuck.opened));
  await (await start({ handle })).add({ key: 1 });
  await eventually(() => expect(attempts).toEqual([1]));
  await start({ handle });
  await inTime(MINUTE, isEmpty);
  stuck.open();
  expect(attempts).toEqual([1, 2]);
});

test('a stop waits for running work, and records it', async () => {
  const [started, running] = [gate(), gate()];
  const handle = async () => {
    started.open();
    await running.opened;
  };
  const process = await start({ handle });
  await process.add({ key: 1 });
  await started.opened;
  const stopped = process.stop();
  running.open();
  await stopped;
  await isEmpty();
});

test('a flush that fails is repeated, and its work is neither ended nor handled again meanwhile', async () => {
  const [buffer, stored] = [[], []];
  let failures = 2;
  const flush = async () => {
    if (failures-- > 0) throw new Unavailable('The database is down');
    stored.push(...buffer.splice(0));
  };
  const { add } = await start({ handle: async ({ key }) => void buffer.push(key), flush });
  await add({ key: 1 });
  await inTime(MINUTE, isEmpty);
  expect(stored).toEqual(['1']);
});

test("removing a partition leaves the others' work", async () => {
  const { queue, add } = await start({ handle: async () => undefined });
  await add(['a', 'b'].map((key) => ({ key, partition: key })));
  await stage.database.transaction((transaction) => queue.removePartitions(transaction, ['a']));
  expect(await rows()).toMatchObject([{ key: 'b' }]);
});
