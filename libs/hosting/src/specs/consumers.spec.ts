import { eventually, testServerUrl } from '@wallet/database/testing';
import { Unavailable } from '@wallet/platform';
import { useTestServices } from '../testing/test-services';
import { gate } from '@wallet/messaging/testing';

const stage = useTestServices('CREATE TABLE applied (turn serial, name text)');

beforeEach(() =>
  stage.database.query(`
    TRUNCATE applied, accounts.outbox, transfers.checkpoints, transfers.set_aside;
    UPDATE accounts.outbox_head SET position = 0`),
);

const apply = (events) => (transaction) =>
  transaction.query('INSERT INTO applied (name) SELECT unnest($1::text[])', [
    events.map(({ event }) => event.name),
  ]);

const applied = async () =>
  (await stage.database.query('SELECT name FROM applied ORDER BY turn')).map((row) => row.name);

const setAside = () => stage.database.query('SELECT position::int, error FROM transfers.set_aside');

/** accounts publishes, and transfers consumes. */
async function replica(prepare = apply) {
  const setUp = ({ consumers }) =>
    void consumers.subscribe({ name: 'spec', source: 'accounts', prepare });
  const process = await stage.open({ accounts: {}, transfers: { setUp } });
  const add = (transaction, name) =>
    process.accounts.outbox.add(transaction, { type: 'named', name });
  return {
    ...process,
    add,
    consumer: process.transfers.consumers.all[0],
    publish: (...names) =>
      stage.database.transaction(async (transaction) => {
        for (const name of names) add(transaction, name);
      }),
  };
}

describe('the outbox', () => {
  test('publishes nothing from a rollback, leaves no gap, and is sealed at rest', async () => {
    const { add, publish, bus } = await replica();
    const failsAfterWriting = stage.database.transaction(async (transaction) => {
      add(transaction, 'rolled back');
      transaction.lastSteps.push(() => transaction.query('SELECT 1 / 0'));
    });
    await expect(failsAfterWriting).rejects.toThrow('division by zero');
    await publish('a secret code');

    expect(await bus.call('accounts.feed', { after: 0, limit: 9 })).toMatchObject([
      { position: 1, event: { name: 'a secret code' } },
    ]);
    const stored = await stage.database.query('SELECT * FROM accounts.outbox');
    expect(JSON.stringify(stored)).not.toContain('secret');
  });

  // With one connection, no transaction can overtake another.
  (testServerUrl ? test : test.skip)('puts a transaction that commits late last', async () => {
    const { add, publish, consumer } = await replica();
    const [begun, mayCommit] = [gate(), gate()];
    const late = stage.database.transaction(async (transaction) => {
      add(transaction, 'begun first');
      begun.open();
      await mayCommit.opened;
    });
    await begun.opened;
    await publish('committed first');
    await consumer.catchUp();
    mayCommit.open();
    await late;
    await consumer.catchUp();
    expect(await applied()).toEqual(['committed first', 'begun first']);
  });
});

