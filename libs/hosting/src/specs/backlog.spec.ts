import { eventually } from '@wallet/database/testing';
import { DAY, HOUR, MINUTE } from '@wallet/platform';
import { useTestServices } from '../testing/test-services';

const stage = useTestServices();

beforeEach(() => stage.database.query('TRUNCATE gifts.work_items, gifts.set_aside'));

const stateOf = async ({ bus }, name) =>
  (await bus.call('gifts.queues', {})).find((queue) => queue.name === name);

const about = (ms) => expect.closeTo(ms / 1000, -2);

async function withQueue(options) {
  const setUp = ({ jobs }) => ({ queue: jobs.queue({ name: 'parcels', ...options }) });
  const process = await stage.open({ gifts: { setUp } });
  const add = (work) =>
    stage.database.transaction((transaction) => process.gifts.queue.add(transaction, work));
  return { ...process, add, state: () => stateOf(process, 'gifts.parcels') };
}

const ended = (count) =>
  eventually(async () =>
    expect(
      await stage.database.query(
        `SELECT FROM gifts.work_items WHERE lease IS NULL
         AND (due_at IS NULL OR due_at > $1)`,
        [stage.clock.date()],
      ),
    ).toHaveLength(count),
  );

test('a queue shows zeros before it has had any work', async () => {
  const { metrics } = await withQueue({ handle: async () => undefined });
  expect((await metrics.scrape()).split('\n')).toEqual(
    expect.arrayContaining([
      'wallet_queue_depth{queue="gifts.parcels"} 0',
      'wallet_queue_age_seconds{queue="gifts.parcels"} 0',
      'wallet_dead_letters{consumer="gifts.parcels"} 0',
      'wallet_events_set_aside_total{consumer="gifts.parcels"} 0',
    ]),
  );
});

test('work that is due counts while no worker runs, and work for later does not', async () => {
  const { add, state, metrics } = await withQueue({ handle: async () => undefined });
  await add([{ key: 1 }, { key: 2 }, { key: 3, at: stage.clock.date(DAY) }]);
  stage.clock.advance(HOUR);
  expect(await state()).toMatchObject({ kind: 'work', depth: 2, ageSeconds: about(HOUR) });
  expect(await metrics.scrape()).toContain('wallet_queue_depth{queue="gifts.parcels"} 2\n');
});

test('retries do not make work younger, and work that defers itself does not wait', async () => {
  const handle = async ({ key }) =>
    key === 'retried' ? { retryAt: stage.clock.date(HOUR) } : { deferUntil: stage.clock.date(DAY) };
  const { add, state, startWork } = await withQueue({ handle });
  startWork();
  await add([{ key: 'retried' }, { key: 'deferred' }]);
  for (let retries = 0; retries < 2; retries++) {
    await ended(2);
    stage.clock.advance(HOUR);
  }
  await ended(2);
  expect(await state()).toMatchObject({ depth: 1, ageSeconds: about(2 * HOUR), deadLetters: 0 });
});

test('a dead letter is counted apart, also by a process that has no such queue', async () => {
  const handle = () => Promise.reject(new Error('Broken'));
  const { add, state, startWork, stop } = await withQueue({ handle, maxAttempts: 1 });
  startWork();
  await add({ key: 1 });
  await eventually(async () => {
    stage.clock.advance(MINUTE);
    expect(await state()).toMatchObject({ depth: 0, ageSeconds: 0, deadLetters: 1 });
  });
  await stop();
  const { metrics } = await stage.open({ gifts: {} });
  expect(await metrics.scrape()).toContain('wallet_dead_letters{consumer="gifts.parcels"} 1\n');
});

describe('a consumer', () => {
  const NAME = 'gifts.spec.accounts';
  const prepare = ([{ event }]) => (event.isBad ? Promise.reject(new Error('Broken')) : undefined);
  const setUp = ({ consumers }) =>
    consumers.subscribe({ name: 'spec', source: 'accounts', prepare });

  test('shows its unhandled events, and then its dead letters', async () => {
    const process = await stage.open({ accounts: {}, gifts: { setUp } });
    const events = [{ type: 'a', isBad: true }, { type: 'b' }, { type: 'c' }];
    await stage.database.transaction(async (transaction) =>
      process.accounts.outbox.addAll(transaction, events),
    );
    stage.clock.advance(HOUR);
    const waiting = { kind: 'consumer', depth: 3, ageSeconds: about(HOUR), deadLetters: 0 };
    expect(await stateOf(process, NAME)).toMatchObject(waiting);
    await process.gifts.catchUp();
    expect(await stateOf(process, NAME)).toMatchObject({ depth: 0, ageSeconds: 0, deadLetters: 1 });
  });

  test('does not look healthy while its source is silent', async () => {
    const process = await stage.open({ gifts: { setUp } });
    expect(await stateOf(process, NAME)).toMatchObject({ depth: null, ageSeconds: null });
    const scraped = await process.metrics.scrape();
    expect(scraped).toMatch(/^wallet_consumer_lag_events\{.*\} NaN$/im);
  });
});
