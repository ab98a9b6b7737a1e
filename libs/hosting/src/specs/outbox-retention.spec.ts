import { SERVICE_NAMES } from '@wallet/contracts';
import { eventually } from '@wallet/database/testing';
import { DAY, HOUR } from '@wallet/platform';
import { useTestServices } from '../testing/test-services';

const HOOK = 'walletpro_gift_fulfilled';
const stage = useTestServices();

beforeEach(() =>
  stage.database.query(`
    TRUNCATE gifts.outbox, gifts.checkpoints, gifts.work_items, kyc.checkpoints, kyc.set_aside;
    UPDATE gifts.outbox_head SET position = 0`),
);

/** Every service but the `stopped` one. gifts publishes, and with `prepare` kyc consumes. */
async function start({ prepare, stopped, variables } = {}) {
  const services = Object.fromEntries(SERVICE_NAMES.map((name) => [name, {}]));
  if (prepare)
    services.kyc.setUp = ({ consumers }) =>
      consumers.subscribe({ name: 'spec', source: 'gifts', prepare });
  delete services[stopped];
  const process = await stage.open(services, variables);
  const { outbox, retention } = process.gifts;
  return {
    ...process,
    publish: (count) =>
      stage.database.transaction(async (transaction) =>
        outbox.addAll(transaction, Array(count).fill({ type: 'audited' })),
      ),
    /** Prunes, and gives the positions that are left. */
    async leftAfter(days) {
      stage.clock.advance(days * DAY);
      await retention.prune();
      return positions();
    },
  };
}

const positions = async () =>
  (await stage.database.query('SELECT position::int FROM gifts.outbox ORDER BY 1')).map(
    ({ position }) => position,
  );

test('events go after 30 days, except the newest, and the numbering goes on', async () => {
  const { publish, leftAfter } = await start();
  await publish(2);
  expect(await leftAfter(29)).toEqual([1, 2]);
  await publish(2);
  expect(await leftAfter(2)).toEqual([3, 4]);
  expect(await leftAfter(30)).toEqual([4]);
  await publish(1);
  expect(await leftAfter(0)).toEqual([5]);
});

test('the hourly job prunes more than one batch, by the configured period', async () => {
  const { publish, startWork } = await start({ variables: { WALLET_OUTBOX_RETENTION_DAYS: '7' } });
  await publish(1);
  await stage.database.query(`
    INSERT INTO gifts.outbox SELECT n, at, NULL, type, event FROM gifts.outbox, generate_series(2, 5100) n;
    UPDATE gifts.outbox_head SET position = 5100`);
  stage.clock.advance(8 * DAY);
  startWork();
  await eventually(async () => expect(await positions()).toEqual([5100]));
});

test('an event that is dated far ahead leaves no gap and holds up nothing', async () => {
  const { publish, leftAfter } = await start();
  await publish(4);
  await stage.database.query(`UPDATE gifts.outbox SET at = '2999-01-01' WHERE position = 2`);
  expect(await leftAfter(31)).toEqual([4]);
});

test('nothing goes while any service is stopped', async () => {
  const { publish, leftAfter } = await start({ stopped: 'kyc' });
  await publish(3);
  expect(await leftAfter(31)).toEqual([1, 2, 3]);
});

test('an event stays until its consumer has handled it, even one that has never run', async () => {
  const { publish, leftAfter, kyc } = await start({ prepare: () => undefined });
  await publish(2);
  expect(await leftAfter(31)).toEqual([1, 2]);
  await kyc.catchUp();
  await publish(2);
  expect(await leftAfter(31)).toEqual([3, 4]);
});

test('a dead letter keeps its event until it has been retried', async () => {
  let broken = 2;
  const prepare = async (events) => {
    if (events.some(({ position }) => position === broken)) throw new Error('Broken');
  };
  const { publish, leftAfter, kyc, bus } = await start({ prepare });
  await publish(4);
  await kyc.catchUp();
  expect(await leftAfter(31)).toEqual([2, 3, 4]);
  broken = undefined;
  expect(await bus.call('kyc.retry_set_aside', {})).toEqual({ handled: 1, failed: 0 });
  expect(await leftAfter(0)).toEqual([4]);
});

test('a consumer that is added later starts at the first event that is left', async () => {
  const earlier = await start();
  await earlier.publish(3);
  await earlier.leftAfter(31);
  await earlier.stop();

  const seen = [];
  const prepare = (events) => void seen.push(...events.map(({ position }) => position));
  const { publish, leftAfter, kyc } = await start({ prepare });
  await publish(2);
  expect(await leftAfter(31)).toEqual([3, 4, 5]);
  await kyc.catchUp();
  expect(seen).toEqual([3, 4, 5]);
});

describe('a plugin', () => {
  async function withPlugin(callback, variables) {
    const process = await start({ variables });
    const { actions, outbox, consumers } = process.gifts;
    if (callback) process.plugins.add('action', HOOK, { plugin: 'crm', priority: 10, callback });
    const feed = { name: 'actions', source: 'gifts', hooks: [HOOK], head: () => outbox.head() };
    await actions.follow({ ...feed, callsFor: () => [[HOOK]] });
    return { ...process, catchUp: () => consumers.all[0].catchUp() };
  }

  test('that is not loaded keeps its backlog, until it is declared removed', async () => {
    const loaded = await withPlugin(() => undefined);
    await loaded.publish(1);
    await loaded.catchUp();
    await loaded.stop();
    const absent = await withPlugin();
    await absent.publish(2);
    expect(await absent.leftAfter(31)).toEqual([2, 3]);
    await absent.stop();
    const removed = await withPlugin(undefined, { WALLET_REMOVED_PLUGINS: 'crm' });
    expect(await removed.leftAfter(0)).toEqual([3]);
  });

  test('keeps the event of an action that awaits a retry', async () => {
    let calls = 0;
    const { publish, catchUp, leftAfter, startWork } = await withPlugin(() => {
      if (++calls === 2) throw new Error('The CRM is down');
    });
    await publish(4);
    await catchUp();
    expect(await leftAfter(31)).toEqual([2, 3, 4]);
    startWork();
    await eventually(async () => {
      stage.clock.advance(HOUR);
      expect([calls, await positions()]).toEqual([5, [4]]);
    });
  });

  test('of release 0.1.0 keeps its backlog only if its checkpoint was in use', async () => {
    const { publish, leftAfter } = await withPlugin();
    await publish(3);
    await stage.database.query(
      `INSERT INTO gifts.checkpoints VALUES ('gifts.actions.gifts', 1), ('gifts.actions.gifts in use', 0)`,
    );
    expect(await leftAfter(31)).toEqual([2, 3]);
    await stage.database.query(`DELETE FROM gifts.checkpoints WHERE name LIKE '% in use'`);
    expect(await leftAfter(0)).toEqual([3]);
  });
});
