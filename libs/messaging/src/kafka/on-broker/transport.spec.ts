import { randomBytes, randomUUID } from 'node:crypto';
import { eventually } from '@wallet/database/testing';
import { currentContext, runInContext, Unavailable } from '@wallet/platform';
import kafkajs from 'kafkajs';
import { gate } from '../../testing/gate';
import { LONG_TIMEOUT, useBroker } from '../testing/broker';

const broker = useBroker();
const numbers = (count) => Array.from({ length: count }, (_, index) => index + 1);

async function metric({ metrics }, name) {
  return Number(new RegExp(`^${name}\\S* (\\S+)$`, 'm').exec(await metrics.registry.metrics())[1]);
}

describe('calls', () => {
  it('answers each of many callers, in batches', async () => {
    const [accounts, ...gateways] = await Promise.all([
      broker.ready('accounts', { 'accounts.double': (number) => 2 * number }),
      // The same role puts these three on one reply partition.
      ...numbers(3).map(() => broker.ready('transfers')),
    ]);
    await Promise.all(
      gateways.map(async ({ bus }, index) => {
        const asked = numbers(300).map((number) => number + 1000 * index);
        const replies = await Promise.all(
          asked.map((n) => bus.call('accounts.double', n, LONG_TIMEOUT)),
        );
        expect(replies).toEqual(asked.map((number) => 2 * number));
      }),
    );
    await eventually(async () =>
      expect(await metric(accounts, 'wallet_kafka_batch_size_sum')).toBe(900),
    );
    expect(await metric(accounts, 'wallet_kafka_batch_size_count')).toBeLessThan(10);
    expect(await metric(accounts, 'wallet_kafka_consumer_lag')).toBe(0);
  });

  it('carries the context, faults and calls that go round in a circle', async () => {
    const ledger = await broker.ready('ledger', {
      'ledger.context': () => currentContext().correlationId,
      'ledger.broken': () => Promise.reject(new TypeError('broken')),
      'ledger.shed': () => Promise.reject(new Unavailable('busy', 'not_done')),
      'ledger.count': async (left) => (left ? 1 + (await bus.call('ledger.count', left - 1)) : 0),
    });
    const { bus } = ledger;
    expect(await runInContext({ correlationId: 'c-1' }, () => bus.call('ledger.context', {}))).toBe(
      'c-1',
    );
    await expect(bus.call('ledger.broken', {})).rejects.toThrow('ledger.broken failed');
    await expect(bus.call('ledger.shed', {})).rejects.toMatchObject({ outcome: 'not_done' });
    expect(await bus.call('ledger.count', 10)).toBe(10);
  });

  it('brings calls with the same affinity to one replica, from any caller', async () => {
    const replica = (name) => broker.ready('payments', { 'payments.who': () => name });
    const callers = await Promise.all([replica('first'), replica('second')]);
    const reachedBy = async (affinity) => {
      const ask = ({ bus }) => bus.call('payments.who', {}, { ...LONG_TIMEOUT, affinity });
      const replies = [];
      // One after another, since calls that leave together share a record anyway.
      for (const caller of [...callers, ...callers]) replies.push(await ask(caller));
      return [...new Set(replies)];
    };
    const reached = await Promise.all(numbers(12).map((key) => reachedBy(`import-${key}`)));
    expect(reached.map((replicas) => replicas.length)).toEqual(Array(12).fill(1));
    expect(new Set(reached.flat())).toEqual(new Set(['first', 'second']));
  });

  it('moves 8 MB each way', async () => {
    const { bus } = await broker.ready('transfers', { 'transfers.echo': (file) => file });
    const files = numbers(2).map(() => randomBytes(8 * 1024 * 1024).toString('base64'));
    const echoes = await Promise.all(
      files.map((file) => bus.call('transfers.echo', file, LONG_TIMEOUT)),
    );
    expect(echoes.map((echo, index) => echo === files[index])).toEqual([true, true]);
  });

  it('refuses calls as not done while 64 MB wait to be sent, and takes them afterwards', async () => {
    const { bus } = await broker.ready('transfers', { 'transfers.measure': (text) => text.length });
    const megabyte = 'x'.repeat(1024 * 1024);
    const measure = () => bus.call('transfers.measure', megabyte, LONG_TIMEOUT);
    const outcomes = await Promise.all(numbers(70).map(() => measure().catch((e) => e.outcome)));
    expect(outcomes).toEqual([...Array(64).fill(megabyte.length), ...Array(6).fill('not_done')]);
    expect(await measure()).toBe(megabyte.length);
  });

  it('keeps a call for a service that starts later, unless its caller has given up', async () => {
    const { bus } = await broker.ready('gateway');
    await expect(bus.call('notifications.note', 'late', { timeoutMs: 300 })).rejects.toMatchObject({
      outcome: 'unknown',
    });
    const waiting = bus.call('notifications.note', 'wanted', LONG_TIMEOUT);
    const noted = [];
    await broker.open('notifications', { 'notifications.note': (text) => noted.push(text) });
    await waiting;
    expect(noted).toEqual(['wanted']);
  });

  it('answers what has begun before it closes, and leaves nothing to be done twice', async () => {
    const [begun, finish] = [gate(), gate()];
    const served = [];
    const calls = {
      'ledger.work': async (text) => {
        served.push(text);
        begun.open();
        await finish.opened;
        return text;
      },
    };
    const [{ bus }, old] = await Promise.all([
      broker.ready('gateway'),
      broker.ready('ledger', calls),
    ]);
    const before = bus.call('ledger.work', 'before', LONG_TIMEOUT);
    await begun.opened;
    const closed = old.network.close();
    const during = bus.call('ledger.work', 'during', LONG_TIMEOUT);
    finish.open();
    expect(await before).toBe('before');
    await closed;
    await broker.open('ledger', calls);
    expect(await during).toBe('during');
    expect(served).toEqual(['before', 'during']);
  });
});