describe('a consumer', () => {
  test('is woken by a commit, and resumes where it was after a restart', async () => {
    const first = await replica();
    first.startWork();
    await first.publish('a', 'b');
    await eventually(async () => expect(await applied()).toEqual(['a', 'b']));
    await first.stop();

    const second = await replica();
    await second.publish('c');
    second.startWork();
    await eventually(async () => expect(await applied()).toEqual(['a', 'b', 'c']));
  });

  test('gets large events in short batches, and catches up with them all', async () => {
    const sizes = [];
    const { publish, consumer } = await replica((events) => void sizes.push(events.length));
    await publish(...Array(5).fill('x'.repeat(900_000)));
    await consumer.catchUp();
    expect(sizes).toEqual([2, 2, 1]);
  });

  test('applies each event once and in order, with two replicas and racing writers', async () => {
    const replicas = [await replica(), await replica()];
    for (const one of replicas) one.startWork();
    await Promise.all(Array.from({ length: 100 }, (_, n) => replicas[n % 2].publish(`${n}`)));
    await Promise.all(replicas.map((one) => one.consumer.catchUp()));

    const feed = await replicas[0].accounts.outbox.read(0, 999);
    expect(feed.map(({ position }) => position)).toEqual(
      Array.from({ length: 100 }, (_, n) => n + 1),
    );
    expect(await applied()).toEqual(feed.map(({ event }) => event.name));
  });

  test('fetches the gap before pushed events, and skips repeats', async () => {
    const { publish, consumer, accounts } = await replica();
    await publish('a', 'b', 'c');
    await consumer.accept(await accounts.outbox.read(2, 1));
    await consumer.accept(await accounts.outbox.read(0, 3));
    expect(await applied()).toEqual(['a', 'b', 'c']);
  });

  test('sets a poison event aside, visibly and with its writes undone, and goes on', async () => {
    const { publish, consumer, metrics } = await replica((events) => async (transaction) => {
      await apply(events)(transaction);
      if (events.some(({ event }) => event.name === 'poison')) throw new Error('Bad timeout');
    });
    await publish('a', 'poison', 'b');
    await consumer.catchUp();
    expect(await applied()).toEqual(['a', 'b']);
    expect(await setAside()).toEqual([{ position: 2, error: 'Error: Bad timeout' }]);
    expect(stage.errors).toMatchObject([{ position: 2 }]);
    expect(await metrics.registry.metrics()).toMatch(/wallet_events_set_aside_total\{.*\} 1/);
  });

  test('gets what it set aside again when asked, in order and once', async () => {
    let broken = ['a', 'b', 'd'];
    const { publish, consumer, bus } = await replica((events) => async (transaction) => {
      await apply(events)(transaction);
      if (events.some(({ event }) => broken.includes(event.name))) throw new Error(`${broken}`);
    });
    const retry = () => bus.call('transfers.retry_set_aside', {});
    await publish('a', 'b', 'c', 'd');
    await consumer.catchUp();
    expect((await bus.call('transfers.set_aside', {})).total).toBe(3);

    broken = ['b'];
    await Promise.all([retry(), retry()]);
    expect(await applied()).toEqual(['c', 'a', 'd']);
    expect(await bus.call('transfers.set_aside', {})).toMatchObject({
      total: 1,
      oldest: [{ consumer: 'transfers.spec.accounts', position: 2, error: 'Error: b' }],
    });
    expect(await retry()).toEqual({ handled: 0, failed: 1 });
    broken = [];
    expect(await retry()).toEqual({ handled: 1, failed: 0 });
    expect([await applied(), await setAside()]).toEqual([['c', 'a', 'd', 'b'], []]);
  });

  test('never sets an event aside for a passing fault', async () => {
    let isDown = true;
    const { publish, consumer } = await replica((events) => {
      if (isDown) throw new Unavailable('Down');
      return apply(events);
    });
    await publish('a');
    for (let tries = 0; tries < 5; tries++)
      await expect(consumer.catchUp()).rejects.toThrow('Down');
    isDown = false;
    await consumer.catchUp();
    expect([await applied(), await setAside()]).toEqual([['a'], []]);
  });

  test('that gives up on an event which another replica has handled skips no other', async () => {
    const healthy = await replica();
    let tries = 0;
    const sick = await replica((events) => async (transaction) => {
      if (events[0].position > 1) return apply(events)(transaction);
      throw new Error(`Try ${++tries}`);
    });
    await healthy.publish('a');
    // The healthy replica gets in between the sick one's last try and its giving up.
    const { transaction } = stage.database;
    stage.database.transaction = (work) =>
      transaction.call(stage.database, work).catch(async (error) => {
        if (error.message !== 'Try 4') throw error;
        delete stage.database.transaction;
        await healthy.consumer.catchUp();
        await healthy.publish('b');
        throw error;
      });
    await sick.consumer.catchUp();
    await sick.consumer.catchUp();
    expect([await applied(), await setAside(), stage.errors]).toEqual([['a', 'b'], [], []]);
  });
});

describe.each([
  ['at an earlier event', 'UPDATE transfers.checkpoints SET position = 1'],
  ['missing', 'TRUNCATE transfers.checkpoints, applied'],
])('after a failover that leaves the checkpoint %s', (_, rollBack) => {
  test.each([
    ['fetches', ['c']],
    ['fetches', ['c', 'd']],
    ['is pushed', ['c']],
    ['is pushed', ['c', 'd']],
  ])('a consumer that %s %j handles what took the place of a lost event', async (how, names) => {
    const { publish, consumer, bus } = await replica();
    await publish('a', 'b');
    await consumer.catchUp();
    await stage.database.query(`${rollBack};
      DELETE FROM applied WHERE name = 'b';
      DELETE FROM accounts.outbox WHERE position = 2;
      UPDATE accounts.outbox_head SET position = 1`);

    await publish(...names);
    if (how === 'fetches') await consumer.catchUp();
    else await consumer.accept(await bus.call('accounts.feed', { after: names.length, limit: 9 }));
    expect(await applied()).toEqual(['a', ...names]);
  });
});