describe('events', () => {
  it('pushes a feed to its followers in order, whatever another follower does', async () => {
    const events = [];
    let relayed = 0;
    let appended;
    const [source, reader] = await Promise.all([broker.ready('accounts'), broker.ready('gateway')]);
    const relay = source.network.publish(
      'accounts',
      {
        read: async (after, limit) => events.slice(after, after + limit),
        onAppend: (listener) => (appended = listener),
      },
      { load: async () => relayed, move: async (_, to) => Boolean((relayed = to)) },
    );
    const follow = (name, { beforeEach, fetches = false }) => {
      const consumer = { handled: [], catchUps: 0 };
      const handle = (list) =>
        consumer.handled.push(...list.filter(({ position }) => position > consumer.handled.length));
      reader.network.subscribe({
        name,
        source: 'accounts',
        async catchUp() {
          consumer.catchUps++;
          if (fetches) handle(events);
        },
        async accept(pushed) {
          await beforeEach();
          if (fetches) handle(events.slice(0, pushed[0].position - 1));
          handle(pushed);
        },
      });
      return consumer;
    };
    const stuck = gate();
    let failures = 1;
    const failOver = () => {
      events[0] = { position: 1, event: { type: 'replaced' } };
      throw new Unavailable('down');
    };
    const slow = follow('slow', { beforeEach: () => stuck.opened });
    const shaky = follow('shaky', {
      beforeEach: () => failures-- > 0 && failOver(),
      fetches: true,
    });
    // Once at the start, and once more for whatever came before the subscription.
    await eventually(() => expect(shaky.catchUps).toBe(2));

    events.push(...numbers(1200).map((position) => ({ position, event: { type: 'audited' } })));
    appended();
    // What was pushed before the failure may be lost, so it is fetched again.
    await eventually(() => expect(shaky.handled).toEqual(events));
    expect(shaky.handled[0].event.type).toBe('replaced');
    stuck.open();
    await eventually(() =>
      expect(slow.handled.map(({ position }) => position)).toEqual(numbers(1200)),
    );
    await relay.stop();
    expect(relayed).toBe(1200);
  });
});

describe('the topics', () => {
  const client = () => new kafkajs.Kafka({ brokers: [broker.kafka.brokers], logLevel: 0 });

  it('show nothing of what they carry', async () => {
    const { bus } = await broker.ready('accounts', { 'accounts.logIn': () => 'secret-token' });
    await bus.call('accounts.logIn', { password: 'secret-password' }, LONG_TIMEOUT);

    const admin = client().admin();
    const topics = (await admin.listTopics()).filter((topic) => !topic.startsWith('__'));
    const ends = await Promise.all(topics.map((topic) => admin.fetchTopicOffsets(topic)));
    const total = ends.flat().reduce((sum, { high }) => sum + Number(high), 0);
    await admin.disconnect();

    const dump = [];
    const consumer = client().consumer({ groupId: randomUUID(), maxWaitTimeInMs: 100 });
    await consumer.subscribe({ topics, fromBeginning: true });
    await consumer.run({ eachBatch: async ({ batch }) => void dump.push(...batch.messages) });
    await eventually(() => expect(dump.length).toBeGreaterThanOrEqual(total));
    await consumer.disconnect();

    const bytes = Buffer.concat(
      dump.flatMap(({ key, value, headers }) => [key, value, ...Object.values(headers)]),
    );
    expect(total).toBeGreaterThanOrEqual(2);
    expect(['secret-', 'password', 'accounts.logIn'].filter((t) => bytes.includes(t))).toEqual([]);
  });

  it('may hold records of a process with another secret, which are skipped', async () => {
    const [transfers, stranger] = await Promise.all([
      broker.ready('transfers', { 'transfers.ping': () => 'pong' }),
      broker.ready('gateway', undefined, { WALLET_SECRET: 'x'.repeat(32) }),
    ]);
    await expect(stranger.bus.call('transfers.ping', {}, { timeoutMs: 500 })).rejects.toThrow(
      Unavailable,
    );
    await eventually(() =>
      expect(transfers.logged).toContainEqual(expect.objectContaining({ level: 'error' })),
    );
    expect(await transfers.bus.call('transfers.ping', {})).toBe('pong');
  });
});
